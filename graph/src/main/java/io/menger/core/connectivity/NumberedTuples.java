package io.menger.core.connectivity;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * The tuples of an {@link ExploredGraph} on numbers, with the unexplored nodes as the targets of a
 * {@link FanSearch}. A search ends at any target, so only explored nodes need lists of neighbours,
 * and only {@link Shortcuts} changes those: they are appended to one array. A tuple is first
 * <i>staged</i> past its end, where it can be tested without a trace.
 */
final class NumberedTuples {
  private static final int UNKNOWN = -1;

  private final Map<NodeId, Integer> numbers = new HashMap<>();
  private int explored;

  // Vertex v's arcs run from starts[v] up to ends[v]; both are 0 while it is unexplored.
  private int[] starts = new int[8];
  private int[] ends = new int[8];
  private int[] timesNamed = new int[8];
  private int[] adjacent = new int[16];
  private int arcCount;
  private final FanSearch fans = new FanSearch(starts, ends, 0, adjacent);
  private final Shortcuts shortcuts = new Shortcuts(fans);

  private int stagedSource;
  private int stagedEnd;
  private int stagedNewIds;

  /** How many paths the search for the staged tuple has found, or 0. */
  private int stagedPaths;

  int unexploredCount() {
    return numbers.size() - explored;
  }

  /** Stages the tuple of a node that has none, and returns whether the others agree with it. */
  boolean stage(NodeId source, IdSet neighbors, Map<NodeId, IdSet> tuples) {
    reserve(neighbors.size());
    stagedSource = numberOf(source);
    stagedEnd = arcCount;
    stagedNewIds = 0;
    stagedPaths = 0;
    int namedBack = 0;
    for (int i = 0; i < neighbors.size(); i++) {
      int v = numberOf(neighbors.get(i));
      if (v == UNKNOWN) {
        stagedNewIds++;
        continue;
      }
      adjacent[stagedEnd++] = v;
      IdSet theirs = tuples.get(neighbors.get(i));
      if (theirs != null) {
        if (!theirs.contains(source)) {
          return false;
        }
        namedBack++;
      }
    }
    return namedBack == (stagedSource == UNKNOWN ? 0 : timesNamed[stagedSource]);
  }

  /**
   * Returns whether G′ stays t-connected with the staged tuple, given that it is now and that the
   * tuple names t nodes or more.
   */
  boolean stagedKeepsPaths(int t) {
    int unexplored = unexploredCount();
    if (stagedSource == UNKNOWN || stagedNewIds > 0) {
      // The unexplored nodes are a cut between what is new and what is explored.
      if (unexplored < t || stagedSource == UNKNOWN) {
        return unexplored >= t;
      }
    } else if (unexplored <= t) {
      return hasPathsToEachUnexplored(t);
    }
    int wanted = t - stagedNewIds;
    boolean enough = shortcuts.hasFan(stagedSource, arcCount, stagedEnd, wanted);
    stagedPaths = enough ? wanted : 0;
    return enough;
  }

  /** Scans the whole graph, which only the last t tuples do. */
  private boolean hasPathsToEachUnexplored(int t) {
    shortcuts.undo(Integer.MAX_VALUE);
    for (int v = 0; v < numbers.size(); v++) {
      if (v != stagedSource && starts[v] == ends[v]) {
        // In G′ its neighbours are those that name it, and the unexplored: targets already.
        setTargetsNaming(v, true);
        int paths = fans.search(stagedSource, arcCount, stagedEnd, t);
        setTargetsNaming(v, false);
        if (paths < t) {
          return false;
        }
      }
    }
    return true;
  }

  private void setTargetsNaming(int named, boolean target) {
    for (int v = 0; v < numbers.size(); v++) {
      for (int arc = starts[v]; arc < ends[v]; arc++) {
        if (adjacent[arc] == named) {
          fans.setTarget(v, target);
        }
      }
    }
  }

  /** Keeps the staged tuple. */
  void commit(NodeId source, IdSet neighbors) {
    if (stagedPaths > 0) {
      shortcuts.drawTogether(stagedSource, stagedPaths);
    }
    int v = stagedSource == UNKNOWN ? enter(source) : stagedSource;
    for (int i = 0; stagedEnd < arcCount + neighbors.size(); i++) {
      if (numberOf(neighbors.get(i)) == UNKNOWN) {
        adjacent[stagedEnd++] = enter(neighbors.get(i));
      }
    }
    starts[v] = arcCount;
    ends[v] = stagedEnd;
    while (arcCount < stagedEnd) {
      timesNamed[adjacent[arcCount++]]++;
    }
    fans.setTarget(v, false);
    explored++;
  }

  private int numberOf(NodeId id) {
    Integer number = numbers.get(id);
    return number == null ? UNKNOWN : number;
  }

  private int enter(NodeId id) {
    int v = numbers.size();
    numbers.put(id, v);
    fans.setTarget(v, true);
    return v;
  }

  private void reserve(int names) {
    int vertices = numbers.size() + names + 1;
    if (vertices > starts.length) {
      starts = Arrays.copyOf(starts, vertices + vertices / 2);
      ends = Arrays.copyOf(ends, starts.length);
      timesNamed = Arrays.copyOf(timesNamed, starts.length);
      fans.rebind(starts, ends, adjacent);
    }
    int arcs = arcCount + names;
    if (arcs > adjacent.length) {
      adjacent = Arrays.copyOf(adjacent, arcs + arcs / 2);
      fans.rebind(starts, ends, adjacent);
    }
  }
}
