package io.menger.core.hitting;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import java.util.Arrays;

/**
 * Looks for at most {@code limit} ids that meet every set of a family.
 *
 * <p>It branches on the ids of the smallest set not yet met, and bans each id from the branches
 * after its own. A branch ends when a greedy packing finds more disjoint sets than there are ids
 * left to choose. With m sets of at most s ids this is O(s<sup>limit</sup> m) at worst, and usually
 * a few passes over the family. One instance is scratch space for many searches, allocates nothing
 * once warm, and is not thread-safe.
 */
public final class HittingSetSearch {
  /** The budget of a search that must be exact. */
  public static final long EXACT = Long.MAX_VALUE;

  /** What a search found. */
  public enum Answer {
    /** Such ids exist; {@link #witness()} has them. */
    FOUND,
    /** There are none. */
    NONE,
    /** The budget ran out. */
    UNKNOWN
  }

  private final SetFamily family = new SetFamily();

  // Each depth has its own stretch of these: the rows not yet met, and the ids it may not choose.
  private int[] open = new int[0];
  private long[] banned = new long[0];
  private long[] packing = new long[0];
  private int[] chosen = new int[0];
  private int chosenCount;
  private long budget;

  /** Creates a search over the empty family. */
  public HittingSetSearch() {}

  /** Empties the family. */
  public void clear() {
    family.clear();
  }

  /** Adds a set to the family. */
  public void add(IdSet set) {
    family.add(set);
  }

  /**
   * Looks for at most {@code limit} ids, none of them in {@code avoid}, that meet every set.
   *
   * @param budget how many times it may look at a set, or {@link #EXACT}
   */
  public Answer find(int limit, IdSet avoid, long budget) {
    family.pack();
    int sets = family.size();
    int depth = Math.min(limit, sets);
    reserve(depth + 1, sets, family.words);
    for (int row = 0; row < sets; row++) {
      open[row] = row;
    }
    Arrays.fill(banned, 0, family.words, 0);
    for (int i = 0; i < avoid.size(); i++) {
      int bit = family.bitOf(avoid.get(i));
      if (bit >= 0) {
        banned[bit >>> 6] |= 1L << bit;
      }
    }
    this.budget = budget;
    return search(0, 0, sets, depth)
        ? Answer.FOUND
        : this.budget < 0 ? Answer.UNKNOWN : Answer.NONE;
  }

  /** Returns the ids that the last search found. */
  public IdSet witness() {
    NodeId[] ids = new NodeId[chosenCount];
    Arrays.setAll(ids, i -> family.idOf(chosen[i]));
    return IdSet.of(ids);
  }

  /** Returns what the last search left of its budget. */
  public long budgetLeft() {
    return Math.max(0, budget);
  }

  private void reserve(int levels, int sets, int words) {
    if (open.length < levels * sets) {
      open = new int[2 * levels * sets];
    }
    if (banned.length < levels * words) {
      banned = new long[2 * levels * words];
      packing = new long[banned.length];
      chosen = new int[banned.length];
    }
  }

  private boolean search(int depth, int from, int to, int left) {
    if (from == to) {
      chosenCount = depth;
      return true;
    }
    budget -= to - from;
    int smallest = left == 0 || budget < 0 ? -1 : smallestRow(depth, from, to, left);
    if (smallest < 0) {
      return false;
    }
    int words = family.words;
    long[] rows = family.rows;
    for (int word = 0; word < words; word++) {
      long choices = rows[smallest * words + word] & ~banned[depth * words + word];
      for (; choices != 0 && budget >= 0; choices &= choices - 1) {
        long bit = Long.lowestOneBit(choices);
        int end = to;
        for (int i = from; i < to; i++) {
          // Each row is written, but kept only if it lacks the id. The CPU could not predict an if.
          int row = open[i];
          open[end] = row;
          end += 1 - Long.bitCount(rows[row * words + word] & bit);
        }
        chosen[depth] = word * 64 + Long.numberOfTrailingZeros(bit);
        System.arraycopy(banned, depth * words, banned, (depth + 1) * words, words);
        if (search(depth + 1, to, end, left - 1)) {
          return true;
        }
        banned[depth * words + word] |= bit;
      }
    }
    return false;
  }

  /** Returns the open row with the fewest ids to choose from, or -1 if the branch is hopeless. */
  private int smallestRow(int depth, int from, int to, int left) {
    int words = family.words;
    if (words == 1) {
      return smallestNarrowRow(~banned[depth], from, to, left);
    }
    long[] rows = family.rows;
    Arrays.fill(packing, 0, words, 0);
    int disjoint = 0;
    int smallest = -1;
    int fewest = Integer.MAX_VALUE;
    for (int i = from; i < to; i++) {
      int size = 0;
      long overlap = 0;
      for (int word = 0; word < words; word++) {
        long allowed = rows[open[i] * words + word] & ~banned[depth * words + word];
        size += Long.bitCount(allowed);
        overlap |= allowed & packing[word];
      }
      if (size == 0 || (overlap == 0 && ++disjoint > left)) {
        return -1;
      }
      for (int word = 0; overlap == 0 && word < words; word++) {
        packing[word] |= rows[open[i] * words + word] & ~banned[depth * words + word];
      }
      if (size < fewest) {
        fewest = size;
        smallest = open[i];
      }
    }
    return smallest;
  }

  /** The same for at most 64 ids, the usual case, in which the packing stays in a register. */
  private int smallestNarrowRow(long unbanned, int from, int to, int left) {
    long packed = 0;
    int disjoint = 0;
    long best = Long.MAX_VALUE;
    for (int i = from; i < to; i++) {
      long allowed = family.rows[open[i]] & unbanned;
      boolean fits = (allowed & packed) == 0;
      packed |= fits ? allowed : 0;
      disjoint += fits ? 1 : 0;
      if (allowed == 0 || disjoint > left) {
        return -1;
      }
      best = Math.min(best, (long) Long.bitCount(allowed) << Integer.SIZE | open[i]);
    }
    return (int) best;
  }
}
