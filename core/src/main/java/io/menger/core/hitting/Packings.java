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
 * A branch that still needs c sets ends once fewer than c ids are found that meet all its
 * candidates. With m sets it takes O(m<sup>count</sup>) overlap tests at worst.
 */
public final class Packings {
  /** The bound only saves time, so it may give up after so many passes over the sets. */
  private static final int PASSES_PER_BOUND = 50;

  /** With fewer sets than this, trying them all costs less than the bound. */
  private static final int BOUND_FROM_SETS = 12;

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
      if (i == 1 && isBlocked(candidates, needed)) {
        return false;
      }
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

  /** Disjoint sets need an id each to meet them. */
  private static boolean isBlocked(List<IdSet> candidates, int needed) {
    if (candidates.size() < BOUND_FROM_SETS || needed <= 2) {
      return false;
    }
    HittingSetSearch search = new HittingSetSearch();
    candidates.forEach(search::add);
    long budget = (long) PASSES_PER_BOUND * candidates.size();
    return search.find(needed - 1, IdSet.of(), budget) == HittingSetSearch.Answer.FOUND;
  }
}
