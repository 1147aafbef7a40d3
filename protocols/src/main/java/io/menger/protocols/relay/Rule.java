package io.menger.protocols.relay;

import io.menger.api.IdSet;
import io.menger.core.hitting.HittingSetSearch;
import io.menger.core.hitting.HittingSetSearch.Answer;
import java.util.Optional;

/** The three questions about a slot's copies: is one useful, do they confirm, can one shrink? */
public final class Rule {
  /** Looks at a set that a keep or shrink search may take before it gives the safe answer. */
  private static final long SEARCH_BUDGET = 50_000;

  private final int usefulWidth;
  private final int confirmWidth;
  private final boolean byValue;
  private final transient HittingSetSearch search = new HittingSetSearch();

  private Rule(int usefulWidth, int confirmWidth, boolean byValue) {
    this.usefulWidth = usefulWidth;
    this.confirmWidth = confirmWidth;
    this.byValue = byValue;
  }

  /** Returns the rule for claims: useful against 2k ids, confirmed against k, and shrunk. */
  public static Rule forClaims(int k) {
    return new Rule(2 * k, k, true);
  }

  /** Returns the rule for routes: every path counts for readiness, and none is shrunk. */
  public static Rule forRoutes(int k, int redundancy) {
    return new Rule(redundancy - 1 + k, redundancy - 1, false);
  }

  /**
   * Do few enough ids avoid this copy's set, and yet meet every other copy that counts against it?
   */
  boolean isUseful(Slot slot, KeptCopy copy) {
    int against = 0;
    for (int i = 0; i < slot.count; i++) {
      KeptCopy other = slot.kept[i];
      if (other.countsAgainst(copy)) {
        if (other.isSubsetOf(copy)) {
          return false;
        }
        against++;
      }
    }
    // None is a subset, so each has an id to offer.
    if (against <= usefulWidth) {
      return true;
    }
    search.clear();
    for (int i = 0; i < slot.count; i++) {
      if (slot.kept[i].countsAgainst(copy)) {
        search.add(slot.kept[i].relays);
      }
    }
    return search.find(usefulWidth, copy.relays, SEARCH_BUDGET) != Answer.NONE;
  }

  /** Do no k ids meet all kept copies of this one's value? Exact. */
  boolean confirms(Slot slot, KeptCopy latest) {
    if (slot.count <= confirmWidth) {
      return false;
    }
    int copies = 0;
    int singletons = 0;

    for (int i = 0; i < slot.count; i++) {
      if (supports(slot.kept[i], latest)) {
        copies++;
        singletons += slot.kept[i].size == 1 ? 1 : 0;
      }
    }
    if (copies <= confirmWidth) {
      return false;
    }
    // No kept set is a subset of another, so singletons are disjoint.
    if (singletons > confirmWidth) {
      return true;
    }
    if (isStillBlocked(slot, latest)) {
      return false;
    }
    Optional<IdSet> blockers = blockers(slot, latest);
    slot.blockers = blockers.orElse(IdSet.of());
    return blockers.isEmpty();
  }

  private boolean isStillBlocked(Slot slot, KeptCopy latest) {
    // Newest first: it is the one that the last blockers are likeliest to miss.
    for (int i = slot.count - 1; i >= 0; i--) {
      if (supports(slot.kept[i], latest) && !slot.blockers.meets(slot.kept[i].relays)) {
        return false;
      }
    }
    return true;
  }

  /** Returns at most k ids that meet all kept copies of this one's value, if there are such. */
  Optional<IdSet> blockers(Slot slot, KeptCopy copy) {
    loadSupport(slot, copy);
    return search.find(confirmWidth, IdSet.of(), HittingSetSearch.EXACT) == Answer.FOUND
        ? Optional.of(search.witness())
        : Optional.empty();
  }

  /** Returns a kept copy's set less each id without which all k-id blockers still meet it. */
  IdSet shrink(Slot slot, KeptCopy latest) {
    IdSet relays = latest.relays;
    if (!byValue
        || relays.size() == 1
        || slot.count <= confirmWidth
        || loadSupport(slot, latest) <= confirmWidth) {
      return relays;
    }
    for (int i = relays.size() - 1; i >= 0 && relays.size() > 1; i--) {
      IdSet rest = relays.without(relays.get(i));
      if (search.find(confirmWidth, rest, SEARCH_BUDGET) == Answer.NONE) {
        relays = rest;
      }
    }
    return relays;
  }

  private int loadSupport(Slot slot, KeptCopy latest) {
    search.clear();
    int copies = 0;
    for (int i = 0; i < slot.count; i++) {
      if (supports(slot.kept[i], latest)) {
        search.add(slot.kept[i].relays);
        copies++;
      }
    }
    return copies;
  }

  boolean supports(KeptCopy kept, KeptCopy claim) {
    return kept.number == claim.number && (!byValue || kept.value.equals(claim.value));
  }
}
