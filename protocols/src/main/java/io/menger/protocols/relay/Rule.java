package io.menger.protocols.relay;

import io.menger.api.IdSet;
import io.menger.core.hitting.HittingSetSearch;
import io.menger.core.hitting.HittingSetSearch.Answer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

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

  /** Do few enough ids avoid this set, and yet meet every other copy that counts against it? */
  boolean isUseful(Slot slot, long number, IdSet relays, @Nullable Kept itself) {
    int against = 0;
    for (int i = 0; i < slot.count; i++) {
      Kept other = slot.kept[i];
      if (other != itself && other.countsAgainst(number, relays.size())) {
        if (other.relays.isSubsetOf(relays)) {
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
      if (slot.kept[i] != itself && slot.kept[i].countsAgainst(number, relays.size())) {
        search.add(slot.kept[i].relays);
      }
    }
    return search.find(usefulWidth, relays, SEARCH_BUDGET) != Answer.NONE;
  }

  /** Do no k ids meet all kept copies of this one's value? Exact. */
  boolean confirms(Slot slot, Kept latest) {
    if (slot.count <= confirmWidth) {
      return false;
    }
    int copies = 0;
    int singletons = 0;
    boolean blocked = true;
    for (int i = 0; i < slot.count; i++) {
      if (supports(slot.kept[i], latest)) {
        copies++;
        singletons += slot.kept[i].size == 1 ? 1 : 0;
        blocked = blocked && slot.blockers.meets(slot.kept[i].relays);
      }
    }
    if (copies <= confirmWidth || blocked) {
      return false;
    }
    // No kept set is a subset of another, so singletons are disjoint.
    if (singletons > confirmWidth) {
      return true;
    }
    Optional<IdSet> blockers = blockers(slot, latest);
    slot.blockers = blockers.orElse(IdSet.of());
    return blockers.isEmpty();
  }

  /** Returns at most k ids that meet all kept copies of this one's value, if there are such. */
  Optional<IdSet> blockers(Slot slot, Kept copy) {
    loadSupport(slot, copy);
    return search.find(confirmWidth, IdSet.of(), HittingSetSearch.EXACT) == Answer.FOUND
        ? Optional.of(search.witness())
        : Optional.empty();
  }

  /** Returns a kept copy's set less each id without which all k-id blockers still meet it. */
  IdSet shrink(Slot slot, Kept latest) {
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

  private int loadSupport(Slot slot, Kept latest) {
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

  boolean supports(Kept kept, Kept claim) {
    return kept.number == claim.number && (!byValue || kept.value.equals(claim.value));
  }
}
