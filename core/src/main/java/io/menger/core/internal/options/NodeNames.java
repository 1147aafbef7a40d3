package io.menger.core.internal.options;

import io.menger.api.BadInputException;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Topology;
import io.menger.api.internal.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Finds the nodes that a user names. The labels serve only to explain a mistake. */
public record NodeNames(Topology graph, Function<NodeId, Optional<String>> labels) {
  /** Each word is a list with commas, unless the graph has a node of exactly that name. */
  IdSet parse(List<String> words) {
    Set<String> names = graph.nodes().stream().map(NodeId::name).collect(Collectors.toSet());
    List<NodeId> ids = new ArrayList<>();
    for (String word : words) {
      for (String part : names.contains(word) ? new String[] {word} : word.split(",", -1)) {
        String name = names.contains(part) ? part : part.strip();
        if (!names.contains(name)) {
          throw unknown(name);
        }
        ids.add(NodeId.of(name));
      }
    }
    return IdSet.copyOf(ids);
  }

  private BadInputException unknown(String name) {
    for (NodeId node : graph.nodes()) {
      if (labels.apply(node).filter(name::equalsIgnoreCase).isPresent()) {
        return new BadInputException(
            "'%s' is a label. Nodes are named by their ids, and its id is %s."
                .formatted(name, node));
      }
    }
    return Text.unknown("node", name, graph.nodes().stream().map(NodeId::name).toList());
  }
}
