package io.menger.benchmarks.node;

import io.menger.core.generator.Generators;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Simulator;
import io.menger.lab.throughput.Contender;
import io.menger.lab.throughput.NetworkBenchmark;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Measures whole nodes with {@code bulk} beside their peers, and prints the samples. */
public final class BulkComparison {
  private static final double SECONDS = 1;

  private BulkComparison() {}

  /** Takes a topology, k, and loads such as {@code 16x256}: bytes, and broadcasts under way. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Simulator simulator = Simulator.create();
    Scenario plain =
        Scenario.on(Generators.topology(args[0]))
            .k(Integer.parseInt(args[1]))
            .protocol("broadcast")
            .build();
    int nodes = plain.topology().nodes().size();
    List<Contender> contenders =
        List.of(
            Contender.flood(simulator.assembler().assemble(plain)),
            Contender.nodes("broadcast", simulator, plain),
            Contender.nodes("bulk", simulator, plain.toBuilder().protocol("bulk").build()),
            new Contender("JGroups", nodes, meter -> new JGroupsNetwork(nodes, meter)));
    List<String> names = List.of(args).subList(2, args.length);
    List<NetworkBenchmark.Load> loads =
        names.stream()
            .map(name -> name.split("x", 2))
            .map(
                parts ->
                    new NetworkBenchmark.Load(
                        Integer.parseInt(parts[0]), Integer.parseInt(parts[1])))
            .toList();
    // Beside forty busy threads the compiler needs about a minute.
    List<NetworkBenchmark.Load> all =
        new ArrayList<>(List.of(loads.get(0), loads.get(loads.size() - 1), loads.get(0)));
    int warming = all.size() * contenders.size();
    all.addAll(loads);
    List<NetworkBenchmark.Row> rows = NetworkBenchmark.compare(contenders, all, SECONDS);
    for (int i = warming; i < rows.size(); i++) {
      FloodComparison.print(names.get((i - warming) / contenders.size()), rows.get(i));
    }
  }
}
