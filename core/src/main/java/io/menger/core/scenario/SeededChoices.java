package io.menger.core.scenario;

import io.menger.api.BadInputException;
import io.menger.api.IdSet;
import io.menger.api.InputDomain;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Protocol;
import io.menger.api.SeededRandom;
import io.menger.api.Topology;
import io.menger.api.internal.Text;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Makes the choices that a scenario leaves to its seed: sources, faulty nodes, inputs and changes.
 */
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
    IdSet faulty =
        scenario.faulty().orElseGet(() -> SeededPlacement.draw(scenario, protocol, sources));
    SortedMap<NodeId, List<Payload>> inputs = new TreeMap<>();
    if (protocol.goal().hasSources()) {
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
    IdSet everThere = graph.nodes().union(Setup.Choices.joiners(changes));
    return new Setup.Choices(
        faulty,
        Collections.unmodifiableSortedMap(inputs),
        Collections.unmodifiableSortedMap(nodeInputs(scenario, protocol, everThere)),
        changes,
        Timeline.of(scenario, protocol));
  }

  static void requireNodes(Topology graph, IdSet named) {
    IdSet unknown = named.minus(graph.nodes());
    if (!unknown.isEmpty()) {
      throw Text.unknown(
          "node", unknown.get(0).name(), graph.nodes().stream().map(NodeId::name).toList());
    }
  }

  private static IdSet sources(Scenario scenario, Protocol<?> protocol) {
    if (!protocol.goal().hasSources() || !scenario.sources().isEmpty()) {
      return scenario.sources();
    }
    IdSet correct = scenario.topology().nodes().minus(scenario.faulty().orElse(IdSet.of()));
    return correct.isEmpty() ? correct : IdSet.of(correct.get(0));
  }

  /** Draws the missing inputs. One run in four is unanimous, as validity often covers no other. */
  private static SortedMap<NodeId, String> nodeInputs(
      Scenario scenario, Protocol<?> protocol, IdSet nodes) {
    SortedMap<NodeId, String> inputs = new TreeMap<>(scenario.nodeInputs());
    if (protocol.goal() != Protocol.Goal.DECISION) {
      if (!inputs.isEmpty()) {
        throw new BadInputException(
            "the nodes of " + protocol.name() + " do not decide, and take no input: drop --input");
      }
      return inputs;
    }
    if (!scenario.sources().isEmpty()
        || !scenario.payloads().equals(Scenario.on(scenario.topology()).build().payloads())) {
      throw new BadInputException(
          protocol.name() + " has no sources or payloads: give each node's --input instead");
    }
    requireNodes(scenario.topology(), IdSet.copyOf(inputs.keySet()).minus(nodes));
    InputDomain domain = protocol.inputs();
    inputs.forEach(
        (node, value) -> {
          if (!domain.contains(value)) {
            throw new BadInputException(
                "the input of node %s must be %s, not '%s'".formatted(node, domain, value));
          }
        });
    SeededRandom random = new SeededRandom(scenario.seed(), "inputs");
    String common = random.nextInt(4) == 0 ? domain.draw(random) : null;
    nodes.forEach(node -> inputs.putIfAbsent(node, common != null ? common : domain.draw(random)));
    return inputs;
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
