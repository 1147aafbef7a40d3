package io.menger.protocols;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.Edge;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Topology;
import io.menger.core.generator.Generators;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Simulator;
import io.menger.core.simulation.Verdict;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What the tests of protocols under attack share. */
public final class Runs {
  public static final Simulator SIMULATOR = Simulator.create();

  private Runs() {}

  public static Scenario.Builder on(String generator) {
    return Scenario.on(Generators.topology(generator));
  }

  public static Outcome run(Scenario.Builder scenario) {
    return SIMULATOR.run(scenario.build());
  }

  public static List<String> violated(Outcome outcome) {
    return outcome.verdict().findings().stream()
        .filter(finding -> finding.status() == Verdict.Status.VIOLATED)
        .map(Verdict.Finding::property)
        .toList();
  }

  public static Outcome assertHolds(Outcome outcome) {
    assertThat(outcome.verdict().findings())
        .as("%s", outcome.setup().scenario())
        .allMatch(finding -> finding.status() == Verdict.Status.HOLDS);
    return outcome;
  }

  public static long gauge(Outcome outcome, String name) {
    return outcome.correct().stream()
        .mapToLong(node -> outcome.gauges(node).getOrDefault(name, 0L))
        .sum();
  }

  public static List<Payload> payloads(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(i -> Payload.of("message " + i)).toList();
  }

  /** Returns the graph of edges written as "a-b c-d". */
  public static Topology graph(String edges) {
    return Topology.of(List.of(), Arrays.stream(edges.split(" ")).map(Runs::edge).toList());
  }

  public static Edge edge(String ends) {
    int dash = ends.indexOf('-');
    return new Edge(NodeId.of(ends.substring(0, dash)), NodeId.of(ends.substring(dash + 1)));
  }
}
