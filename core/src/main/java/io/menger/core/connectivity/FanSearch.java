package io.menger.core.connectivity;

import java.util.Arrays;

/**
 * Finds a <i>fan</i>: paths from one source to distinct targets that share only the source. Every
 * question in this package comes down to it.
 *
 * <p>It is a unit-capacity flow with the vertices split implicitly. One number per vertex holds the
 * whole flow: {@code before[v]} is the vertex before v on its path, or v itself if no path uses it.
 * A search that enters v always goes on from {@code before[v]}: from v if it is free, and otherwise
 * from the vertex whose path it has just taken over. So each vertex is entered once, not twice.
 *
 * <p>One breadth-first pass grows a tree from each unused neighbour of the source. The trees are
 * disjoint, so each can yield a path, and a tree stops growing when it does. t paths take at most t
 * passes, O(tm), but usually one or two that end at the nearest targets. Nothing is cleared or
 * allocated between searches. Not thread-safe.
 */
final class FanSearch {
  /** In {@link #before}: a target at which no path ends yet. */
  private static final int OPEN_TARGET = -1;

  private int[] starts;
  private int[] ends;
  private final int endShift;
  private int[] adjacent;

  private int[] before = {};
  private int[] enteredInPass = {};
  private int pass;

  // The queue: a vertex, the queue position it was reached from, and that of its tree's root.
  private int[] queue = {};
  private int[] parent = {};
  private int[] root = {};

  // Pairs of a vertex and its earlier value in before[], to take the paths out again.
  private int[] undo = new int[64];
  private int undoSize;

  private int source;

  FanSearch(CompactGraph graph) {
    this(graph.offsets, graph.offsets, 1, graph.adjacent);
  }

  /** Searches the graph in which the arcs of v run from starts[v] up to ends[v + endShift]. */
  FanSearch(int[] starts, int[] ends, int endShift, int[] adjacent) {
    this.endShift = endShift;
    rebind(starts, ends, adjacent);
  }

  /** Follows a graph that has grown. Targets stay, and new vertices are not targets. */
  void rebind(int[] grownStarts, int[] grownEnds, int[] grownAdjacent) {
    starts = grownStarts;
    ends = grownEnds;
    adjacent = grownAdjacent;
    int known = before.length;
    int count = ends.length - endShift;
    if (count > known) {
      before = Arrays.copyOf(before, count);
      for (int v = known; v < count; v++) {
        before[v] = v;
      }
      enteredInPass = new int[count];
      queue = new int[count];
      parent = new int[count];
      root = new int[count];
    }
  }

  /** Makes a vertex a target or an ordinary one. The last search's paths are lost. */
  void setTarget(int vertex, boolean target) {
    clearPaths();
    before[vertex] = target ? OPEN_TARGET : vertex;
  }

  /**
   * Sets a vertex and its neighbours as targets, or unsets them. A fan to them is as good as
   * disjoint paths to the vertex, which only an edge from the source can then reach.
   */
  void setTargetsAround(int vertex, boolean target) {
    setTarget(vertex, target);
    for (int arc = starts[vertex]; arc < ends[vertex + endShift]; arc++) {
      setTarget(adjacent[arc], target);
    }
  }

  /** Returns the size of the largest fan from a vertex, or {@code wanted} if that is less. */
  int search(int from, int wanted) {
    return search(from, starts[from], ends[from + endShift], wanted);
  }

  /** As {@link #search(int, int)}, for a source whose neighbours are in this range of arcs. */
  int search(int from, int firstArc, int endArc, int wanted) {
    clearPaths();
    source = from;
    int found = 0;
    while (found < wanted) {
      int more = augment(firstArc, endArc, wanted - found);
      if (more == 0) {
        break;
      }
      found += more;
    }
    return found;
  }

  /** Makes one pass, and returns the number of paths that it added. */
  private int augment(int firstArc, int endArc, int wanted) {
    int now = nextPass();
    int[] entered = enteredInPass;
    entered[source] = now;
    int found = 0;
    int tail = 0;
    for (int arc = firstArc; arc < endArc; arc++) {
      int v = adjacent[arc];
      entered[v] = now;
      if (before[v] == OPEN_TARGET) {
        link(v, source);
        if (++found == wanted) {
          return found;
        }
      } else if (before[v] != source) {
        queue[tail] = v;
        root[tail] = tail;
        parent[tail++] = 0;
      }
    }
    int roots = tail;
    for (int head = 0; head < tail; head++) {
      int tree = root[head];
      if (parent[tree] < 0) {
        continue;
      }
      int from = before[queue[head]];
      if (entered[from] != now) {
        // Entering a vertex from itself frees it, and takes over its path one step earlier.
        entered[from] = now;
        queue[tail] = from;
        parent[tail] = head;
        root[tail++] = tree;
      }
      for (int arc = starts[from], end = ends[from + endShift]; arc < end; arc++) {
        int v = adjacent[arc];
        if (entered[v] == now) {
          continue;
        }
        entered[v] = now;
        if (before[v] == OPEN_TARGET) {
          reroute(v, head, roots);
          if (++found == wanted) {
            return found;
          }
          parent[tree] = -1; // A root has no parent, so the place says whether its tree is done.
          break;
        }
        queue[tail] = v;
        parent[tail] = head;
        root[tail++] = tree;
      }
    }
    return found;
  }

  /** Adds the path that reached a target from this queue position. */
  private void reroute(int target, int position, int roots) {
    int v = target;
    for (int at = position; ; at = parent[at]) {
      link(v, before[queue[at]]);
      v = queue[at];
      if (at < roots) {
        link(v, source);
        return;
      }
    }
  }

  private void link(int vertex, int previous) {
    if (undoSize == undo.length) {
      undo = Arrays.copyOf(undo, 2 * undoSize);
    }
    undo[undoSize++] = vertex;
    undo[undoSize++] = before[vertex];
    before[vertex] = previous;
  }

  private void clearPaths() {
    for (int i = undoSize; i > 0; i -= 2) {
      before[undo[i - 2]] = undo[i - 1];
    }
    undoSize = 0;
  }

  private int nextPass() {
    if (pass == Integer.MAX_VALUE) {
      Arrays.fill(enteredInPass, 0);
      pass = 0;
    }
    return ++pass;
  }

  /** Returns the targets at which the last search's paths end. */
  int[] pathEnds() {
    int[] reached = new int[undoSize / 2];
    int count = 0;
    for (int i = 0; i < undoSize; i += 2) {
      if (undo[i + 1] == OPEN_TARGET) {
        reached[count++] = undo[i];
      }
    }
    return Arrays.copyOf(reached, count);
  }

  /** Returns the vertex before this one on its path. */
  int before(int vertex) {
    return before[vertex];
  }

  /**
   * After a search that fell short, returns the smallest cut between source and targets that is
   * nearest the source, in ascending order: on each path, the last vertex that could be entered.
   */
  int[] cut() {
    int[] cut = pathEnds();
    for (int i = 0; i < cut.length; i++) {
      while (enteredInPass[cut[i]] != pass) {
        cut[i] = before[cut[i]];
      }
    }
    Arrays.sort(cut);
    return cut;
  }
}
