package io.menger.core.connectivity;

import io.menger.api.SeededRandom;
import io.menger.core.connectivity.Lengths.Pair;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Turns {@link OutsideEdges} into links, two ends to a link wherever it can. */
final class SplittingOff {
  private static final int FEWEST_CHOICES = 4;
  private static final int MOST_CHOICES = 64;
  private static final int LEAST_REACH = 300;

  private final GrowingGraph graph;
  private final Lengths lengths;
  private final OutsideEdges ends;
  private final SeededRandom random;
  private final List<Pair> links = new ArrayList<>();

  SplittingOff(GrowingGraph graph, int c, Lengths lengths, long seed) {
    this.graph = graph;
    this.lengths = lengths;
    random = new SeededRandom(seed);
    ends = new OutsideEdges(graph, c, random);
  }

  /** Adds links to the graph until it is c-connected, and returns them. */
  List<Pair> run() {
    int choices = FEWEST_CHOICES;
    for (int[] holders = ends.holders(); holders.length > 0; holders = ends.holders()) {
      List<Pair> candidates = candidates(holders, choices);
      int before = links.size();
      candidates.forEach(pair -> join(pair, true, true));
      boolean allTried = choices >= Math.min(MOST_CHOICES, holders.length);
      if (allTried && links.size() == before) {
        joinAtALoss(candidates, holders);
      }
      choices = Math.min(MOST_CHOICES, 2 * choices);
    }
    return links;
  }

  /** Adds the link if it can stand in for a loose end at either or both of its vertices. */
  private boolean join(Pair pair, boolean useLow, boolean useHigh) {
    int low = ends.at(pair.low());
    int high = ends.at(pair.high());
    if (low == 0 || high == 0 || !graph.canJoin(pair.low(), pair.high())) {
      return false;
    }
    graph.add(pair);
    ends.set(pair.low(), useLow ? low - 1 : low);
    ends.set(pair.high(), useHigh ? high - 1 : high);
    if ((!useLow || ends.sufficeAt(pair.low())) && (!useHigh || ends.sufficeAt(pair.high()))) {
      links.add(pair);
      return true;
    }
    graph.remove(pair);
    ends.set(pair.low(), low);
    ends.set(pair.high(), high);
    return false;
  }

  /** Adds links that use up only one loose end each, as the leaves of a star need. */
  private void joinAtALoss(List<Pair> candidates, int[] holders) {
    int before = links.size();
    // One such link may free the rest, which is worth a new look when few are left.
    int most = holders.length > MOST_CHOICES ? holders.length : 1;
    for (int i = 0; i < candidates.size() && links.size() < before + most; i++) {
      Pair pair = candidates.get(i);
      if (!join(pair, true, true) && !join(pair, true, false)) {
        join(pair, false, true);
      }
    }
    if (links.size() == before) {
      crossTightCut(holders[0]);
    }
  }

  /**
   * The last resort, which always makes progress: a link over the cut that the vertex is behind.
   */
  private void crossTightCut(int vertex) {
    int before = ends.at(vertex);
    ends.trim(vertex);
    if (ends.at(vertex) < before) {
      return;
    }
    Pair link =
        IntStream.range(0, graph.vertexCount())
            .filter(other -> graph.canJoin(vertex, other))
            .mapToObj(other -> lengths.pair(vertex, other))
            .sorted(Comparator.comparingDouble(Pair::length))
            .filter(pair -> ends.isBeyondTightCut(vertex, pair.low() + pair.high() - vertex))
            .findFirst()
            .orElseThrow();
    graph.add(link);
    links.add(link);
    ends.trim(vertex);
  }

  /** Returns links from each holder to its nearest few others, shortest first. */
  private List<Pair> candidates(int[] holders, int choices) {
    boolean equal = lengths == Lengths.EQUAL;
    // Near vertices are about as far from any third one, so a window in that order holds them.
    List<Integer> row =
        equal
            ? random.shuffled(Arrays.stream(holders).boxed().toList())
            : Arrays.stream(holders)
                .mapToObj(
                    v -> new Pair(v, v, v == holders[0] ? 0 : lengths.pair(holders[0], v).length()))
                .sorted(Comparator.comparingDouble(Pair::length))
                .map(Pair::low)
                .toList();
    int reach = equal ? choices : Math.max(LEAST_REACH, (int) Math.sqrt(holders.length));
    Set<Pair> candidates = new LinkedHashSet<>();
    for (int i = 0; i < row.size(); i++) {
      int vertex = row.get(i);
      row.subList(Math.max(0, i - reach), Math.min(row.size(), i + reach + 1)).stream()
          .filter(other -> graph.canJoin(vertex, other))
          .map(other -> lengths.pair(vertex, other))
          .sorted(Comparator.comparingDouble(Pair::length))
          .limit(choices)
          .forEach(candidates::add);
    }
    List<Pair> sorted = random.shuffled(candidates);
    sorted.sort(Comparator.comparingDouble(Pair::length));
    return sorted;
  }
}
