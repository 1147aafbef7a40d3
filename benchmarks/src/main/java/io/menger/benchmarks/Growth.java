package io.menger.benchmarks;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.benchmarks.node.PrintedSamples;
import io.menger.core.connectivity.CompactGraph;
import io.menger.core.connectivity.Hardening;
import io.menger.core.connectivity.LargestSubgraph;
import io.menger.core.connectivity.PathNumber;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.LongSupplier;

/**
 * Times the kernel's other jobs on each hard graph, and on one of the same family with four times
 * the links. It prints the samples for {@code benchmarks/record}.
 */
public final class Growth {
  private static final long NANOS_PER_SAMPLE = TimeUnit.MILLISECONDS.toNanos(400);

  private final String label;
  private final CompactGraph small;
  private final CompactGraph large;

  private Growth(HardFamily family, int nodes, int degree) {
    label = family.label(nodes, degree);
    small = family.graph(nodes, degree);
    large = family.graph((family == HardFamily.DENSE ? 2 : 4) * nodes, degree);
  }

  /** Takes no arguments. */
  public static void main(String[] args) {
    new Growth(HardFamily.TWO_RINGS, 1_000, 40).printJobs(2, 20, 4);
    new Growth(HardFamily.RING, 1_000, 20).printJobs(19, 20, 21);
    new Growth(HardFamily.SHUFFLED_RING, 8_000, 2).printJobs(1, 2, 3);
    // A dense graph's connectivity doubles with its size, so no goal suits both sizes.
    new Growth(HardFamily.DENSE, 200, 0).printJobs(50, 70, 0);
    new Growth(HardFamily.MESH, 2_000, 20).printJobs(2, 12, 12);
    new Growth(HardFamily.LOPSIDED, 2_000, 20).printJobs(2, 10, 10);
    new Growth(HardFamily.HUBS, 2_000, 5).printJobs(4, 5, 6);
    new Growth(HardFamily.CORE, 8_000, 3).printJobs(2, 3, 4);
    new Growth(HardFamily.NECKLACE, 8_000, 4).printJobs(1, 3, 3);
    new Growth(HardFamily.ONION, 4_000, 4).printJobs(1, 3, 3);
  }

  /**
   * Prints the samples of every job.
   *
   * @param k a number of faults that the graph survives
   * @param part the connectivity of the subgraph to look for
   * @param goal the connectivity to harden the graph to, or 0 to leave that job out
   */
  private void printJobs(int k, int part, int goal) {
    print("path-number", Growth::pathNumber);
    print("detector " + k, graph -> detector(graph, k));
    print("largest " + part, graph -> () -> LargestSubgraph.of(graph, part).size());
    if (goal > 0) {
      print("harden " + goal, graph -> () -> Hardening.of(graph, goal).lowerBound());
    }
  }

  private void print(String name, Function<CompactGraph, LongSupplier> job) {
    PrintedSamples.print(label + "|" + name + "|large", leastNanos(job.apply(large)));
    PrintedSamples.print(label + "|" + name + "|small", leastNanos(job.apply(small)));
  }

  private static LongSupplier pathNumber(CompactGraph graph) {
    Exploration exploration = Exploration.of(graph.toTopology());
    Map<NodeId, IdSet> tuples = new TreeMap<>();
    exploration.arrivals().stream()
        .limit(graph.vertexCount() / 2)
        .forEach(node -> tuples.put(node, exploration.topology().neighbors(node)));
    return () -> PathNumber.of(tuples, 1);
  }

  private static LongSupplier detector(CompactGraph graph, int k) {
    Exploration exploration = Exploration.of(graph.toTopology());
    return () -> exploration.explore(k, exploration.arrivals().size()).exploredCount();
  }

  private static double leastNanos(LongSupplier work) {
    double least = Double.MAX_VALUE;
    for (long began = System.nanoTime(); System.nanoTime() - began < NANOS_PER_SAMPLE; ) {
      least = Math.min(least, Turns.nanos(work));
    }
    return least;
  }
}
