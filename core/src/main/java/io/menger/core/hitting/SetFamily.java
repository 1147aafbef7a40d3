package io.menger.core.hitting;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import java.util.Arrays;

/** Sets of ids as rows of bits over just the ids that occur. Reused, it allocates nothing. */
final class SetFamily {
  private IdSet[] sets = new IdSet[8];
  private int count;
  private int members;

  // An open-addressing table from id to bit; a cell is in use if it carries the current epoch.
  private int[] epochs = new int[64];
  private int[] bitAt = new int[64];
  private NodeId[] ids = new NodeId[32];
  private int[] bitsInOrder = new int[32];
  private int epoch;
  private int universe;
  private boolean packed;

  /** Longs per row. */
  int words;

  /** The rows, smallest set first. */
  long[] rows = new long[8];

  void clear() {
    count = 0;
    members = 0;
    packed = false;
  }

  void add(IdSet set) {
    if (count == sets.length) {
      sets = Arrays.copyOf(sets, 2 * count);
    }
    int at = count++;
    for (; at > 0 && sets[at - 1].size() > set.size(); at--) {
      sets[at] = sets[at - 1];
    }
    sets[at] = set;
    members += set.size();
    packed = false;
  }

  int size() {
    return count;
  }

  /** Builds the rows, if sets were added since they were last built. */
  void pack() {
    if (packed) {
      return;
    }
    packed = true;
    numberIds();
    words = Math.max(1, (universe + 63) >>> 6);
    if (rows.length < count * words) {
      rows = new long[2 * count * words];
    }
    Arrays.fill(rows, 0, count * words, 0);
    int member = 0;
    for (int row = 0; row < count; row++) {
      for (int left = sets[row].size(); left > 0; left--) {
        int bit = bitsInOrder[member++];
        rows[row * words + (bit >>> 6)] |= 1L << bit;
      }
    }
  }

  private void numberIds() {
    if (2 * members > epochs.length || ++epoch == Integer.MAX_VALUE) {
      int cells = Math.max(epochs.length, 4 * Integer.highestOneBit(members));
      epochs = new int[cells];
      bitAt = new int[cells];
      ids = new NodeId[cells / 2];
      bitsInOrder = new int[cells / 2];
      epoch = 1;
    }
    universe = 0;
    int member = 0;
    for (int row = 0; row < count; row++) {
      IdSet set = sets[row];
      for (int i = 0; i < set.size(); i++) {
        int cell = cellOf(set.get(i));
        if (epochs[cell] != epoch) {
          epochs[cell] = epoch;
          bitAt[cell] = universe;
          ids[universe++] = set.get(i);
        }
        bitsInOrder[member++] = bitAt[cell];
      }
    }
  }

  private int cellOf(NodeId id) {
    int mask = epochs.length - 1;
    int cell = id.hashCode() & mask;
    while (epochs[cell] == epoch && !ids[bitAt[cell]].equals(id)) {
      cell = (cell + 1) & mask;
    }
    return cell;
  }

  /** Returns an id's bit, or -1 if no set has it. */
  int bitOf(NodeId id) {
    int cell = cellOf(id);
    return epochs[cell] == epoch ? bitAt[cell] : -1;
  }

  NodeId idOf(int bit) {
    return ids[bit];
  }
}
