package io.menger.lab.sweep;

import io.menger.api.BadInputException;
import io.menger.formats.yaml.YamlTree;
import io.menger.support.FileErrors;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.reader.UnicodeReader;

/**
 * A part of a YAML file that knows its line. Scalars stay as they were typed, so a node named
 * {@code 007} or {@code no} keeps its name.
 *
 * @param key the key that it stands under
 */
record PlanValue(Path file, String key, Node node) {
  private static final int MOST_CHARACTERS = 3 << 20;

  static PlanValue read(Path file) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + " is a folder. Give a plan, such as sweeps/first.yaml");
    }
    try (InputStream in = Files.newInputStream(file)) {
      Node root =
          YamlTree.parse(
              new UnicodeReader(in),
              MOST_CHARACTERS,
              (line, cause) ->
                  new BadInputException(file + (line > 0 ? ", line " + line : "") + ": " + cause));
      if (root == null) {
        throw new BadInputException(file + ": the plan is empty");
      }
      return new PlanValue(file, "the plan", root);
    } catch (IOException e) {
      throw FileErrors.cannot("read", file, e);
    }
  }

  BadInputException error(@Nullable String problem) {
    return new BadInputException(
        file + ", line " + (node.getStartMark().getLine() + 1) + ": " + problem);
  }

  /** Runs a check, and gives any error of it this line. */
  void check(Runnable check) {
    try {
      check.run();
    } catch (BadInputException e) {
      throw error(e.getMessage());
    }
  }

  boolean isList() {
    return node instanceof SequenceNode;
  }

  /** Returns its items, or itself if it is no list. */
  List<PlanValue> items() {
    if (!(node instanceof SequenceNode list)) {
      return List.of(this);
    }
    if (list.getValue().isEmpty()) {
      throw error(key + " is an empty list, which leaves nothing to run");
    }
    return list.getValue().stream().map(item -> new PlanValue(file, key, item)).toList();
  }

  Map<String, PlanValue> fields() {
    if (!(node instanceof MappingNode mapping)) {
      throw error(key + " must be made of 'key: value' pairs");
    }
    Map<String, PlanValue> fields = new LinkedHashMap<>();
    for (NodeTuple pair : YamlTree.pairs(mapping)) {
      PlanValue name = new PlanValue(file, "a key", pair.getKeyNode());
      if (fields.put(name.text(), new PlanValue(file, name.text(), pair.getValueNode())) != null) {
        throw name.error(name.text() + " is given twice");
      }
    }
    return fields;
  }

  String text() {
    if (!(node instanceof ScalarNode scalar)) {
      throw error(key + " takes plain values here, not lists or 'key: value' pairs");
    }
    if (scalar.getValue().isEmpty()) {
      throw error(key + " has no value");
    }
    return scalar.getValue();
  }

  long count(long most) {
    String text = text();
    if (!text.matches("\\d{1,18}") || Long.parseLong(text) > most) {
      throw error(
          String.format(
              Locale.ROOT, "%s takes whole numbers from 0 to %,d, not '%s'", key, most, text));
    }
    return Long.parseLong(text);
  }

  boolean flag() {
    return switch (text().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw error(key + " takes true or false, not '" + text() + "'");
    };
  }
}
