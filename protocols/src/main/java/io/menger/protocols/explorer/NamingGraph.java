package io.menger.protocols.explorer;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The arcs from each confirmed node to the nodes it names, as seen from one node.
 *
 * <p>Disjoint paths from here to a target are found backwards, by augmenting from the target to
 * distinct <em>roots</em>. The roots start as this node's neighbours, and any node that no k others
 * can cut off may join them, which keeps each search local. A search is O(k e) at worst.
 */
final class NamingGraph {
  private static final int FREE = -1;
  private static final int FIRST_LOOK = 32;

  private final List<NodeId> ids = new ArrayList<>();
  private final List<List<Integer>> namers = new ArrayList<>();
  private final List<Integer> unconfirmed = new ArrayList<>();
  private final BitSet roots = new BitSet();

  // The vertex after each one on its path towards the target, and the search's breadcrumbs.
  private final int[] successor;
  private final int[] enteredFrom;
  private final int[] leftFrom;

  NamingGraph(NodeId self, IdSet neighbors, Map<NodeId, IdSet> confirmed) {
    this(self, neighbors, confirmed::get, Integer.MAX_VALUE);
  }

  /** Creates the graph with the arcs out of only the nearest nodes, up to the given number. */
  private NamingGraph(
      NodeId self, IdSet neighbors, Function<NodeId, @Nullable IdSet> confirmed, int nearest) {
    Map<NodeId, Integer> index = new HashMap<>();
    neighbors.forEach(neighbor -> roots.set(vertex(neighbor, index)));
    // Breadth first, so that nodes join the roots outwards and only reachable ones get a vertex.
    for (int from = 0; from < Math.min(ids.size(), nearest); from++) {
      IdSet named = confirmed.apply(ids.get(from));
      if (named == null) {
        unconfirmed.add(from);
        continue;
      }
      for (NodeId id : named.without(self)) {
        namers.get(vertex(id, index)).add(from);
      }
    }
    successor = new int[ids.size() + 1];
    enteredFrom = new int[ids.size() + 1];
    leftFrom = new int[ids.size() + 1];
  }

  /**
   * Returns the admissible sources not yet confirmed, or nothing if every id is admissible. The
   * nearest few nodes usually show that it is, and then the rest are not looked at.
   */
  static Optional<IdSet> admissible(
      NodeId self, IdSet neighbors, Function<NodeId, @Nullable IdSet> confirmed, int paths) {
    for (int nearest = FIRST_LOOK; ; nearest *= 4) {
      NamingGraph graph = new NamingGraph(self, neighbors, confirmed, nearest);
      if (graph.ids.size() <= nearest) {
        return graph.admissible(paths);
      } else if (graph.isOpen(paths)) {
        return Optional.empty();
      }
    }
  }

  private boolean isOpen(int paths) {
    int anyStranger = ids.size();
    return hasPaths(anyStranger, unconfirmed, paths);
  }

  private int vertex(NodeId id, Map<NodeId, Integer> index) {
    return index.computeIfAbsent(
        id,
        fresh -> {
          ids.add(fresh);
          namers.add(new ArrayList<>());
          return ids.size() - 1;
        });
  }

  /** Returns the neighbours, and the nodes reached by this many disjoint paths of real arcs. */
  IdSet connected(int paths) {
    for (int vertex = 0; vertex < ids.size(); vertex++) {
      if (!roots.get(vertex) && hasPaths(vertex, namers.get(vertex), paths)) {
        roots.set(vertex);
      }
    }
    return IdSet.copyOf(roots.stream().mapToObj(ids::get).toList());
  }

  Optional<IdSet> admissible(int paths) {
    if (isOpen(paths)) {
      return Optional.empty();
    }
    // Nodes named by the same nodes share an answer, so thousands of invented ids cost one search.
    Map<List<Integer>, Boolean> answers = new HashMap<>();
    List<NodeId> admissible = new ArrayList<>();
    for (int source : unconfirmed) {
      Predicate<List<Integer>> test =
          by -> hasPaths(source, Stream.concat(by.stream(), unconfirmed.stream()).toList(), paths);
      if (roots.get(source) || answers.computeIfAbsent(namers.get(source), test::test)) {
        admissible.add(ids.get(source));
      }
    }
    return Optional.of(IdSet.copyOf(admissible));
  }

  private boolean hasPaths(int target, List<Integer> lastHops, int paths) {
    if (lastHops.size() < paths) {
      return false;
    }
    Arrays.fill(successor, FREE);
    int found = 0;
    while (found < paths && augment(target, lastHops)) {
      found++;
    }
    return found >= paths;
  }

  private boolean augment(int target, List<Integer> lastHops) {
    Arrays.fill(enteredFrom, FREE);
    Arrays.fill(leftFrom, FREE);
    Queue<Integer> queue = new ArrayDeque<>(List.of(target));
    while (!queue.isEmpty()) {
      int from = queue.remove();
      if (from != target && successor[from] != FREE) {
        enter(from, from, target, queue);
      }
      for (int vertex : from == target ? lastHops : namers.get(from)) {
        if (vertex != from
            && vertex != target
            && successor[vertex] != from
            && enter(vertex, from, target, queue)) {
          reroute(vertex, target);
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Steps into a vertex, and returns whether it is a free root. A used one leads to its successor.
   */
  private boolean enter(int vertex, int from, int target, Queue<Integer> queue) {
    if (enteredFrom[vertex] != FREE) {
      return false;
    }
    enteredFrom[vertex] = from;
    if (successor[vertex] == FREE && roots.get(vertex)) {
      return true;
    }
    int next = successor[vertex] == FREE ? vertex : successor[vertex];
    if (next != target && leftFrom[next] == FREE) {
      leftFrom[next] = vertex;
      queue.add(next);
    }
    return false;
  }

  private void reroute(int root, int target) {
    for (int vertex = root; ; ) {
      int from = enteredFrom[vertex];
      successor[vertex] = from == vertex ? FREE : from;
      if (from == target) {
        return;
      }
      vertex = leftFrom[from];
    }
  }
}
