package io.menger.adversaries;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import java.util.ArrayList;
import java.util.List;

/**
 * Crafts relay sets that a node must all keep. Take all subsets of s ids out of s + w. The w ids
 * that one of them leaves out meet every other, so each is useful against w ids.
 */
final class UsefulSets {
  private UsefulSets() {}

  /** Returns how many such sets of this size there are, capped above what any run needs. */
  static int count(int size, int width) {
    long count = 1;
    for (int i = 1; i <= width && count < Integer.MAX_VALUE; i++) {
      count = count * (size + i) / i;
    }
    return (int) Math.min(count, Integer.MAX_VALUE);
  }

  /** Returns the least size that gives so many sets. */
  static int sizeFor(int count, int width) {
    int size = 1;
    while (count(size, width) < count) {
      size++;
    }
    return size;
  }

  /** Returns up to {@code most} subsets of this size, in a fixed order. */
  static List<IdSet> of(List<NodeId> ground, int size, int most) {
    List<IdSet> sets = new ArrayList<>();
    collect(ground, size, new ArrayList<>(), sets, most);
    return sets;
  }

  private static void collect(
      List<NodeId> rest, int size, List<NodeId> chosen, List<IdSet> sets, int most) {
    if (chosen.size() == size) {
      sets.add(IdSet.copyOf(chosen));
      return;
    }
    for (int i = 0; i + size - chosen.size() <= rest.size() && sets.size() < most; i++) {
      chosen.add(rest.get(i));
      collect(rest.subList(i + 1, rest.size()), size, chosen, sets, most);
      chosen.remove(chosen.size() - 1);
    }
  }
}
