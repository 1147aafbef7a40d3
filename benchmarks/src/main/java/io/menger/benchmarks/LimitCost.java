package io.menger.benchmarks;

import io.menger.benchmarks.node.PrintedSamples;
import io.menger.core.connectivity.CompactGraph;
import java.io.IOException;
import java.util.List;
import java.util.function.LongSupplier;

/**
 * Prints what the care for limits costs where nobody lies, for {@code benchmarks/record}. This
 * build and release 1.1.0, which lacks that care, take {@link Turns}.
 */
public final class LimitCost {
  private LimitCost() {}

  /** Takes no arguments. */
  public static void main(String[] args) throws IOException, ReflectiveOperationException {
    for (List<Integer> size : List.of(List.of(300, 1), List.of(100, 2), List.of(60, 3))) {
      compare("explorer", "none", size.get(0), size.get(1));
    }
    compare("broadcast", "broadcast", 100, 2);
  }

  private static void compare(String protocol, String job, int nodes, int k)
      throws IOException, ReflectiveOperationException {
    CompactGraph graph = GraphFamily.REGULAR.graph(nodes, 2 * k + 1);
    LongSupplier now = Build.THIS.prepareApart(job + " " + k, graph);
    LongSupplier before = Build.RELEASE_1_1.prepareApart(job + " " + k, graph);
    String name = "`" + protocol + "`, n=" + nodes + ", k=" + k;
    PrintedSamples.print(name + "|time", Turns.medianRatio(now, before, 15, 31));
    PrintedSamples.print(name + "|messages", now.getAsLong() / (double) before.getAsLong());
  }
}
