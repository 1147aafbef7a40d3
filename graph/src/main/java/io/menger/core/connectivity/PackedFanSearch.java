package io.menger.core.connectivity;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Finds wide fans, 64 vertices at a time. Where many paths must run side by side, the trees of a
 * {@link FanSearch} block each other, and each path costs a pass.
 *
 * <p>Vertices are split as there, which makes a fan a bipartite matching: each vertex is matched to
 * the one before it on its path, or else to itself. A phase, after Hopcroft and Karp, lays the
 * graph out in layers and then goes down them from each unused neighbour of the source. It always
 * takes the lowest number, which on a {@link PackedGraph} keeps paths from crossing.
 */
final class PackedFanSearch implements Fans {
  private static final int NONE = -1;

  /** An edge spans at most one layer, so it is enough to know each layer's number modulo three. */
  private static final int LAYERS = 3;

  private final PackedGraph graph;
  private final int[] starts;
  private final int[] words;
  private final long[] masks;

  private final long[] targets;
  private final long[] removed;

  /** The targets at which no path ends yet. */
  private final long[] open;

  /** The source, and those of its neighbours at which a path begins. */
  private final long[] spent;

  private final long[] seen;
  private final long[][] layers;
  private final int[] before;
  private int source = NONE;

  private final int[] queue;
  private int queueSize;
  private int roots;
  private long work;

  // The path being tried, and how far along its row each of its vertices has got.
  private int[] stack = new int[32];
  private int[] cursors = new int[32];

  /** Each vertex that has been put on a path, past its beginning. */
  private int[] used = new int[32];

  private int usedCount;

  PackedFanSearch(PackedGraph graph) {
    this.graph = graph;
    starts = graph.starts;
    words = graph.words;
    masks = graph.masks;
    int n = graph.vertexAt.length;
    int length = (n + 63) >>> 6;
    targets = new long[length];
    removed = new long[length];
    open = new long[length];
    spent = new long[length];
    seen = new long[length];
    layers = new long[LAYERS][length];
    before = new int[n];
    Arrays.setAll(before, v -> v);
    queue = new int[n];
  }

  @Override
  public void setTarget(int vertex, boolean target) {
    int v = graph.numberOf[vertex];
    setTargets(v >>> 6, 1L << v, target);
  }

  @Override
  public void setTargetsAround(int vertex, boolean target) {
    int v = graph.numberOf[vertex];
    for (int entry = starts[v]; entry < starts[v + 1]; entry++) {
      setTargets(words[entry], masks[entry], target);
    }
  }

  private void setTargets(int word, long bits, boolean target) {
    targets[word] = target ? targets[word] | (bits & ~removed[word]) : targets[word] & ~bits;
    open[word] = targets[word];
  }

  @Override
  public void remove(int vertex) {
    int v = graph.numberOf[vertex];
    setTarget(vertex, false);
    removed[v >>> 6] |= 1L << v;
    seen[v >>> 6] |= 1L << v;
  }

  @Override
  public int search(int from, int wanted) {
    clearLayers();
    clearPaths();
    work = 0;
    source = graph.numberOf[from];
    int found = takeNeighbors();
    found += takeSecondNeighbors(wanted - found);
    while (found < wanted && layOut(wanted - found)) {
      for (int root = 0; root < roots && found < wanted; root++) {
        found += descend(queue[root]) ? 1 : 0;
      }
    }
    return Math.min(found, wanted);
  }

  @Override
  public long work() {
    return work;
  }

  private int takeNeighbors() {
    open[source >>> 6] &= ~(1L << source);
    spent[source >>> 6] = 1L << source;
    int found = 0;
    for (int entry = starts[source]; entry < starts[source + 1]; entry++) {
      long near = masks[entry] & open[words[entry]];
      open[words[entry]] ^= near;
      spent[words[entry]] |= near;
      found += Long.bitCount(near);
    }
    return found;
  }

  /** On a dense graph this is usually all that is needed. */
  private int takeSecondNeighbors(int wanted) {
    int found = 0;
    for (int entry = starts[source]; entry < starts[source + 1] && found < wanted; entry++) {
      for (long bits = unusedNeighbors(entry); bits != 0 && found < wanted; bits &= bits - 1) {
        stack[0] = lowest(words[entry], bits);
        found += finish(0) ? 1 : 0;
      }
    }
    return found;
  }

  private long unusedNeighbors(int entry) {
    return masks[entry] & ~spent[words[entry]] & ~removed[words[entry]];
  }

  private static int lowest(int word, long bits) {
    return word << 6 | Long.numberOfTrailingZeros(bits);
  }

  /**
   * Lays out whole layers until they hold so many open targets, and returns whether they hold one.
   */
  private boolean layOut(int wanted) {
    clearLayers();
    for (int entry = starts[source]; entry < starts[source + 1]; entry++) {
      seen[words[entry]] |= masks[entry];
      enqueue(words[entry], unusedNeighbors(entry));
    }
    roots = queueSize;
    int reached = 0;
    for (int head = 0, depth = 1; head < queueSize && reached < wanted; depth++) {
      long[] layer = layers[depth % LAYERS];
      for (int end = queueSize; head < end; head++) {
        int v = queue[head];
        if ((open[v >>> 6] & 1L << v) == 0) {
          reached += expand(before[v], layer);
        }
      }
    }
    work += queueSize;
    return reached > 0;
  }

  /** Adds a row's new vertices to a layer, and returns how many are open targets. */
  private int expand(int from, long[] layer) {
    int reached = 0;
    for (int entry = starts[from], end = starts[from + 1]; entry < end; entry++) {
      int word = words[entry];
      long fresh = masks[entry] & ~seen[word];
      if (fresh != 0) {
        seen[word] |= fresh;
        layer[word] |= fresh;
        reached += Long.bitCount(fresh & open[word]);
        enqueue(word, fresh);
      }
    }
    return reached;
  }

  private void enqueue(int word, long bits) {
    for (long left = bits; left != 0; left &= left - 1) {
      queue[queueSize++] = lowest(word, left);
    }
  }

  /** Looks down the layers for one more path. No vertex is tried twice in a phase. */
  private boolean descend(int root) {
    int depth = -1;
    for (int next = root; next != NONE; ) {
      if (++depth == stack.length) {
        stack = Arrays.copyOf(stack, 2 * depth);
        cursors = Arrays.copyOf(cursors, 2 * depth);
      }
      stack[depth] = next;
      cursors[depth] = starts[before[next]];
      if (finish(depth)) {
        return true;
      }
      while (depth >= 0 && (next = takeNext(depth)) == NONE) {
        depth--;
      }
    }
    return false;
  }

  private int takeNext(int depth) {
    long[] layer = layers[(depth + 1) % LAYERS];
    for (int entry = cursors[depth], end = starts[before[stack[depth]] + 1]; entry < end; entry++) {
      long bits = masks[entry] & layer[words[entry]];
      if (bits != 0) {
        layer[words[entry]] ^= Long.lowestOneBit(bits);
        cursors[depth] = entry;
        return lowest(words[entry], bits);
      }
    }
    return NONE;
  }

  /** Lays the path on the stack, if one more step takes it to an open target. */
  private boolean finish(int depth) {
    int from = before[stack[depth]];
    for (int entry = starts[from], end = starts[from + 1]; entry < end; entry++) {
      long bits = masks[entry] & open[words[entry]];
      if (bits != 0) {
        open[words[entry]] ^= Long.lowestOneBit(bits);
        link(lowest(words[entry], bits), from);
        for (int at = depth; at > 0; at--) {
          link(stack[at], before[stack[at - 1]]);
        }
        spent[stack[0] >>> 6] |= 1L << stack[0];
        return true;
      }
    }
    return false;
  }

  private void link(int vertex, int previous) {
    if (usedCount == used.length) {
      used = Arrays.copyOf(used, 2 * usedCount);
    }
    used[usedCount++] = vertex;
    before[vertex] = previous;
  }

  private void clearLayers() {
    if (queueSize > seen.length) {
      System.arraycopy(removed, 0, seen, 0, seen.length);
      for (long[] layer : layers) {
        Arrays.fill(layer, 0);
      }
    } else {
      for (int at = 0; at < queueSize; at++) {
        int word = queue[at] >>> 6;
        seen[word] = removed[word];
        for (long[] layer : layers) {
          layer[word] = 0;
        }
      }
    }
    queueSize = 0;
  }

  private void clearPaths() {
    while (usedCount > 0) {
      int v = used[--usedCount];
      before[v] = v;
      open[v >>> 6] = targets[v >>> 6];
    }
    for (int entry = source == NONE ? 0 : starts[source]; entry < starts[source + 1]; entry++) {
      int word = words[entry];
      open[word] = targets[word];
      seen[word] = removed[word];
      spent[word] = 0;
    }
  }

  /** On each path, it is the last vertex that the last phase could reach. */
  @Override
  public int[] cut() {
    IntStream neighbors =
        IntStream.range(starts[source], starts[source + 1])
            .flatMap(entry -> members(words[entry], masks[entry]));
    return IntStream.concat(neighbors, Arrays.stream(used, 0, usedCount))
        .filter(v -> v != source && (targets[v >>> 6] & 1L << v) != 0)
        .distinct()
        .map(end -> graph.vertexAt[lastSeen(end)])
        .sorted()
        .toArray();
  }

  private static IntStream members(int word, long bits) {
    return LongStream.iterate(bits, left -> left != 0, left -> left & (left - 1))
        .mapToInt(left -> lowest(word, left));
  }

  private int lastSeen(int end) {
    int v = end;
    while ((seen[v >>> 6] & 1L << v) == 0) {
      v = before[v];
    }
    return v;
  }
}
