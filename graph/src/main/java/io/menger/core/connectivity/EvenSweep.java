package io.menger.core.connectivity;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Even's test (SIAM J. Comput. 4(3), 1975): a list of vertices is pairwise joined by t disjoint
 * paths exactly when the first t are, and each later one has a fan of t paths to earlier ones.
 * Lowering t at each failure gives the exact number in one sweep.
 *
 * <p>In a shuffled list the i-th vertex finds earlier ones among its nearest tn/i or so, which
 * makes the fans O(n log n) at fixed degree on most graphs. They go first, since they find most
 * cuts, and the pairs then need fewer paths. The worst case is O((t² + n)tm).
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
    final long step;
    final int[] cut;

    Bottleneck(int paths, long step, int[] cut) {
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
  private volatile @Nullable Bottleneck narrowest;

  /** Prepares to count the paths, up to {@code bound}, between the vertices in {@code order}. */
  EvenSweep(CompactGraph graph, int[] order, int bound) {
    this.graph = graph;
    this.order = order;
    this.bound = bound;
  }

  /** Assumes that no small cut separates any two of the given number of first vertices. */
  EvenSweep given(int count) {
    given = count;
    return this;
  }

  /** Stops at the first sign that there are fewer paths than the bound, however many fewer. */
  EvenSweep stopAtFirstFailure() {
    enough = bound - 1;
    return this;
  }

  /** Returns the narrowest place, if it has fewer paths than the bound. */
  Optional<Bottleneck> run() {
    Runtime runtime = Runtime.getRuntime();
    long workers =
        graph.edgeCount() < PARALLEL_FROM_EDGES
            ? 1
            : Math.min(
                runtime.availableProcessors(),
                runtime.maxMemory() / 4 / WORKER_BYTES_PER_VERTEX / graph.vertexCount());
    return run((int) Math.max(1, workers), Fans.on(graph, bound));
  }

  Optional<Bottleneck> run(int workers, Supplier<Fans> searches) {
    if (workers == 1) {
      runShare(searches.get(), 0, 1);
    } else {
      IntStream.range(0, workers)
          .parallel()
          .forEach(worker -> runShare(searches.get(), worker, workers));
    }
    return Optional.ofNullable(narrowest);
  }

  private void runShare(Fans fans, int worker, int workers) {
    int targets = 0;
    for (int step = Math.max(given, bound) + worker; step < order.length; step += workers) {
      int wanted = wantedAt(step);
      if (wanted == 0) {
        return;
      }
      while (targets < step) {
        fans.setTarget(order[targets++], true);
      }
      if (step + LOOKAHEAD * workers < order.length) {
        fans.expect(order[step + LOOKAHEAD * workers]);
      }
      int paths = fans.search(order[step], wanted);
      if (paths < wanted) {
        narrow(new Bottleneck(paths, step, fans.cut()));
      }
    }
    while (targets > 0) {
      fans.setTarget(order[--targets], false);
    }
    for (int root = 0; root < Math.min(bound, order.length); root++) {
      if (root % workers == worker) {
        pairWithLater(fans, root);
      }
      fans.remove(order[root]);
    }
  }

  /**
   * Looks for a cut that holds all vertices before the root, and parts it from one of the first t.
   * The first that it parts finds the others that far on the root's side, so they are targets too.
   */
  private void pairWithLater(Fans fans, int root) {
    int end = Math.min(bound, order.length);
    long firstStep = order.length + (long) root * end;
    if (wantedAt(firstStep) <= root) {
      return;
    }
    fans.setTargetsAround(order[root], true);
    for (int later = root + 1; later < end; later++) {
      int wanted = wantedAt(firstStep + later) - root;
      // In a whole graph, some non-adjacent pair has no more paths than any adjacent pair.
      if (wanted > 0
          && later >= given
          && !(order.length == graph.vertexCount() && graph.hasEdge(order[root], order[later]))) {
        int paths = fans.search(order[later], wanted);
        if (paths < wanted) {
          IntStream cut =
              IntStream.concat(Arrays.stream(order, 0, root), Arrays.stream(fans.cut()));
          narrow(new Bottleneck(root + paths, firstStep + later, cut.sorted().toArray()));
        }
      }
      fans.setTarget(order[later], true);
    }
    fans.setTargetsAround(order[root], false);
    for (int later = root + 1; later < end; later++) {
      fans.setTarget(order[later], false);
    }
  }

  /** Returns how many paths a step must find not to matter: 0 if it cannot matter. */
  private int wantedAt(long step) {
    Bottleneck known = narrowest;
    if (known == null) {
      return bound;
    }
    return known.paths <= enough ? 0 : known.paths + (step < known.step ? 1 : 0);
  }

  private synchronized void narrow(Bottleneck found) {
    if (found.paths < wantedAt(found.step)) {
      narrowest = found;
    }
  }
}
