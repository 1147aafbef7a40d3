package io.menger.formats.internal;

import io.menger.api.internal.Text;
import io.menger.formats.yaml.YamlTree;
import java.io.StringReader;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;

/** The topologies of containerlab. Links to the host, or to no node, are left out. */
public final class ContainerlabFormat extends BuiltInFormat {

  private static final Pattern MARK = Pattern.compile("(?m)^topology:[^\\S\\r\\n]*+(#.*+)?\\R");
  private static final Set<String> OUTSIDE = Set.of("host", "mgmt-net", "macvlan");

  /** Creates the plugin. */
  public ContainerlabFormat() {
    super("containerlab", "a containerlab topology", "clab");
  }

  @Override
  Certainty certainty(ReaderInput input) {
    return Certainty.SURE.when(MARK.matcher(input.head()).find());
  }

  @Override
  void read(ReaderInput input) {
    Map<String, Node> topology = fields(fields(parse(input)).get("topology"));
    Map<String, Node> nodes = fields(topology.get("nodes"));
    if (nodes.isEmpty()) {
      throw input.error("this YAML has no topology.nodes, as containerlab's has");
    }
    nodes.forEach((name, node) -> input.draft().mention(name, lineOf(node)));
    int outside = 0;
    for (Node link : items(topology.get("links"))) {
      Map<String, Node> fields = fields(link);
      List<String> ends =
          items(fields.get("endpoints")).stream().map(ContainerlabFormat::nodeOf).toList();
      if (fields.containsKey("endpoint")
          || ends.stream().anyMatch(end -> OUTSIDE.contains(end) && !nodes.containsKey(end))) {
        outside++;
      } else if (ends.size() == 2 && !ends.contains("")) {
        input.draft().link(ends.get(0), ends.get(1), lineOf(link));
      } else {
        throw input.error(
            lineOf(link), "this link does not have two endpoints, each as node:interface");
      }
    }
    input.draft().requireDeclaredEnds();
    if (outside > 0) {
      input.note("left out " + Text.count(outside, "link") + " to no other node");
    }
  }

  private static @Nullable Node parse(ReaderInput input) {
    if (input.text().lines().anyMatch(line -> line.strip().matches("\\{\\{.*\\b(range|if)\\b.*"))) {
      throw input.error("this is a template. Give the topology that containerlab makes of it");
    }
    return YamlTree.parse(
        new StringReader(input.text()),
        FileLimits.BYTES,
        (line, cause) -> input.error(Math.max(1, line), cause));
  }

  private static String nodeOf(Node endpoint) {
    if (endpoint instanceof ScalarNode brief) {
      return brief.getValue().substring(0, Math.max(0, brief.getValue().indexOf(':')));
    }
    return fields(endpoint).get("node") instanceof ScalarNode node ? node.getValue() : "";
  }

  private static Map<String, Node> fields(@Nullable Node node) {
    Map<String, Node> fields = new LinkedHashMap<>();
    if (node instanceof MappingNode mapping) {
      for (NodeTuple pair : YamlTree.pairs(mapping)) {
        if (pair.getKeyNode() instanceof ScalarNode key) {
          fields.put(key.getValue(), pair.getValueNode());
        }
      }
    }
    return fields;
  }

  private static List<Node> items(@Nullable Node node) {
    return node instanceof SequenceNode list ? list.getValue() : List.of();
  }

  private static int lineOf(Node node) {
    return node.getStartMark().getLine() + 1;
  }
}
