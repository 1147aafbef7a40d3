package io.menger.core.internal.search;

import java.util.Arrays;

/**
 * The states of the network that a search has met: rows of numbers in one array, hashed exactly.
 */
final class StateSet {
  private static final int PARENT = 0;
  private static final int NODE = 1;
  private static final int MOVE = 2;
  private static final int LIES = 3;
  private static final int HEADER = 4;

  private final int width;
  private int[] rows;
  private int[] buckets = new int[1024];
  private int size;

  StateSet(int nodes) {
    width = HEADER + nodes;
    rows = new int[width * 256];
  }

  int size() {
    return size;
  }

  /**
   * Notes a way to a state, as the given move of one node from its parent.
   *
   * @return the state's number if it is new or this way takes fewer lies, and otherwise -1
   */
  int offer(int[] nodes, int lies, int parent, int node, int move) {
    int bucket = bucketOf(nodes, 0);
    int state = buckets[bucket] - 1;
    if (state >= 0 && lies(state) <= lies) {
      return -1;
    }
    if (state < 0) {
      state = append(nodes, bucket);
    }
    rows[state * width + PARENT] = parent;
    rows[state * width + NODE] = node;
    rows[state * width + MOVE] = move;
    rows[state * width + LIES] = lies;
    return state;
  }

  private int append(int[] nodes, int bucket) {
    long needed = (size + 1L) * width;
    if (needed > Integer.MAX_VALUE / 2) {
      throw new SearchBudget.Spent();
    }
    if (needed > rows.length) {
      rows = Arrays.copyOf(rows, (int) (needed + needed / 2));
    }
    System.arraycopy(nodes, 0, rows, size * width + HEADER, nodes.length);
    buckets[bucket] = ++size;
    if (2 * size > buckets.length) {
      buckets = new int[2 * buckets.length];
      for (int state = 0; state < size; state++) {
        buckets[bucketOf(rows, state * width + HEADER)] = state + 1;
      }
    }
    return size - 1;
  }

  private int bucketOf(int[] numbers, int from) {
    int to = from + width - HEADER;
    long hash = 0;
    for (int i = from; i < to; i++) {
      hash = (hash + numbers[i]) * 0x9e3779b97f4a7c15L;
      hash ^= hash >>> 32;
    }
    int bucket = (int) hash & (buckets.length - 1);
    while (buckets[bucket] != 0) {
      int end = buckets[bucket] * width;
      if (Arrays.equals(numbers, from, to, rows, end - width + HEADER, end)) {
        break;
      }
      bucket = (bucket + 1) & (buckets.length - 1);
    }
    return bucket;
  }

  int withInbox(int state, int node) {
    return rows[state * width + HEADER + node];
  }

  int[] row(int state) {
    return Arrays.copyOfRange(rows, state * width + HEADER, (state + 1) * width);
  }

  int parent(int state) {
    return rows[state * width + PARENT];
  }

  int node(int state) {
    return rows[state * width + NODE];
  }

  int move(int state) {
    return rows[state * width + MOVE];
  }

  int lies(int state) {
    return rows[state * width + LIES];
  }
}
