package io.menger.core.connectivity;

import io.menger.api.SeededRandom;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Splits a graph of least degree c or more at many cuts of fewer than c vertices in one sweep. Each
 * vertex looks for a fan to a root's neighbourhood or to vertices that have one. If it has none,
 * its side of the cut is taken out.
 */
final class Splitter {
  /** How much to search again near a cut, for each arc of the removed side. */
  private static final int SECOND_LOOK = 4;

  /** A search that costs more for each such arc went far, and so would those round its cut. */
  private static final int LOCAL_WORK = 8;

  private final CompactGraph graph;
  private final int c;
  private final Consumer<int[]> parts;
  private final Fans fans;
  private final boolean[] gone;
  private final boolean[] target;
  private final boolean[] nearRoot;
  private final int[] queue;
  private final int[] lookedAt;
  private final Deque<Integer> due = new ArrayDeque<>();
  private int splits;

  private Splitter(CompactGraph graph, int c, Consumer<int[]> parts) {
    this.graph = graph;
    this.c = c;
    this.parts = parts;
    fans = Fans.on(graph, c).get();
    int n = graph.vertexCount();
    gone = new boolean[n];
    target = new boolean[n];
    nearRoot = new boolean[n];
    queue = new int[n];
    lookedAt = new int[n];
  }

  /**
   * Hands over smaller parts, each in ascending order, so that each c-connected subgraph is in one.
   * Returns false, with no parts, if the graph is c-connected.
   */
  static boolean split(CompactGraph graph, int c, SeededRandom random, Consumer<int[]> parts) {
    // Two vertices without an edge would then have c common neighbours.
    if (IntStream.range(0, graph.vertexCount())
        .allMatch(v -> 2L * graph.degree(v) >= graph.vertexCount() + c - 2L)) {
      return false;
    }
    Splitter splitter = new Splitter(graph, c, parts);
    // The end of a random edge is likely to lie in the largest part.
    return splitter.sweep(graph.adjacent[random.nextInt(graph.adjacent.length)])
        || splitter.splitThroughRoot();
  }

  private boolean sweep(int root) {
    fans.setTargetsAround(root, true);
    nearRoot[root] = true;
    Arrays.stream(graph.neighbors(root)).forEach(v -> nearRoot[v] = true);
    int[] order = IntStream.range(0, graph.vertexCount()).toArray();
    SweepOrder.shuffle(graph, order, 0);
    for (int v : order) {
      visit(v);
      while (!due.isEmpty()) {
        visit(due.pop());
      }
    }
    if (splits > 0) {
      parts.accept(IntStream.range(0, order.length).filter(v -> !gone[v]).toArray());
    }
    return splits > 0;
  }

  private void visit(int v) {
    if (gone[v] || target[v] || nearRoot[v]) {
      return;
    }
    if (fans.search(v, c) == c) {
      setTarget(v, true);
    } else {
      int[] cut = fans.cut();
      long work = fans.work();
      long arcs = splitOff(v, cut);
      if (work <= LOCAL_WORK * arcs) {
        lookAgainRound(cut, SECOND_LOOK * arcs);
      } else {
        // Each search through a hub that is no target costs its degree.
        Arrays.stream(cut).filter(border -> graph.degree(border) > arcs).forEach(due::push);
      }
    }
  }

  private void setTarget(int v, boolean is) {
    target[v] = is;
    fans.setTarget(v, is);
  }

  /** Any small cut that the sweep missed holds its root. */
  private boolean splitThroughRoot() {
    int[] cut = Connectivity.cutBelow(graph, c);
    for (int v = 0; cut != null && v < graph.vertexCount(); v++) {
      if (!gone[v] && Arrays.binarySearch(cut, v) < 0) {
        splitOff(v, cut);
      }
    }
    return cut != null;
  }

  /** Hands over what a vertex reaches without passing the cut, with the cut. Returns its arcs. */
  private long splitOff(int start, int[] cut) {
    splits++;
    long arcs = 0;
    int tail = 0;
    queue[tail++] = start;
    gone[start] = true;
    for (int head = 0; head < tail; head++) {
      int from = queue[head];
      fans.remove(from);
      arcs += graph.degree(from);
      for (int arc = graph.offsets[from]; arc < graph.offsets[from + 1]; arc++) {
        int v = graph.adjacent[arc];
        if (!gone[v] && Arrays.binarySearch(cut, v) < 0) {
          gone[v] = true;
          queue[tail++] = v;
        }
      }
    }
    int[] part = Arrays.copyOf(queue, tail + cut.length);
    System.arraycopy(cut, 0, part, tail, cut.length);
    Arrays.sort(part);
    parts.accept(part);
    return arcs;
  }

  /**
   * Searches again from the vertices near a cut, the cut's own first, because their paths may have
   * led through the removed side. Otherwise a graph that comes apart layer by layer would need a
   * sweep for each layer.
   */
  private void lookAgainRound(int[] cut, long arcs) {
    int tail = 0;
    for (int v : cut) {
      lookedAt[v] = splits;
      queue[tail++] = v;
    }
    long left = arcs;
    for (int head = 0; head < tail; head++) {
      int from = queue[head];
      if (graph.degree(from) > left || nearRoot[from]) {
        continue;
      }
      left -= graph.degree(from);
      if (target[from] && head >= cut.length) {
        due.push(from);
      }
      setTarget(from, false);
      for (int arc = graph.offsets[from]; arc < graph.offsets[from + 1]; arc++) {
        int v = graph.adjacent[arc];
        if (!gone[v] && lookedAt[v] != splits) {
          lookedAt[v] = splits;
          queue[tail++] = v;
        }
      }
    }
    Arrays.stream(cut).forEach(due::push);
  }
}
