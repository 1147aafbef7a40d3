package io.menger.core.hitting;

import io.menger.api.IdSet;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Looks for pairwise disjoint sets, the paper's test for confirming a claim.
 *
 * <p>It tries sets smallest first, so its first descent is the greedy packing, and then backtracks.
 * With m sets it takes O(m<sup>count</sup>) overlap tests at worst.
 */
public final class Packings {
  private Packings() {}

  /** Returns {@code count} pairwise disjoint members of the family, if it has so many. */
  public static Optional<List<IdSet>> find(Collection<IdSet> family, int count) {
    List<IdSet> bySize = new ArrayList<>(family);
    bySize.sort(Comparator.comparingInt(IdSet::size));
    List<IdSet> packing = new ArrayList<>();
    return extend(bySize, count, packing) ? Optional.of(packing) : Optional.empty();
  }

  private static boolean extend(List<IdSet> candidates, int needed, List<IdSet> packing) {
    if (needed <= 0) {
      return true;
    }
    for (int i = 0; i + needed <= candidates.size(); i++) {
      IdSet next = candidates.get(i);
      List<IdSet> compatible = new ArrayList<>(candidates.subList(i + 1, candidates.size()));
      compatible.removeIf(next::meets);
      packing.add(next);
      if (extend(compatible, needed - 1, packing)) {
        return true;
      }
      packing.remove(packing.size() - 1);
    }
    return false;
  }
}
