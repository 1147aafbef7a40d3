package io.menger.formats.yaml;

import io.menger.api.BadInputException;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Parses YAML into nodes that know their lines. No object is built from it. */
public final class YamlTree {
  private YamlTree() {}

  /**
   * Returns the document, or null if it is empty.
   *
   * @param error makes the exception from a line, which is 0 if unknown, and a cause
   */
  public static @Nullable Node parse(
      Reader text, int mostCharacters, BiFunction<Integer, String, BadInputException> error) {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(mostCharacters);

    try {
      return new Yaml(options).compose(text);
    } catch (MarkedYAMLException e) {
      int line = e.getProblemMark() == null ? 0 : e.getProblemMark().getLine() + 1;
      if ("but found another document".equals(e.getProblem())) {
        throw error.apply(line, "it holds more than one YAML document");
      }
      // An unclosed quote or bracket is noticed only later, so say where it opened.
      int opened = e.getContextMark() == null ? line : e.getContextMark().getLine() + 1;
      String context = opened == line ? "" : " (" + e.getContext() + " from line " + opened + ")";
      throw error.apply(line, "not YAML: " + e.getProblem() + context);
    } catch (YAMLException e) {
      throw error.apply(
          0,
          e.getCause() instanceof CharacterCodingException
              ? "save it as UTF-8"
              : "not YAML: " + e.getMessage());
    } catch (IllegalArgumentException e) {
      throw error.apply(0, "not YAML: an escape such as \\U names no character");
    }
  }

  /**
   * Returns a mapping's own pairs, and then those that its merge keys bring and it lacks.
   * SnakeYAML's own merging never ends on a mapping that is merged into itself.
   */
  public static List<NodeTuple> pairs(MappingNode mapping) {
    List<NodeTuple> pairs = new ArrayList<>();
    Set<String> keys = new HashSet<>();
    Set<Node> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Node> waiting = new ArrayDeque<>(List.of(mapping));
    while (!waiting.isEmpty()) {
      Node next = waiting.pop();
      if (!seen.add(next)) {
        continue;
      }
      List<Node> merged =
          new ArrayList<>(next instanceof SequenceNode list ? list.getValue() : List.of());
      for (NodeTuple pair :
          next instanceof MappingNode one ? one.getValue() : List.<NodeTuple>of()) {
        if (pair.getKeyNode().getTag().equals(Tag.MERGE)
            && !(pair.getValueNode() instanceof ScalarNode)) {
          merged.add(pair.getValueNode());
        } else if (!(pair.getKeyNode() instanceof ScalarNode key)
            || keys.add(key.getValue())
            || next.equals(mapping)) {
          pairs.add(pair);
        }
      }
      Collections.reverse(merged);
      merged.forEach(waiting::push);
    }
    return pairs;
  }
}
