package io.menger.benchmarks.node;

import io.menger.core.generator.Generators;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Simulator;
import io.menger.lab.throughput.Contender;
import io.menger.lab.throughput.NetworkBenchmark;
import java.io.IOException;
import java.util.List;

/** Measures whole nodes with {@code bulk} beside their peers, and prints the samples. */
public final class BulkComparison {
  /** A quarter of the default, since up to 24 logs share one disk. */
  private static final int LOG_MIB = 256;

  /** A full log deletes as it writes, and reuses the memory that this frees. */
  private static final long LOG_BYTES = (long) LOG_MIB << 20;

  private BulkComparison() {}

  /**
   * Takes a topology, k, the seconds of a turn, how many of the loads only warm up, and loads such
   * as {@code 16x256}: bytes, and broadcasts under way.
   */
  public static void main(String[] args) throws IOException, InterruptedException {
    Simulator simulator = Simulator.create();
    Scenario plain =
        Scenario.on(Generators.topology(args[0]))
            .k(Integer.parseInt(args[1]))
            .protocol("broadcast")
            .set("log-mib", String.valueOf(LOG_MIB))
            .build();
    int nodes = plain.topology().nodes().size();
    List<Contender> contenders =
        List.of(
            Contender.flood(simulator.assembler().assemble(plain)),
            Contender.nodes("broadcast", simulator, plain).filledWith(LOG_BYTES),
            Contender.nodes("bulk", simulator, plain.toBuilder().protocol("bulk").build())
                .filledWith(LOG_BYTES),
            new Contender("JGroups", nodes, meter -> new JGroupsNetwork(nodes, meter)));
    List<String> names = List.of(args).subList(4, args.length);
    List<NetworkBenchmark.Load> loads =
        names.stream()
            .map(name -> name.split("x", 2))
            .map(
                parts ->
                    new NetworkBenchmark.Load(
                        Integer.parseInt(parts[0]), Integer.parseInt(parts[1])))
            .toList();
    List<NetworkBenchmark.Row> rows =
        NetworkBenchmark.compare(contenders, loads, Double.parseDouble(args[2]));
    for (int i = Integer.parseInt(args[3]) * contenders.size(); i < rows.size(); i++) {
      FloodComparison.print(names.get(i / contenders.size()), rows.get(i));
    }
  }
}
