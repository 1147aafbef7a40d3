package io.menger.core.connectivity;

import io.menger.core.connectivity.Lengths.Pair;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Trades the links added to a c-connected graph for fewer or shorter ones that keep it so. */
final class LinkExchange {
  /** Edges that searches may visit at worst. Counting work, not time, keeps results the same. */
  private static final long BUDGET = 200_000_000;

  private static final int COMPARISON_COST = 50;

  /** A swap must gain more than rounding could, or two might undo each other for ever. */
  private static final double GAIN = 1 - 1e-9;

  private final GrowingGraph graph;
  private final int c;
  private final Lengths lengths;
  private final List<Pair> links = new ArrayList<>();
  private long spent;

  LinkExchange(GrowingGraph graph, int c, Lengths lengths, List<Pair> added) {
    this.graph = graph;
    this.c = c;
    this.lengths = lengths;
    added.forEach(link -> links.add(lengths.pair(link.low(), link.high())));
  }

  List<Pair> run(int lowerBound) {
    boolean changed = true;
    while (changed && spent < BUDGET) {
      changed = false;
      links.sort(Comparator.comparingDouble(Pair::length).reversed());
      for (int i = 0; i < links.size() && spent < BUDGET; i++) {
        Pair link = links.get(i);
        changed |=
            (links.size() > lowerBound && save(link))
                || (lengths != Lengths.EQUAL && shorten(link));
      }
    }
    return links;
  }

  /** Drops the link, or replaces it and another by one. */
  private boolean save(Pair link) {
    if (hasSpare(link.low()) && hasSpare(link.high()) && replace(List.of(link), List.of())) {
      return true;
    }
    for (int kept : List.of(link.low(), link.high())) {
      for (int i = 0; hasSpare(far(link, kept)) && i < links.size() && spent < BUDGET; i++) {
        Pair other = links.get(i);
        spent += COMPARISON_COST;
        for (int end : List.of(other.low(), other.high())) {
          if (!other.equals(link)
              && hasSpare(far(other, end))
              && graph.canJoin(kept, end)
              && replace(List.of(link, other), List.of(lengths.pair(kept, end)))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Slides one end of the link to a neighbour, or swaps ends with another link. */
  private boolean shorten(Pair link) {
    for (int kept : List.of(link.low(), link.high())) {
      int moved = far(link, kept);
      for (int neighbor : hasSpare(moved) ? graph.neighbors(moved) : new int[0]) {
        if (spent < BUDGET
            && graph.canJoin(kept, neighbor)
            && replaceIfShorter(List.of(link), List.of(lengths.pair(kept, neighbor)))) {
          return true;
        }
      }
    }
    for (int i = 0; i < links.size() && spent < BUDGET; i++) {
      Pair other = links.get(i);
      for (int end : List.of(other.low(), other.high())) {
        if (!other.equals(link)
            && graph.canJoin(link.low(), end)
            && graph.canJoin(link.high(), far(other, end))
            && replaceIfShorter(
                List.of(link, other),
                List.of(
                    lengths.pair(link.low(), end), lengths.pair(link.high(), far(other, end))))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean hasSpare(int vertex) {
    return graph.degree(vertex) > c;
  }

  private static int far(Pair link, int end) {
    return link.low() + link.high() - end;
  }

  private boolean replaceIfShorter(List<Pair> old, List<Pair> fresh) {
    spent += COMPARISON_COST;
    return total(fresh) < GAIN * total(old) && replace(old, fresh);
  }

  private static double total(List<Pair> pairs) {
    return pairs.stream().mapToDouble(Pair::length).sum();
  }

  /**
   * A small cut that a trade opens must separate the ends of a removed link, so only those pairs
   * are tested.
   */
  private boolean replace(List<Pair> old, List<Pair> fresh) {
    spent += graph.edgeCount();
    old.forEach(graph::remove);
    fresh.forEach(graph::add);
    if (old.stream().allMatch(link -> graph.hasPaths(link.low(), link.high(), c))) {
      links.removeAll(old);
      links.addAll(fresh);
      return true;
    }
    fresh.forEach(graph::remove);
    old.forEach(graph::add);
    return false;
  }
}
