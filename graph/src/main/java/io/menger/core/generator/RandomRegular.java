package io.menger.core.generator;

import io.menger.api.SeededRandom;
import io.menger.core.connectivity.CompactGraph;
import io.menger.core.connectivity.Connectivity;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Random regular graphs, close to uniform, by the method of Steger and Wormald (1999): join random
 * pairs of free edge ends, skipping loops and repeats. Where that gets stuck, an edge is switched
 * rather than starting again. A dense graph is drawn as its complement. A draw takes O(nd²).
 */
final class RandomRegular {
  private static final int MAX_DEGREE = 1_000;
  private static final int MISSES_BEFORE_SWITCH = 50;

  private final int n;
  private final int d;
  private final SeededRandom random;
  private final int[] adjacent;
  private final int[] degree;

  private RandomRegular(int n, int d, SeededRandom random) {
    this.n = n;
    this.d = d;
    this.random = random;
    adjacent = new int[n * d];
    degree = new int[n];
  }

  static CompactGraph generate(GeneratorSpec spec) {
    int n = spec.count("n", 2);
    int d = spec.count("d", n == 2 ? 1 : 2, Math.min(n - 1, MAX_DEGREE));
    spec.require(
        n % 2 == 0 || d % 2 == 0, "n and d cannot both be odd, since every edge has two ends");
    SeededRandom random = spec.random();
    while (true) {
      CompactGraph.Builder builder = spec.builder(n, (long) n * d / 2);
      if (d == 2) {
        // Few large draws would be one ring.
        List<Integer> ring = random.shuffled(IntStream.range(0, n).boxed().toList());
        IntStream.range(0, n).forEach(i -> builder.addEdge(ring.get(i), ring.get((i + 1) % n)));
      } else if (2 * d < n) {
        new RandomRegular(n, d, random).draw().addEdgesTo(builder);
      } else {
        new RandomRegular(n, n - 1 - d, random).draw().addComplementTo(builder);
      }
      CompactGraph graph = builder.build();
      if (Connectivity.isAtLeast(graph, d)) {
        return graph;
      }
    }
  }

  private RandomRegular draw() {
    int[] free = new int[n * d];
    Arrays.setAll(free, end -> end / d);
    int misses = 0;
    for (int left = free.length; left > 0; ) {
      int a = moveRandomTo(free, left - 1);
      int b = moveRandomTo(free, left - 2);
      if (join(a, b) || (++misses > MISSES_BEFORE_SWITCH && switchIn(a, b))) {
        left -= 2;
        misses = 0;
      }
    }
    return this;
  }

  private int moveRandomTo(int[] free, int last) {
    int picked = random.nextInt(last + 1);
    int vertex = free[picked];
    free[picked] = free[last];
    free[last] = vertex;
    return vertex;
  }

  private boolean canJoin(int a, int b) {
    return a != b && positionOf(a, b) < 0;
  }

  private boolean join(int a, int b) {
    if (!canJoin(a, b)) {
      return false;
    }
    adjacent[a * d + degree[a]++] = b;
    adjacent[b * d + degree[b]++] = a;
    return true;
  }

  /** Tries to replace a random edge x-y by a-x and b-y. */
  private boolean switchIn(int a, int b) {
    int x = random.nextInt(n);
    if (degree[x] == 0) {
      return false;
    }
    int y = adjacent[x * d + random.nextInt(degree[x])];
    if (!canJoin(a, x) || !canJoin(b, y)) {
      return false;
    }
    adjacent[positionOf(x, y)] = a;
    adjacent[positionOf(y, x)] = b;
    adjacent[a * d + degree[a]++] = x;
    adjacent[b * d + degree[b]++] = y;
    return true;
  }

  private int positionOf(int vertex, int neighbor) {
    for (int at = vertex * d; at < vertex * d + degree[vertex]; at++) {
      if (adjacent[at] == neighbor) {
        return at;
      }
    }
    return -1;
  }

  private void addEdgesTo(CompactGraph.Builder builder) {
    for (int at = 0; at < adjacent.length; at++) {
      if (at / d < adjacent[at]) {
        builder.addEdge(at / d, adjacent[at]);
      }
    }
  }

  private void addComplementTo(CompactGraph.Builder builder) {
    for (int a = 0; a < n; a++) {
      for (int b = a + 1; b < n; b++) {
        if (canJoin(a, b)) {
          builder.addEdge(a, b);
        }
      }
    }
  }
}
