package io.menger.core.scenario;

import io.menger.api.BadInputException;
import io.menger.api.Edge;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Precondition;
import io.menger.api.Protocol;
import io.menger.api.Settings;
import io.menger.api.Timing;
import io.menger.api.Topology;
import io.menger.api.internal.Text;
import io.menger.core.connectivity.Connectivity;
import io.menger.core.connectivity.ConnectivityResult;
import io.menger.core.internal.builtin.FifoChannels;
import io.menger.core.internal.stack.Stacking;
import io.menger.core.plugin.Plugins;
import jakarta.inject.Inject;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** Refuses a run that breaks its protocol's assumptions, and says what the graph does tolerate. */
final class Assumptions {
  private static final String MEND = " Use --force to run anyway.";

  private final Plugins plugins;

  /** The last arguments that met the preconditions. It saves a hunt from retesting every run. */
  private volatile List<Object> lastFit = List.of();

  @Inject
  Assumptions(Plugins plugins) {
    this.plugins = plugins;
  }

  void check(Scenario scenario, Protocol<?> protocol, Setup.Choices choices) {
    int k = scenario.k();
    Topology graph = scenario.topology();
    checkPreconditions(scenario, protocol, graph);
    Optional<String> misplaced = new Placements(scenario, protocol).objection(choices.faulty());
    if (misplaced.isPresent()) {
      throw new BadInputException(misplaced.get() + "." + MEND);
    }
    checkTiming(scenario, protocol);
    checkGraph(scenario, protocol, graph, "the graph");
    if (graph.nodes().size() < protocol.minimumNodes(k)) {
      throw new BadInputException(
          "%s needs %s nodes for k=%s, but the graph has %s.%s"
              .formatted(protocol.name(), protocol.minimumNodes(k), k, graph.nodes().size(), MEND));
    }
    if (!scenario.changes().isEmpty()) {
      checkChanges(scenario, protocol);
    }
  }

  private void checkPreconditions(Scenario scenario, Protocol<?> protocol, Topology graph) {
    List<Precondition> preconditions = protocol.preconditions(scenario.k(), scenario.settings());
    List<Object> asked = List.of(protocol.name(), scenario.k(), scenario.settings(), graph);
    if (preconditions.isEmpty() || asked.equals(lastFit)) {
      return;
    }
    Optional<String> objection = objection(preconditions, graph);
    if (objection.isPresent()) {
      boolean stackable =
          Stacking.objectionToStacking(protocol).isEmpty()
              && !Stacking.isStack(protocol)
              && objection(preconditions, Stacking.completed(graph)).isEmpty();
      throw new BadInputException(
          "%s cannot run with k=%s: %s.%s"
              .formatted(
                  protocol.name(),
                  scenario.k(),
                  objection.get(),
                  stackable ? " Add --over broadcast, or use --force to run anyway." : MEND));
    }
    lastFit = asked;
  }

  private static Optional<String> objection(List<Precondition> preconditions, Topology graph) {
    return preconditions.stream().flatMap(one -> one.objection(graph).stream()).findFirst();
  }

  private static void checkTiming(Scenario scenario, Protocol<?> protocol) {
    Timing timing = protocol.timing();
    String model = protocol.name() + " is " + timing.model();
    if (timing.model() == Timing.Model.SYNCHRONOUS && scenario.gst().orElse(0) > 0) {
      throw new BadInputException(model + ", and before --gst messages are late." + MEND);
    }
    if (timing.hasTimers() && !scenario.channel().equals(FifoChannels.NAME)) {
      throw new BadInputException(
          model + ", and only fifo channels keep to that model's bounds." + MEND);
    }
  }

  private void checkChanges(Scenario scenario, Protocol<?> protocol) {
    Topology graph = scenario.topology();
    List<Edge> core = graph.edges();
    for (Change change : scenario.changes()) {
      graph = change.applyTo(graph);
      checkPreconditions(scenario, protocol, graph);
      if (change instanceof Change.LinkDown down) {
        core.remove(down.edge());
      } else if (protocol.needsStableCore()
          && !(change instanceof Change.LinkUp || change.isRestart())) {
        throw new BadInputException(
            protocol.name() + " needs the nodes to stay, but " + change + "." + MEND);
      }
    }
    if (protocol.needsStableCore()) {
      checkGraph(
          scenario, protocol, Topology.of(graph.nodes(), core), "the part that never changes");
    } else {
      checkGraph(scenario, protocol, graph, "the final graph");
    }
  }

  private void checkGraph(Scenario scenario, Protocol<?> protocol, Topology graph, String what) {
    int needed = protocol.connectivity(scenario.k(), scenario.settings());
    if (Connectivity.isAtLeast(graph, needed)) {
      return;
    }
    ConnectivityResult<NodeId> result = Connectivity.exact(graph);
    IdSet cut = IdSet.copyOf(result.cut().orElse(List.of()));
    String why =
        result.cut().isEmpty()
            ? "it has only " + Text.count(graph.nodes().size(), "node")
            : cut.isEmpty()
                ? "it is disconnected"
                : "removing " + (cut.size() == 1 ? "node " : "nodes ") + cut + " cuts it";
    throw new WeakTopologyException(
        "%s needs connectivity %s for k=%s, but %s has connectivity %s: %s. %s%s"
            .formatted(
                protocol.name(),
                needed,
                scenario.k(),
                what,
                result.connectivity(),
                why,
                tolerance(protocol, graph.nodes().size(), result.connectivity()),
                MEND),
        cut);
  }

  /** Names what this protocol tolerates, and the protocol of the same goal that tolerates most. */
  private String tolerance(Protocol<?> protocol, int nodes, int connectivity) {
    ToIntFunction<Protocol<?>> tolerated = other -> other.tolerates(nodes, connectivity);
    int own = tolerated.applyAsInt(protocol);
    if (own < 0) {
      return "It tolerates no protocol as it is.";
    }
    return plugins.protocols().stream()
            .filter(
                other ->
                    other.preconditions(own, Settings.none()).isEmpty() && other.base().isEmpty())
            .filter(other -> other.goal() == protocol.goal() && tolerated.applyAsInt(other) > own)
            .max(Comparator.comparingInt(tolerated))
            .map(
                best ->
                    "It tolerates k="
                        + tolerated.applyAsInt(best)
                        + " with "
                        + best.name()
                        + " and ")
            .orElse("It tolerates ")
        + ("k=" + own + " with " + protocol.name() + ".");
  }
}
