package io.menger.core.connectivity;

import io.menger.api.SeededRandom;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Even's test (SIAM J. Comput. 4(3), 1975): a list of vertices is pairwise joined by t disjoint
 * paths exactly when the first t are, and each later one has a fan of t paths to earlier ones.
 * Lowering t at each failure gives the exact number in one sweep.
 *
 * <p>In a shuffled list the i-th vertex finds earlier ones among its nearest tn/i or so, which
 * makes a sweep O(n log n) at fixed degree on most graphs. The worst case is O((t² + n)tm).
 *
 * <p>The steps are independent, so a large graph's are dealt out to all cores. The earliest step
 * with the fewest paths wins, and its cut is unique, so the result does not depend on their number.
 */
final class EvenSweep {
  private static final int PARALLEL_FROM_EDGES = 10_000;
  private static final int LOOKAHEAD = 32;
  private static final int WORKER_BYTES_PER_VERTEX = 17;

  /** The fewest paths found, the step that found them and, unless the ends are adjacent, a cut. */
  static final class Bottleneck {
    final int paths;
    final int step;
    final int[] cut;

    Bottleneck(int paths, int step, int[] cut) {
      this.paths = paths;
      this.step = step;
      this.cut = cut;
    }
  }

  private final CompactGraph graph;
  private final int[] order;
  private final int bound;
  private int given;
  private int enough;
  private volatile boolean settled;

  /** Prepares to count the paths, up to {@code bound}, between the vertices in {@code order}. */
  EvenSweep(CompactGraph graph, int[] order, int bound) {
    this.graph = graph;
    this.order = order;
    this.bound = bound;
  }

  /** Takes for granted that no cut parts the first so many vertices from each other. */
  EvenSweep given(int count) {
    given = count;
    return this;
  }

  /** Stops at the first sign that there are fewer paths than the bound, however many fewer. */
  EvenSweep stopAtFirstFailure() {
    enough = bound - 1;
    return this;
  }

  /**
   * Deals the vertices from this position on into random levels, each √2 times the size of the one
   * before. That spreads the early ones as a full shuffle would, but a level keeps its order, so
   * one search runs near the last in memory. It deals the same way every time.
   */
  static void shuffle(int[] vertices, int from) {
    SeededRandom random = new SeededRandom(vertices.length);
    int[] dealt = Arrays.copyOfRange(vertices, from, vertices.length);
    byte[] levels = new byte[dealt.length];
    int[] next = new int[Long.SIZE + 1];
    for (int i = 0; i < dealt.length; i++) {
      long draw = random.nextLong() >>> Integer.SIZE;
      levels[i] = (byte) Long.numberOfLeadingZeros(draw * draw);
      next[levels[i]]++;
    }
    for (int level = 0, end = vertices.length; level < next.length; level++) {
      end -= next[level];
      next[level] = end;
    }
    for (int i = 0; i < dealt.length; i++) {
      vertices[next[levels[i]]++] = dealt[i];
    }
  }

  /** Returns the narrowest place, if it has fewer paths than the bound. */
  Optional<Bottleneck> run() {
    if (graph.edgeCount() < PARALLEL_FROM_EDGES) {
      return runShare(0, 1);
    }
    Runtime runtime = Runtime.getRuntime();
    long affordable = runtime.maxMemory() / 4 / WORKER_BYTES_PER_VERTEX / graph.vertexCount();
    return run((int) Math.max(1, Math.min(runtime.availableProcessors(), affordable)));
  }

  Optional<Bottleneck> run(int workers) {
    return IntStream.range(0, workers)
        .parallel()
        .mapToObj(worker -> runShare(worker, workers))
        .flatMap(Optional::stream)
        .min(Comparator.<Bottleneck>comparingInt(b -> b.paths).thenComparingInt(b -> b.step));
  }

  private Optional<Bottleneck> runShare(int worker, int workers) {
    FanSearch fans = new FanSearch(graph);
    Bottleneck narrowest = null;
    int wanted = bound;
    int step = given + worker;
    for (; step < Math.min(bound, order.length) && !settled; step += workers) {
      for (int earlier = 0; earlier < step && wanted > enough; earlier++) {
        if (order.length == graph.vertexCount() && graph.hasEdge(order[step], order[earlier])) {
          continue; // Over a whole graph, some pair without an edge is at least as narrow.
        }
        fans.setTargetsAround(order[earlier], true);
        int paths = fans.search(order[step], wanted);
        if (paths < wanted) {
          narrowest = narrowed(fans, paths, step);
          wanted = paths;
        }
        fans.setTargetsAround(order[earlier], false);
      }
    }
    for (int targets = 0; step < order.length && !settled; step += workers) {
      while (targets < step) {
        fans.setTarget(order[targets++], true);
      }
      if (step + LOOKAHEAD * workers < order.length) {
        fans.expect(order[step + LOOKAHEAD * workers]);
      }
      int paths = fans.search(order[step], wanted);
      if (paths < wanted) {
        narrowest = narrowed(fans, paths, step);
        wanted = paths;
      }
    }
    return Optional.ofNullable(narrowest);
  }

  private Bottleneck narrowed(FanSearch fans, int paths, int step) {
    if (paths <= enough) {
      settled = true;
    }
    return new Bottleneck(paths, step, fans.cut());
  }
}
