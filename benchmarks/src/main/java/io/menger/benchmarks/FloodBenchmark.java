package io.menger.benchmarks;

import io.menger.core.connectivity.CompactGraph;
import io.menger.core.plugin.Plugins;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Simulation;
import io.menger.core.simulation.Simulator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One flood from every node of a random regular graph: in the simulator, and in a bare loop. */
@State(Scope.Benchmark)
public class FloodBenchmark {
  private static final int DEGREE = 5;

  @Param("100")
  public int nodes;

  @Param({"rounds", "random"})
  public String scheduler;

  private CompactGraph graph;
  private Simulation.Builder<?> simulation;

  /** Returns the deliveries in one call: each node's number crosses each link both ways. */
  public static long deliveries(int nodes) {
    return (long) nodes * nodes * DEGREE;
  }

  @Setup
  public void prepare() {
    graph = GraphFamily.REGULAR.graph(nodes, DEGREE);
    Scenario scenario =
        Scenario.on(graph.toTopology()).protocol(NoOpFlood.NAME).scheduler(scheduler).build();
    simulation =
        Simulation.of(
            Simulator.create(Plugins.load().with(new NoOpFlood())).assembler().assemble(scenario));
  }

  @Benchmark
  public void simulated() {
    Answers.requireSame(
        "deliveries", deliveries(nodes), simulation.build().run().cost().messages());
  }

  @Benchmark
  public void bare() {
    long delivered =
        scheduler.equals("random") ? BareFlood.atRandom(graph) : BareFlood.inOrder(graph);
    Answers.requireSame("deliveries", deliveries(nodes), delivered);
  }

  @Benchmark
  public void packed() {
    Answers.requireSame(
        "deliveries", deliveries(nodes), BareFlood.packed(graph, scheduler.equals("random")));
  }
}
