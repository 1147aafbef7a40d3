package io.menger.lab.options;

import io.menger.api.BadInputException;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Topology;
import io.menger.api.internal.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** The values of {@code --input}: one for all nodes, one for each in order, or NODE=VALUE. */
final class InputOption {
  private InputOption() {}

  static Map<NodeId, String> parse(
      List<String> given, Topology graph, Function<String, NodeId> nodeNamed) {
    List<String> inOrder = new ArrayList<>();
    Map<NodeId, String> named = new TreeMap<>();
    for (String text : given) {
      for (String item : items(text)) {
        int sign = signIn(item, graph);
        if (sign < 0) {
          inOrder.add(item.strip());
        } else {
          named.put(nodeNamed.apply(item.substring(0, sign)), item.substring(sign + 1));
        }
      }
    }
    IdSet nodes = graph.nodes();
    if (inOrder.size() > 1 && inOrder.size() != nodes.size()) {
      throw new BadInputException(
          "--input has %s, but the graph has %s. Give one for all, one for each, or NODE=VALUE."
              .formatted(Text.count(inOrder.size(), "value"), Text.count(nodes.size(), "node")));
    }
    for (int i = 0; i < nodes.size() && !inOrder.isEmpty(); i++) {
      named.putIfAbsent(nodes.get(i), inOrder.get(i % inOrder.size()));
    }
    return named;
  }

  /** One node's value may hold commas, unless what follows each could be another node's. */
  private static List<String> items(String text) {
    List<String> items = List.of(text.split(",", -1));
    return text.contains("=") && !items.stream().allMatch(item -> item.contains("="))
        ? List.of(text)
        : items;
  }

  /** A node's name may hold the sign too. */
  private static int signIn(String item, Topology graph) {
    return graph.nodes().stream()
        .filter(node -> item.startsWith(node.name() + "="))
        .mapToInt(node -> node.name().length())
        .max()
        .orElse(item.indexOf('='));
  }

  /** Returns the values that give these inputs. */
  static List<String> format(Map<NodeId, String> inputs, Topology graph) {
    boolean plain = inputs.values().stream().allMatch(value -> value.matches("[^,=\\s]+"));
    return plain && inputs.keySet().equals(graph.nodes())
        ? List.of(String.join(",", inputs.values()))
        : inputs.entrySet().stream().map(input -> input.getKey() + "=" + input.getValue()).toList();
  }
}
