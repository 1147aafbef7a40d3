package io.menger.core.connectivity;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds {@linkplain Fans fans} in a graph that is stored as adjacency lists.
 *
 * <p>It is a unit-capacity flow with the vertices split implicitly. A search that enters a free
 * vertex goes on from it. One that enters a vertex on a path takes over the rest of that path, and
 * goes on from the vertex before. Either way there is one choice, so a vertex is entered only once.
 *
 * <p>One breadth-first pass grows a tree from each unused neighbour of the source. The trees are
 * disjoint, so each can yield a path, and a tree stops growing when it does. t paths take at most t
 * passes, O(tm), but usually one that ends at the nearest targets. A search cleans up only what it
 * touched, and allocates nothing once warm. Not thread-safe.
 */
final class FanSearch implements Fans {
  // One byte of flags a vertex: a million of them still fit in a core's cache.
  private static final byte ENTERED = 1;
  private static final byte TARGET = 2;
  private static final byte ON_PATH = 4;
  private static final byte REMOVED = 8 | ENTERED;

  // A tree's outcome, unless that is the queue position of the target that it reached.
  private static final int GROWING = -1;
  private static final int SPENT = -2;

  private static final int NONE = -1;

  private int[] starts;
  private int[] ends;
  private final int endShift;
  private int[] adjacent;

  private byte[] flags = {};
  private int[] before = {};
  private int source = NONE;

  // The entered vertices, the position each was reached from and, once it is expanded, its tree.
  private int[] queue = {};
  private int[] parent = {};
  private int[] tree = {};
  private int queueSize;
  private long work;
  private int[] outcome = {};
  private int treeCount;

  // Each vertex that has been put on a path.
  private int[] used = new int[32];
  private int usedCount;

  private @Nullable ReadAhead readAhead;

  FanSearch(CompactGraph graph) {
    this(graph.offsets, graph.offsets, 1, graph.adjacent);
    readAhead = ReadAhead.ifWorthwhile(graph);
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
    int count = ends.length - endShift;
    if (count > flags.length) {
      clearQueue();
      flags = Arrays.copyOf(flags, count);
      before = new int[count];

      queue = new int[count];
      parent = new int[count];
      tree = new int[count];
    }
  }

  @Override
  public void setTarget(int vertex, boolean target) {
    if (flags[vertex] != REMOVED) {
      flags[vertex] = target ? TARGET : 0;
    }
  }

  @Override
  public void setTargetsAround(int vertex, boolean target) {
    setTarget(vertex, target);
    for (int arc = starts[vertex]; arc < ends[vertex + endShift]; arc++) {
      setTarget(adjacent[arc], target);
    }
  }

  @Override
  public void remove(int vertex) {
    clearQueue();
    clearPaths();
    flags[vertex] = REMOVED;
  }

  boolean isRemoved(int vertex) {
    return flags[vertex] == REMOVED;
  }

  /** Puts a removed vertex back, as an ordinary one. */
  void restore(int vertex) {
    flags[vertex] = 0;
  }

  /** Has one arc of a vertex lead elsewhere. It changes the graph's own array. */
  void redirect(int from, int old, int to) {
    int arc = starts[from];
    while (adjacent[arc] != old) {
      arc++;
    }
    adjacent[arc] = to;
  }

  @Override
  public int search(int from, int wanted) {
    return search(from, starts[from], ends[from + endShift], wanted);
  }

  /** As {@link #search(int, int)}, for a source whose neighbours are in this range of arcs. */
  int search(int from, int firstArc, int endArc, int wanted) {
    work = 0;
    if (countTargets(firstArc, endArc) >= wanted) {
      return wanted;
    }
    clearPaths();
    if (outcome.length < endArc - firstArc) {
      outcome = new int[2 * (endArc - firstArc)];
    }
    source = from;
    int found = 0;
    for (int more = 1; more > 0 && found < wanted; found += more) {
      layPaths();
      more = plantTrees(firstArc, endArc);
      if (found + more < wanted) {
        more += growTrees(wanted - found - more);
      }
      work += queueSize;
    }
    return Math.min(found, wanted);
  }

  @Override
  public long work() {
    return work;
  }

  private int countTargets(int firstArc, int endArc) {
    int sum = 0;
    for (int arc = firstArc; arc < endArc; arc++) {
      sum += flags[adjacent[arc]] & TARGET;
    }
    return sum / TARGET;
  }

  private void clearPaths() {
    while (usedCount > 0) {
      flags[used[--usedCount]] &= TARGET;
    }
    if (source != NONE) {
      flags[source] &= TARGET;
    }
    source = NONE;
    treeCount = 0;
  }

  /** Starts a pass with tree i at position i, and returns how many start on a target. */
  private int plantTrees(int firstArc, int endArc) {
    clearQueue();
    flags[source] |= ENTERED;
    treeCount = endArc - firstArc;
    queueSize = treeCount;
    int found = 0;
    for (int i = 0; i < treeCount; i++) {
      int v = adjacent[firstArc + i];
      int old = flags[v];
      outcome[i] = old == TARGET ? i : old == REMOVED || before(v) == source ? SPENT : GROWING;
      found += old == TARGET ? 1 : 0;
      flags[v] = (byte) (old | ENTERED);
      // Clearing the queue would bring a removed vertex back.
      queue[i] = old == REMOVED ? source : v;
      parent[i] = i;
      tree[i] = i;
    }
    return found;
  }

  private int growTrees(int wanted) {
    int found = 0;
    int tail = queueSize;
    int fetched = tail;
    for (int head = 0; head < tail && found < wanted; head++) {
      if (head == fetched) {
        fetched = readAheadInQueue(head, tail);
      }
      int own = tree[parent[head]];
      if (outcome[own] != GROWING) {
        continue;
      }
      tree[head] = own;
      int from = before(queue[head]);
      if ((flags[from] & ENTERED) == 0) {
        // Entering a vertex from itself frees it, and takes over its path one step earlier.
        flags[from] |= ENTERED;
        queue[tail] = from;
        parent[tail++] = head;
      }
      for (int arc = starts[from], end = ends[from + endShift]; arc < end; arc++) {
        int v = adjacent[arc];
        int old = flags[v];
        if ((old & ENTERED) != 0) {
          continue;
        }
        flags[v] = (byte) (old | ENTERED);
        queue[tail] = v;
        parent[tail++] = head;
        if (old == TARGET) {
          outcome[own] = tail - 1;
          found++;
          break;
        }
      }
    }
    queueSize = tail;
    return found;
  }

  /** Fetches the lists of the next batch in the queue, and returns where that ends. */
  private int readAheadInQueue(int head, int tail) {
    if (readAhead == null) {
      return Integer.MAX_VALUE;
    }
    int end = Math.min(tail, head + ReadAhead.BATCH);
    for (int at = head; at < end; at++) {
      readAhead.add(queue[at], outcome[tree[parent[at]]] == GROWING);
    }
    readAhead.fetch();
    return end;
  }

  @Override
  public void expect(int from) {
    for (int arc = starts[from]; readAhead != null && arc < ends[from + endShift]; arc++) {
      readAhead.add(adjacent[arc], (flags[adjacent[arc]] & TARGET) == 0);
    }
  }

  /** Records the paths that the last pass found. A search that takes one pass never needs to. */
  private void layPaths() {
    for (int i = 0; i < treeCount; i++) {
      if (outcome[i] >= 0) {
        for (int at = outcome[i]; at != i; at = parent[at]) {
          link(queue[at], before(queue[parent[at]]));
        }
        link(queue[i], source);
      }
    }
    treeCount = 0;
  }

  private void link(int vertex, int previous) {
    if ((flags[vertex] & ON_PATH) == 0) {
      if (usedCount == used.length) {
        used = Arrays.copyOf(used, 2 * usedCount);
      }
      used[usedCount++] = vertex;
      flags[vertex] |= ON_PATH;
    }
    before[vertex] = previous;
  }

  private void clearQueue() {
    for (int at = 0; at < queueSize; at++) {
      flags[queue[at]] &= TARGET | ON_PATH;
    }
    queueSize = 0;
  }

  /** Records the last search's paths, and returns the targets at which they end. */
  int[] pathEnds() {
    layPaths();
    return Arrays.stream(used, 0, usedCount).filter(v -> (flags[v] & TARGET) != 0).toArray();
  }

  /**
   * Returns the vertex before this one on a recorded path, or the vertex itself if it is on none.
   */
  int before(int vertex) {
    return (flags[vertex] & ON_PATH) == 0 ? vertex : before[vertex];
  }

  /** On each path, it is the last vertex that could be entered. */
  @Override
  public int[] cut() {
    int[] cut = pathEnds();
    for (int i = 0; i < cut.length; i++) {
      while ((flags[cut[i]] & ENTERED) == 0) {
        cut[i] = before[cut[i]];
      }
    }
    Arrays.sort(cut);
    return cut;
  }
}
