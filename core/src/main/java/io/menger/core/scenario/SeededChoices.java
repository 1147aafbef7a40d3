package io.menger.core.scenario;

import io.menger.api.BadInputException;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Protocol;
import io.menger.api.SeededRandom;
import io.menger.api.Topology;
import io.menger.core.connectivity.Connectivity;
import io.menger.core.internal.builtin.NoAdversary;
import io.menger.support.Text;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Makes the choices that a scenario leaves to its seed: sources, faulty nodes and changes. */
final class SeededChoices {
  private SeededChoices() {}

  static Setup.Choices of(Scenario scenario, Protocol<?> protocol) {
    Topology graph = scenario.topology();
    if (graph.nodes().isEmpty()) {
      throw new BadInputException("the topology has no nodes");
    }
    requireNodes(graph, scenario.faulty().orElse(IdSet.of()));
    requireNodes(graph, scenario.sources());
    IdSet sources = sources(scenario, protocol);
    IdSet faulty = scenario.faulty().orElseGet(() -> place(scenario, sources));
    SortedMap<NodeId, List<Payload>> inputs = new TreeMap<>();
    if (protocol.goal() != Protocol.Goal.DISCOVERY) {
      sources.forEach(source -> inputs.put(source, scenario.payloads()));
    }
    List<Change> changes = changes(scenario, protocol, faulty.union(sources));
    if (scenario.restarts() > 0) {
      long claims =
          inputs.isEmpty()
              ? graph.nodes().size()
              : (long) inputs.size() * scenario.payloads().size();
      changes = withRestarts(scenario, changes, faulty, claims);
    }
    return new Setup.Choices(faulty, Collections.unmodifiableSortedMap(inputs), changes);
  }

  static void requireNodes(Topology graph, IdSet named) {
    IdSet unknown = named.minus(graph.nodes());
    if (!unknown.isEmpty()) {
      throw Text.unknown(
          "node", unknown.get(0).name(), graph.nodes().stream().map(NodeId::name).toList());
    }
  }

  private static IdSet sources(Scenario scenario, Protocol<?> protocol) {
    if (protocol.goal() == Protocol.Goal.DISCOVERY || !scenario.sources().isEmpty()) {
      return scenario.sources();
    }
    IdSet correct = scenario.topology().nodes().minus(scenario.faulty().orElse(IdSet.of()));
    return correct.isEmpty() ? correct : IdSet.of(correct.get(0));
  }

  private static IdSet place(Scenario scenario, IdSet sources) {
    if (scenario.adversary().equals(NoAdversary.NAME)) {
      return IdSet.of();
    }
    Topology graph = scenario.topology();
    SeededRandom random = new SeededRandom(scenario.seed(), "placement");
    Collection<NodeId> preferred =
        switch (scenario.placement()) {
          case RANDOM -> List.of();
          case NEIGHBORS ->
              graph.neighbors(sources.isEmpty() ? random.pick(graph.nodes()) : sources.get(0));
          case CUT -> Connectivity.exact(graph).cut().orElse(List.of());
        };
    Set<NodeId> candidates = new LinkedHashSet<>(random.shuffled(IdSet.copyOf(preferred)));
    candidates.addAll(random.shuffled(graph.nodes()));
    candidates.removeAll(sources);
    if (candidates.isEmpty() && scenario.k() > 0) {
      throw new BadInputException(
          "every node is a source, so none can be placed as faulty: name them with --faulty");
    }
    int count = Math.min(scenario.k(), graph.nodes().size() - 1);
    return IdSet.copyOf(candidates.stream().limit(count).toList());
  }

  private static List<Change> changes(Scenario scenario, Protocol<?> protocol, IdSet staying) {
    if (scenario.churn() > 0) {
      if (!scenario.changes().isEmpty()) {
        throw new BadInputException("a run has either seeded churn or scripted changes, not both");
      }
      return new SeededChurn(scenario, protocol, staying).draw();
    }
    Topology graph = scenario.topology();
    Set<NodeId> used = new HashSet<>(graph.nodes());
    IdSet stopped = IdSet.of();
    for (Change change : scenario.changes()) {
      graph = change.applyTo(graph);
      if (change instanceof Change.Join join && !used.add(join.node())) {
        throw new BadInputException(
            "node " + join.node() + " cannot join again under its old name");
      }
      if (change instanceof Change.Leave leave && staying.contains(leave.node())) {
        throw new BadInputException(
            "node " + leave.node() + " is faulty or a source, and cannot leave");
      }
      if (change instanceof Change.Stop stop) {
        stopped = stopped.union(stop.nodes());
      } else if (change instanceof Change.Start start) {
        stopped = stopped.minus(start.nodes());
      }
    }
    if (!stopped.isEmpty()) {
      throw new BadInputException("node " + stopped.get(0) + " stops, and never starts again");
    }
    return scenario.changes();
  }

  private static List<Change> withRestarts(
      Scenario scenario, List<Change> changes, IdSet faulty, long claims) {
    IdSet lasting = scenario.topology().nodes().minus(faulty);
    for (Change change : changes) {
      if (change.isRestart()) {
        throw new BadInputException("a run has either seeded or scripted restarts, not both");
      }
      lasting = change instanceof Change.Leave leave ? lasting.without(leave.node()) : lasting;
    }
    return Stream.concat(changes.stream(), SeededRestarts.draw(scenario, lasting, claims).stream())
        .sorted(Comparator.comparingLong(Change::step))
        .toList();
  }
}
