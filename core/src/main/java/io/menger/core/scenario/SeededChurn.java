package io.menger.core.scenario;

import io.menger.api.BadInputException;
import io.menger.api.Edge;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Protocol;
import io.menger.api.SeededRandom;
import io.menger.api.Topology;
import io.menger.core.connectivity.Connectivity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;

/** Draws changes that keep a protocol's connectivity assumption at every moment. */
final class SeededChurn {
  /** Each try may cost a connectivity test, so a kind of change is given up after this many. */
  private static final int TRIES = 16;

  private final Scenario scenario;
  private final Protocol<?> protocol;
  private final IdSet staying;
  private final SeededRandom random;
  private final int connectivity;
  private final Set<NodeId> usedNames;
  private Topology graph;

  /** The links that have never changed. */
  private Topology core;

  SeededChurn(Scenario scenario, Protocol<?> protocol, IdSet staying) {
    this.scenario = scenario;
    this.protocol = protocol;
    this.staying = staying;
    this.random = new SeededRandom(scenario.seed(), "churn");
    this.graph = scenario.topology();
    this.core = graph;
    this.usedNames = new HashSet<>(graph.nodes());
    int needed = protocol.connectivity(scenario.k(), scenario.settings());
    this.connectivity = Math.min(needed, Connectivity.exact(graph).connectivity());
  }

  List<Change> draw() {
    // The changes are spread over roughly the steps that the run would take without them.
    long claims =
        !protocol.goal().hasSources() ? graph.nodes().size() : 2L * scenario.payloads().size();
    double horizon = 4.0 * claims * graph.edgeCount();
    long[] steps = new long[scenario.churn()];
    Arrays.setAll(steps, i -> (long) (random.nextDouble() * horizon));
    Arrays.sort(steps);
    List<Change> changes = new ArrayList<>();
    for (long step : steps) {
      Change change = next(step);
      graph = change.applyTo(graph);
      if (change instanceof Change.LinkDown down
          && core.contains(down.edge())
          && protocol.needsStableCore()) {
        core = change.applyTo(core);
      }
      changes.add(change);
    }
    return List.copyOf(changes);
  }

  private Change next(long step) {
    List<LongFunction<Optional<Change>>> kinds =
        new ArrayList<>(List.of(this::linkUp, this::linkDown));
    if (!protocol.needsStableCore()) {
      kinds.addAll(List.of(this::join, this::leave));
    }
    for (LongFunction<Optional<Change>> kind : random.shuffled(kinds)) {
      Optional<Change> change = kind.apply(step);
      if (change.isPresent()) {
        return change.get();
      }
    }
    throw new BadInputException(
        "no link can change: the graph is complete, and "
            + protocol.name()
            + " needs every link of it");
  }

  private Optional<Change> linkUp(long step) {
    for (NodeId node : random.shuffled(graph.nodes())) {
      IdSet strangers = graph.nodes().minus(graph.neighbors(node)).without(node);
      if (!strangers.isEmpty()) {
        return Optional.of(new Change.LinkUp(step, new Edge(node, random.pick(strangers))));
      }
    }
    return Optional.empty();
  }

  private Optional<Change> linkDown(long step) {
    return random.shuffled(graph.edges()).stream()
        .filter(edge -> hasSpareLink(edge.low()) && hasSpareLink(edge.high()))
        .limit(TRIES)
        .map(edge -> new Change.LinkDown(step, edge))
        .filter(
            down ->
                protocol.needsStableCore()
                    ? !core.contains(down.edge()) || spares(core, down)
                    : spares(graph, down))
        .findFirst()
        .map(Change.class::cast);
  }

  private Optional<Change> join(long step) {
    int number = 1;
    while (!usedNames.add(NodeId.of("new" + number))) {
      number++;
    }
    List<NodeId> neighbors = random.shuffled(graph.nodes()).subList(0, Math.max(1, connectivity));
    return Optional.of(new Change.Join(step, NodeId.of("new" + number), IdSet.copyOf(neighbors)));
  }

  private Optional<Change> leave(long step) {
    return random.shuffled(graph.nodes().minus(staying)).stream()
        .filter(node -> graph.neighbors(node).stream().allMatch(this::hasSpareLink))
        .limit(TRIES)
        .<Change>map(node -> new Change.Leave(step, node))
        .filter(change -> graph.nodes().size() > 2 && spares(graph, change))
        .findFirst();
  }

  private boolean hasSpareLink(NodeId node) {
    return graph.neighbors(node).size() > connectivity;
  }

  private boolean spares(Topology before, Change change) {
    return Connectivity.isAtLeast(change.applyTo(before), connectivity);
  }
}
