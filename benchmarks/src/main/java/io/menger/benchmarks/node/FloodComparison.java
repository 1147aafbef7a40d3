package io.menger.benchmarks.node;

import io.menger.core.generator.Generators;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Simulator;
import io.menger.lab.throughput.NetworkBenchmark;
import java.io.IOException;

/** Does what {@code menger cluster prism:m=5 --benchmark 2} does, and prints its samples. */
public final class FloodComparison {
  private static final double SECONDS = 2;

  private FloodComparison() {}

  /** Takes no arguments. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Scenario scenario = Scenario.on(Generators.topology("prism:m=5")).protocol("broadcast").build();
    NetworkBenchmark.measure(Simulator.create(), scenario, SECONDS)
        .forEach(row -> print("" + row.bytes(), row));
  }

  static void print(String load, NetworkBenchmark.Row row) {
    String name = load + " " + row.what();
    PrintedSamples.print(name + " per second", row.loaded().perSecond());
    PrintedSamples.print(name + " of flood", row.ofFlood());
    printLatency(name + " loaded", row.loaded());
    printLatency(name + " alone", row.alone());
  }

  private static void printLatency(String name, NetworkBenchmark.Figures figures) {
    PrintedSamples.print(name + " p50", figures.medianMillis());
    PrintedSamples.print(name + " p99", figures.p99Millis());
  }
}
