package io.menger.adversaries;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.SeededRandom;
import io.menger.api.Topology;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;

/** Chooses whom one liar attacks, from its knowledge of the graph. */
final class Victims {
  /** Among fewer nodes than this, two pincers would be too close to each other. */
  private static final int LEAST_FAR_NEIGHBORS = 6;

  private final Topology graph;
  private final IdSet faulty;
  private final NodeId liar;
  private final Map<NodeId, Map<NodeId, Integer>> distances = new HashMap<>();

  Victims(Topology graph, IdSet faulty, NodeId liar) {
    this.graph = graph;
    this.faulty = faulty;
    this.liar = liar;
  }

  IdSet correct() {
    return graph.nodes().minus(faulty);
  }

  IdSet neighborsOf(NodeId node) {
    return graph.contains(node) ? graph.neighbors(node) : IdSet.of();
  }

  /** Returns whether a neighbour joined after the start, and so is in no plan. */
  boolean isNewcomer(NodeId peer) {
    return !faulty.contains(peer) && !neighborsOf(liar).contains(peer);
  }

  IdSet allNeighbors() {
    return neighborsOf(liar).minus(faulty);
  }

  /**
   * Draws between one and {@code most} correct neighbours. Junk fills a link between correct nodes
   * only by being relayed, and a node that has the junk from the liar discards relayed copies.
   */
  IdSet someNeighbors(SeededRandom dice, int most) {
    List<NodeId> all = dice.shuffled(allNeighbors());
    return IdSet.copyOf(all.subList(0, Math.min(all.size(), 1 + dice.nextInt(most))));
  }

  /**
   * Draws two correct neighbours that are far from a source, where its true copies have long sets,
   * and apart from each other. One would not do: junk fills only the links that lead away from it,
   * so it would still hear the source from both sides, and confirm.
   */
  IdSet pincers(NodeId source, SeededRandom dice) {
    List<NodeId> far = farthestFirst(source);
    far.retainAll(allNeighbors().without(source));
    if (far.isEmpty()) {
      return IdSet.of();
    }
    int share = far.size() / dice.pick(List.of(2, 3, 6));
    List<NodeId> farthest =
        far.subList(0, Math.min(far.size(), Math.max(share, LEAST_FAR_NEIGHBORS)));
    NodeId one = dice.nextBoolean() ? farthest.get(farthest.size() - 1) : dice.pick(farthest);
    return IdSet.of(
        one, farthestFirst(one).stream().filter(farthest::contains).findFirst().orElse(one));
  }

  /** Returns the correct neighbour that the most liars can reach, but not the source. */
  IdSet mostSurrounded(NodeId source) {
    return allNeighbors().without(source).stream()
        .min(Comparator.comparingInt(node -> -neighborsOf(node).filter(faulty::contains).size()))
        .map(IdSet::of)
        .orElse(IdSet.of());
  }

  /**
   * Returns the fewest neighbours from which the liar can confirm a source's broadcasts: the source
   * itself, or else the k+1 correct ones that are nearest to it.
   */
  IdSet informants(NodeId source, int k) {
    if (source.equals(liar) || neighborsOf(liar).contains(source)) {
      return IdSet.of(source);
    }
    return IdSet.copyOf(
        allNeighbors().stream()
            .sorted(Comparator.comparingInt(node -> distance(source, node)))
            .limit(k + 1L)
            .toList());
  }

  /** Draws a correct neighbour of a node, or returns the node if it has none. */
  NodeId behind(NodeId node, SeededRandom dice) {
    IdSet next = neighborsOf(node).minus(faulty);
    return next.isEmpty() ? node : dice.pick(next);
  }

  /** Returns the nodes that paths of correct nodes join to this one, which itself comes last. */
  List<NodeId> farthestFirst(NodeId node) {
    List<NodeId> nodes = new ArrayList<>(distancesFrom(node).keySet());
    Collections.reverse(nodes);
    return nodes;
  }

  /** Returns the length of the shortest path of correct nodes, or 0 if there is none. */
  int distance(NodeId from, NodeId to) {
    return distancesFrom(from).getOrDefault(to, 0);
  }

  private Map<NodeId, Integer> distancesFrom(NodeId start) {
    return distances.computeIfAbsent(start, this::search);
  }

  /** A node that joined later is not in the graph, and counts as next to every node. */
  private Map<NodeId, Integer> search(NodeId start) {
    Map<NodeId, Integer> found = new LinkedHashMap<>(Map.of(start, 0));
    Queue<NodeId> open = new ArrayDeque<>(List.of(start));
    while (!open.isEmpty()) {
      NodeId node = open.remove();
      int further = found.getOrDefault(node, 0) + 1;
      for (NodeId next : graph.contains(node) ? graph.neighbors(node) : correct()) {
        if (!faulty.contains(next) && found.putIfAbsent(next, further) == null) {
          open.add(next);
        }
      }
    }
    return found;
  }

  /** Returns the most bytes that a real node's id takes in a message. */
  int longestId() {
    return graph.nodes().stream().mapToInt(NodeId::encodedSize).max().orElse(0);
  }
}
