package io.menger.protocols.routes;

import io.menger.api.NodeId;
import io.menger.api.output.Routes;
import io.menger.api.property.Property;
import io.menger.api.property.Run;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** What route discovery promises, by plain search on the true graph. */
final class RouteProperties {
  private RouteProperties() {}

  static List<Property> all() {
    return List.of(
        Property.always("safety", RouteProperties::strandedNode),
        Property.always("redundancy", run -> run.firstAtCorrectNode(node -> thinRoutes(run, node))),
        Property.eventually(
            "termination", run -> run.firstAtCorrectNode(node -> unready(run, node))));
  }

  /** Following real routes that avoid the liars must lead every ready node to a real sink. */
  private static Optional<String> strandedNode(Run run) {
    SortedMap<NodeId, SortedMap<NodeId, Routes>> bySink = new TreeMap<>();
    for (NodeId node : run.correct()) {
      for (Routes routes : run.outputs(node, Routes.class)) {
        bySink.computeIfAbsent(routes.sink(), sink -> new TreeMap<>()).put(node, routes);
      }
    }
    bySink.keySet().removeAll(run.faulty());
    for (Map.Entry<NodeId, SortedMap<NodeId, Routes>> entry : bySink.entrySet()) {
      NodeId sink = entry.getKey();
      SortedMap<NodeId, Routes> stranded = entry.getValue();
      Set<NodeId> served =
          new HashSet<>(run.inputs().containsKey(sink) ? List.of(sink) : List.of());
      for (int before = -1; before < served.size(); ) {
        before = served.size();
        stranded.forEach(
            (node, routes) -> {
              if (routes.paths().stream().anyMatch(path -> leadsTo(served, run, node, path))) {
                served.add(node);
              }
            });
        stranded.keySet().removeAll(served);
      }
      if (!stranded.isEmpty()) {
        return Optional.of(
            "node %s is ready for %s, but none of its routes leads to that sink without a liar"
                .formatted(stranded.firstKey(), sink));
      }
    }
    return Optional.empty();
  }

  private static boolean leadsTo(Set<NodeId> served, Run run, NodeId start, List<NodeId> path) {
    NodeId at = start;
    for (NodeId hop : path) {
      if (run.faulty().contains(hop) || !run.topology().neighbors(at).contains(hop)) {
        return false;
      }
      at = hop;
    }
    return served.contains(at);
  }

  private static Optional<String> thinRoutes(Run run, NodeId node) {
    int redundancy = RoutesProtocol.redundancy(run.k(), run.settings());
    return run.outputs(node, Routes.class).stream()
        .filter(routes -> canBeCut(routes.paths(), routes.sink(), redundancy - 1))
        .findFirst()
        .map(
            routes ->
                "fewer than %s nodes cut all routes of node %s to %s"
                    .formatted(redundancy, node, routes.sink()));
  }

  private static boolean canBeCut(List<List<NodeId>> paths, NodeId sink, int cuts) {
    if (paths.isEmpty() || cuts == 0) {
      return paths.isEmpty();
    }
    return paths.get(0).stream()
        .filter(hop -> !hop.equals(sink))
        .anyMatch(
            hop -> canBeCut(paths.stream().filter(p -> !p.contains(hop)).toList(), sink, cuts - 1));
  }

  private static Optional<String> unready(Run run, NodeId node) {
    List<NodeId> reached = run.outputs(node, Routes.class).stream().map(Routes::sink).toList();
    return run.inputs().keySet().stream()
        .filter(
            sink -> !sink.equals(node) && !run.faulty().contains(sink) && !reached.contains(sink))
        .findFirst()
        .map(sink -> "node " + node + " never got ready for sink " + sink);
  }
}
