package io.menger.benchmarks;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.SeededRandom;
import io.menger.api.Topology;
import io.menger.core.connectivity.Connectivity;
import io.menger.core.connectivity.ExploredGraph;
import io.menger.core.connectivity.ExploredGraph.Answer;
import io.menger.core.connectivity.PathNumber;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/**
 * Judges the tuple that arrives when a quarter, a half and three quarters of a graph are explored.
 * Tuples arrive as a flood brings them, and k is the most that the graph tolerates.
 */
public class PathNumberBenchmark extends GraphCase {
  private static final int STAGES = 3;

  private record Stage(
      ExploredGraph before,
      NodeId source,
      IdSet neighbors,
      Map<NodeId, IdSet> after,
      int pathNumber) {}

  private Topology topology;
  private int k;
  private List<NodeId> arrivals;
  private Stage[] stages;

  @Setup
  public void prepare() {
    topology = newGraph().toTopology();
    k = Connectivity.exact(topology).connectivity() - 1;
    arrivals = floodOrder();
    stages = new Stage[STAGES];
    Arrays.setAll(stages, i -> stageAt((i + 1) * arrivals.size() / (STAGES + 1)));
    Answers.requireSame("tuples accepted", arrivals.size(), wholeDiscovery().exploredCount());
  }

  /** Each next tuple is that of a random node which an earlier one names. */
  private List<NodeId> floodOrder() {
    SeededRandom random = new SeededRandom(1);
    Set<NodeId> order = new LinkedHashSet<>();
    List<NodeId> named = new ArrayList<>(List.of(topology.nodes().get(0)));
    while (!named.isEmpty()) {
      NodeId next = named.remove(random.nextInt(named.size()));
      if (order.add(next)) {
        named.addAll(topology.neighbors(next));
      }
    }
    return List.copyOf(order);
  }

  private Stage stageAt(int explored) {
    ExploredGraph before = explore(explored);
    NodeId source = arrivals.get(explored);
    IdSet neighbors = topology.neighbors(source);
    Map<NodeId, IdSet> after = explore(explored + 1).tuples();
    int pathNumber = PathNumber.of(after, k);
    Answers.requireSame("above k", pathNumber > k, before.check(source, neighbors) == Answer.ADDED);
    return new Stage(before, source, neighbors, after, pathNumber);
  }

  private ExploredGraph explore(int count) {
    ExploredGraph graph =
        new ExploredGraph(k, arrivals.get(0), topology.neighbors(arrivals.get(0)));
    for (NodeId source : arrivals.subList(1, count)) {
      graph.add(source, topology.neighbors(source));
    }
    return graph;
  }

  @Benchmark
  @OperationsPerInvocation(STAGES)
  public void check(Blackhole sink) {
    for (Stage stage : stages) {
      sink.consume(stage.before().check(stage.source(), stage.neighbors()));
    }
  }

  /** Checks and stores every tuple, from the first to the last. */
  @Benchmark
  public ExploredGraph wholeDiscovery() {
    return explore(arrivals.size());
  }

  @Benchmark
  @OperationsPerInvocation(STAGES)
  public void fromScratch(Blackhole sink) {
    for (Stage stage : stages) {
      sink.consume(PathNumber.of(stage.after(), k));
    }
  }

  @Benchmark
  @OperationsPerInvocation(STAGES)
  public void allPairs() {
    for (Stage stage : stages) {
      Answers.requireSame(
          "path_number", AllPairsPathNumber.of(stage.after(), k), stage.pathNumber());
    }
  }
}
