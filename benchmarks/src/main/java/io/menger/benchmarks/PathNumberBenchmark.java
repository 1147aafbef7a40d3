package io.menger.benchmarks;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Topology;
import io.menger.core.connectivity.Connectivity;
import io.menger.core.connectivity.ExploredGraph;
import io.menger.core.connectivity.ExploredGraph.Answer;
import io.menger.core.connectivity.PathNumber;
import java.util.Arrays;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/**
 * Detector's check of a tuple, which is one node's list of neighbours. It is timed when a quarter,
 * a half and three quarters of a graph are explored, with the largest k that the graph tolerates.
 */
public class PathNumberBenchmark extends GraphCase {
  private static final int STAGES = 3;

  private record Stage(
      ExploredGraph before,
      NodeId source,
      IdSet neighbors,
      Map<NodeId, IdSet> after,
      int pathNumber) {}

  private int k;
  private Exploration exploration;
  private Stage[] stages;

  @Setup
  public void prepare() {
    Topology topology = newGraph().toTopology();
    k = Connectivity.exact(topology).connectivity() - 1;
    exploration = Exploration.of(topology);
    int tuples = exploration.arrivals().size();
    stages = new Stage[STAGES];
    Arrays.setAll(stages, i -> stageAt((i + 1) * tuples / (STAGES + 1)));
    Answers.requireSame("tuples accepted", tuples, wholeDiscovery().exploredCount());
  }

  private Stage stageAt(int explored) {
    ExploredGraph before = exploration.explore(k, explored);
    NodeId source = exploration.arrivals().get(explored);
    IdSet neighbors = exploration.topology().neighbors(source);
    Map<NodeId, IdSet> after = exploration.explore(k, explored + 1).tuples();
    int pathNumber = PathNumber.of(after, k);
    Answers.requireSame("above k", pathNumber > k, before.check(source, neighbors) == Answer.ADDED);
    return new Stage(before, source, neighbors, after, pathNumber);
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
    return exploration.explore(k, exploration.arrivals().size());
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
