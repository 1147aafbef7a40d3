package io.menger.benchmarks;

import io.menger.api.SeededRandom;
import io.menger.core.connectivity.CompactGraph;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Graphs that are hard for one step or another of the connectivity kernel. */
public enum HardFamily {
  /** Two Harary graphs joined by 3 edges: the least degree is far above the connectivity. */
  TWO_RINGS,
  /** A Harary graph, half of whose paths must go all the way round side by side. */
  RING,
  /** A Harary graph whose nodes are numbered at random. */
  SHUFFLED_RING,
  /** A random graph in which each possible edge is present with probability one half. */
  DENSE,
  /** A random regular graph. */
  REGULAR,
  /** Random points in a torus, with about this degree. */
  MESH,
  /** A random regular graph, and a clique that hangs on it by 3 edges. */
  LOPSIDED,
  /** As many hubs as the degree, and other nodes that are linked only to the hubs. */
  HUBS,
  /** A row of cliques joined by matchings. */
  CHAIN,
  /** Cliques whose nodes each have one random link to another. */
  CLIQUES,
  /** Preferential attachment, like the core of a real network. */
  CORE,
  /** A ring of cliques, each of which shares a node with the next. */
  NECKLACE,
  /** A row of cliques. Only the last can be cut off, and then the one before it, and so on. */
  ONION;

  /** Returns what the tables call a member. A degree of 0 is left out. */
  public String label(int nodes, int degree) {
    String family = name().toLowerCase(Locale.ROOT).replace('_', ' ');
    return String.format(Locale.ROOT, "%s, n=%,d", family, nodes)
        + (degree > 0 ? ", d=" + degree : "");
  }

  /** Returns the member with about this many nodes and this least degree. */
  public CompactGraph graph(int nodes, int degree) {
    SeededRandom random = new SeededRandom(1);
    int clique = degree + 1;
    int n =
        this == CLIQUES || this == ONION
            ? nodes / clique * clique
            : this == NECKLACE ? nodes / degree * degree : nodes;
    CompactGraph.Builder graph = CompactGraph.builder(n);
    switch (this) {
      case RING -> {
        return GraphFamily.HARARY.graph(n, degree);
      }
      case REGULAR -> {
        return GraphFamily.REGULAR.graph(n, degree);
      }
      case CHAIN -> {
        return GraphFamily.CHAIN.graph(n, degree);
      }
      case SHUFFLED_RING -> addRing(graph, degree, shuffled(n, random));
      case TWO_RINGS -> {
        addRing(graph, degree, IntStream.range(0, n / 2).toArray());
        addRing(graph, degree, IntStream.range(n / 2, n).toArray());
        IntStream.range(0, 3).forEach(i -> graph.addEdge(i * n / 6, n / 2 + i * n / 6));
      }
      case DENSE -> {
        for (int a = 0; a < n; a++) {
          for (int b = 0; b < a; b++) {
            if (random.nextBoolean()) {
              graph.addEdge(a, b);
            }
          }
        }
      }
      case MESH -> addMesh(graph, n, degree, random);
      case LOPSIDED -> {
        GraphFamily.REGULAR.graph((n - clique) / 2 * 2, degree).forEachEdge(graph::addEdge);
        addClique(graph, (n - clique) / 2 * 2, n, n);
        IntStream.range(0, 3).forEach(i -> graph.addEdge(i, n - 1 - i));
      }
      case HUBS ->
          IntStream.range(0, degree)
              .forEach(
                  hub ->
                      IntStream.range(0, n - degree).forEach(v -> graph.addEdge(v, n - 1 - hub)));
      case CLIQUES -> {
        int[] ends = shuffled(n, random);
        IntStream.range(0, n / clique)
            .forEach(i -> addClique(graph, i * clique, (i + 1) * clique, n));
        IntStream.range(0, n / 2).forEach(i -> graph.addEdge(ends[2 * i], ends[2 * i + 1]));
      }
      case CORE -> addCore(graph, n, degree, random);
      case NECKLACE ->
          IntStream.range(0, n / degree)
              .forEach(i -> addClique(graph, i * degree, i * degree + clique, n));
      case ONION -> {
        for (int first = 0; first < n; first += clique) {
          addClique(graph, first, first + clique, n);
          // Each clique has a link to each of the two before it, so three links cross each gap.
          for (int back = 1; back <= 2; back++) {
            graph.addEdge(first + back - 1, Math.max(0, first - back * clique) + 1 + back);
          }
        }
      }
    }
    return graph.build();
  }

  private static int[] shuffled(int n, SeededRandom random) {
    return random.shuffled(IntStream.range(0, n).boxed().toList()).stream()
        .mapToInt(v -> v)
        .toArray();
  }

  private static void addRing(CompactGraph.Builder graph, int degree, int[] labels) {
    GraphFamily.HARARY
        .graph(labels.length, degree)
        .forEachEdge((a, b) -> graph.addEdge(labels[a], labels[b]));
  }

  private static void addClique(CompactGraph.Builder graph, int from, int to, int n) {
    for (int a = from; a < to; a++) {
      for (int b = from; b < a; b++) {
        graph.addEdge(a % n, b);
      }
    }
  }

  private static void addMesh(CompactGraph.Builder graph, int n, int degree, SeededRandom random) {
    double reach = Math.sqrt(degree / (Math.PI * n));
    double[] xs = DoubleStream.generate(random::nextDouble).limit(n).sorted().toArray();
    double[] ys = DoubleStream.generate(random::nextDouble).limit(n).toArray();
    for (int a = 0; a < n; a++) {
      for (int b = (a + 1) % n; b != a && (xs[b] - xs[a] + 1) % 1 < reach; b = (b + 1) % n) {
        double across = Math.abs(ys[a] - ys[b]);
        if (Math.hypot((xs[b] - xs[a] + 1) % 1, Math.min(across, 1 - across)) < reach) {
          graph.addEdge(a, b);
        }
      }
    }
  }

  private static void addCore(CompactGraph.Builder graph, int n, int degree, SeededRandom random) {
    addClique(graph, 0, degree + 1, n);
    int[] ends = new int[2 * degree * n];
    int count = 0;
    while (count <= degree) {
      ends[count] = count++;
    }
    for (int v = degree + 1; v < n; v++) {
      Set<Integer> chosen = new TreeSet<>();
      while (chosen.size() < degree) {
        chosen.add(ends[random.nextInt(count)]);
      }
      for (int old : chosen) {
        graph.addEdge(v, old);
        ends[count++] = old;
        ends[count++] = v;
      }
    }
  }
}
