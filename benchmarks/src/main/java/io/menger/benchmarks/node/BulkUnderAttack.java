package io.menger.benchmarks.node;

import io.menger.api.IdSet;
import io.menger.core.generator.Generators;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Simulator;
import io.menger.lab.throughput.Contender;
import io.menger.lab.throughput.NetworkBenchmark;
import java.io.IOException;
import java.util.List;

/**
 * Measures whole nodes with {@code bulk} under each attack on bodies. It prints their throughput
 * relative to an honest network that ran just before. Only one network runs at a time, so that it
 * has the whole heap.
 */
public final class BulkUnderAttack {
  /** Each entry names an adversary, and at most one of its settings. */
  public static final List<String> ATTACKS =
      List.of(
          "withhold",
          "wrong-bodies",
          "just-in-time body-delay=24",
          "just-in-time body-delay=4",
          "just-in-time body-delay=1",
          "no-body",
          "flood-bodies body-bytes=262144",
          "flood-requests");

  private static final List<Integer> SIZES = List.of(16, 64 << 10);
  private static final double SECONDS = 0.6;
  private static final int UNDER_WAY = 256;
  private static final int WARM_UPS = 3;

  private BulkUnderAttack() {}

  /** Takes no arguments. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Scenario honest = Scenario.on(Generators.topology("prism:m=3")).protocol("bulk").build();
    for (int i = 0; i < WARM_UPS; i++) {
      measure(under(ATTACKS.get(i), honest));
      measure(honest);
    }
    for (String attack : ATTACKS) {
      List<NetworkBenchmark.Row> before = measure(honest);
      List<NetworkBenchmark.Row> attacked = measure(under(attack, honest));
      for (int i = 0; i < SIZES.size(); i++) {
        PrintedSamples.print(
            SIZES.get(i) + " " + attack,
            attacked.get(i).loaded().perSecond() / before.get(i).loaded().perSecond());
      }
    }
  }

  private static Scenario under(String attack, Scenario honest) {
    String[] words = attack.split("[ =]", -1);
    // Node 3 is a neighbour of the source, and of both nodes that are not the source's neighbours.
    Scenario.Builder attacked = honest.toBuilder().adversary(words[0]).faulty(IdSet.named("3"));
    if (words.length > 1) {
      attacked.set(words[1], words[2]);
    }
    return attacked.build();
  }

  private static List<NetworkBenchmark.Row> measure(Scenario scenario)
      throws IOException, InterruptedException {
    return NetworkBenchmark.compare(
        List.of(Contender.nodes(scenario.adversary(), Simulator.create(), scenario)),
        SIZES.stream().map(bytes -> new NetworkBenchmark.Load(bytes, UNDER_WAY)).toList(),
        SECONDS);
  }
}
