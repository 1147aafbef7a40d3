package io.menger.core.scenario;

import io.menger.api.BadInputException;
import io.menger.api.FaultModel;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Protocol;
import io.menger.api.SeededRandom;
import io.menger.api.Topology;
import io.menger.core.connectivity.Connectivity;
import io.menger.core.internal.builtin.NoAdversary;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Places faulty nodes, only where a protocol's fault model and preconditions allow. */
final class SeededPlacement {
  private SeededPlacement() {}

  static IdSet draw(Scenario scenario, Protocol<?> protocol, IdSet sources) {
    if (scenario.adversary().equals(NoAdversary.NAME)) {
      return IdSet.of();
    }
    SeededRandom random = new SeededRandom(scenario.seed(), "placement");
    Collection<NodeId> candidates = candidates(scenario, sources, random);
    if (candidates.isEmpty() && scenario.k() > 0) {
      throw new BadInputException(
          "every node is a source, so none can be placed as faulty: name them with --faulty");
    }
    boolean local = protocol.faults() == FaultModel.LOCAL && scenario.k() > 0;
    int most = scenario.topology().nodes().size() - 1;
    List<NodeId> placed = new ArrayList<>();
    Placements rules = new Placements(scenario, protocol);
    for (NodeId node : candidates) {
      if (placed.size() == (local ? most : Math.min(most, scenario.k()))) {
        break;
      }
      if (rules.objection(IdSet.copyOf(placed).with(node)).isEmpty()) {
        placed.add(node);
      }
    }
    // Some runs get fewer liars than would fit, which leaves more correct nodes that can fail.
    return IdSet.copyOf(
        local && !placed.isEmpty() && random.nextInt(4) == 0
            ? placed.subList(0, 1 + random.nextInt(placed.size()))
            : placed);
  }

  private static Collection<NodeId> candidates(
      Scenario scenario, IdSet sources, SeededRandom random) {
    Topology graph = scenario.topology();
    Collection<NodeId> preferred =
        switch (scenario.placement()) {
          case RANDOM -> List.of();
          case NEIGHBORS ->
              graph.neighbors(sources.isEmpty() ? random.pick(graph.nodes()) : sources.get(0));
          case CUT -> Connectivity.exact(graph).cut().orElse(List.of());
          case SOURCE -> List.of((sources.isEmpty() ? graph.nodes() : sources).get(0));
        };
    Set<NodeId> candidates = new LinkedHashSet<>(random.shuffled(IdSet.copyOf(preferred)));
    candidates.addAll(random.shuffled(graph.nodes()));
    candidates.removeAll(
        scenario.placement() == Placement.SOURCE
            ? sources.minus(IdSet.copyOf(preferred))
            : sources);
    return candidates;
  }
}
