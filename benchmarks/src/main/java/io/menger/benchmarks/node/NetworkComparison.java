package io.menger.benchmarks.node;

import io.menger.core.generator.Generators;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Simulator;
import io.menger.lab.throughput.Contender;
import io.menger.lab.throughput.NetworkBenchmark;
import io.menger.lab.throughput.NetworkBenchmark.Load;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Measures whole nodes beside a plain flood and JGroups, and prints the samples for {@code
 * benchmarks/record}.
 */
public final class NetworkComparison {
  /** A quarter of the default, since up to 24 logs share one disk. */
  private static final int LOG_MIB = 256;

  /** Logs are filled first, so that nodes delete old files as long-running ones do. */
  private static final long LOG_BYTES = (long) LOG_MIB << 20;

  /** The bare protocol keeps only this many broadcasts, so it is left out of heavier loads. */
  private static final int USUAL_UNDER_WAY = 256;

  private NetworkComparison() {}

  /** Takes the name of the section: {@code network} or {@code network-heavy}. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Load tiny = new Load(16, USUAL_UNDER_WAY);
    Load small = new Load(1_024, USUAL_UNDER_WAY);
    Scenario ten = scenario("prism:m=5", 1);
    if (args[0].equals("network")) {
      Scenario twelve = scenario("regular:n=12,d=5", 2);
      compare(twelve, 2, List.of(), List.of(new Load(65_536, 64)));
      compare(ten, 1, List.of(tiny), List.of(small, tiny));
    } else {
      Load manyTiny = new Load(16, 16_384);
      compare(ten, 2, List.of(manyTiny, small), List.of(manyTiny, new Load(1_024, 4_096)));
    }
  }

  private static Scenario scenario(String topology, int k) {
    return Scenario.on(Generators.topology(topology))
        .k(k)
        .protocol("broadcast")
        .set("log-mib", String.valueOf(LOG_MIB))
        .build();
  }

  /**
   * Has the networks take turns, and prints their samples.
   *
   * @param warmUps loads that are not printed, since the JIT compiler is slow on a busy machine
   */
  private static void compare(Scenario plain, double seconds, List<Load> warmUps, List<Load> loads)
      throws IOException, InterruptedException {
    Simulator simulator = Simulator.create();
    List<Load> all = Stream.concat(warmUps.stream(), loads.stream()).toList();
    List<Contender> contenders = new ArrayList<>();
    contenders.add(Contender.flood(simulator.assembler().assemble(plain)));
    if (all.stream().allMatch(load -> load.underWay() <= USUAL_UNDER_WAY)) {
      contenders.add(Contender.bare("bare", simulator, plain));
    }
    for (String protocol : List.of("broadcast", "bulk")) {
      Scenario run = plain.toBuilder().protocol(protocol).build();
      contenders.add(Contender.nodes(protocol, simulator, run).filledWith(LOG_BYTES));
    }
    int nodes = plain.topology().nodes().size();
    contenders.add(new Contender("JGroups", nodes, meter -> new JGroupsNetwork(nodes, meter)));

    List<NetworkBenchmark.Row> rows = NetworkBenchmark.compare(contenders, all, seconds);
    for (int i = warmUps.size() * contenders.size(); i < rows.size(); i++) {
      print(all.get(i / contenders.size()), rows.get(i));
    }
  }

  private static void print(Load load, NetworkBenchmark.Row row) {
    String name = load.bytes() + "x" + load.underWay() + " " + row.what();
    PrintedSamples.print(name + " per second", row.loaded().perSecond());
    PrintedSamples.print(name + " of flood", row.ofFlood());
    PrintedSamples.print(name + " loaded p50", row.loaded().medianMillis());
    PrintedSamples.print(name + " loaded p99", row.loaded().p99Millis());
    PrintedSamples.print(name + " alone p50", row.alone().medianMillis());
    PrintedSamples.print(name + " alone p99", row.alone().p99Millis());
  }
}
