package io.menger.core.internal.options;

import io.menger.api.BadInputException;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Topology;
import io.menger.api.internal.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The values of {@code --input}: one for all nodes, one for each in order, or NODE=VALUE. */
final class InputValues {
  private InputValues() {}

  static Map<NodeId, String> parse(List<String> given, NodeNames names) {
    Topology graph = names.graph();
    List<String> inOrder = new ArrayList<>();
    Map<NodeId, String> named = new TreeMap<>();
    for (String text : given) {
      for (String item : items(text)) {
        int sign = signIn(item, graph);
        if (sign < 0) {
          inOrder.add(item.strip());
        } else {
          NodeId node = names.parse(List.of(item.substring(0, sign))).get(0);
          named.put(node, item.substring(sign + 1));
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

  /** Splits at commas, except that {@code a=x,y} is one item, which gives node a the value x,y. */
  private static List<String> items(String text) {
    List<String> items = List.of(text.split(",", -1));
    return text.contains("=") && !items.stream().allMatch(item -> item.contains("="))
        ? List.of(text)
        : items;
  }

  /** Finds the equals sign that ends the node's name. The name may contain one too. */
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
