package io.menger.benchmarks;

import io.menger.api.Topology;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Simulator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** A whole discovery of a random (2k+1)-regular graph, under the random scheduler. */
@State(Scope.Benchmark)
public class DiscoveryBenchmark {
  private static final Simulator SIMULATOR = Simulator.create();

  @Param({"detector", "explorer"})
  public String protocol;

  @Param("100")
  public int nodes;

  @Param("2")
  public int k;

  @Param("forge")
  public String adversary;

  private Scenario scenario;

  private static Scenario scenario(String protocol, int nodes, int k, String adversary) {
    Topology topology = GraphFamily.REGULAR.graph(nodes, 2 * k + 1).toTopology();
    return Scenario.on(topology).protocol(protocol).k(k).adversary(adversary).build();
  }

  /** Makes the same run untimed, checks that every property holds, and counts its messages. */
  public static long verifiedMessages(String protocol, int nodes, int k, String adversary) {
    Outcome outcome = SIMULATOR.run(scenario(protocol, nodes, k, adversary));
    Answers.requireSame("every property holds", true, outcome.verdict().holds());
    return outcome.cost().messages();
  }

  @Setup
  public void prepare() {
    scenario = scenario(protocol, nodes, k, adversary);
  }

  @Benchmark
  public void discover() {
    Answers.requireSame("the run ends", true, SIMULATOR.run(scenario).isQuiet());
  }
}
