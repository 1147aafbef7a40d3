package io.menger.protocols.relay;

import static io.menger.protocols.relay.BlockerSearch.QUICK;
import static io.menger.protocols.relay.BlockerSearch.THOROUGH;

import io.menger.api.IdSet;
import io.menger.core.hitting.HittingSetSearch;
import io.menger.core.hitting.HittingSetSearch.Answer;
import java.util.List;
import java.util.Optional;

/**
 * The questions about a slot's copies: is one useful, do they confirm, can one shrink, and which
 * must stay when room is short?
 */
public final class Rule {
  /** What a slot holds, which decides how its copies compare. */
  public enum Kind {
    /** A neighbourhood, whose newer versions replace older ones. */
    VERSIONS,
    /** The batch that begins at one number, whichever number a copy says that it ends at. */
    BATCH,
    /** Paths to a sink. Every path counts, and none is shrunk. */
    ROUTES,
    /** Notices kept as evidence for a skip. One with a higher number proves more. */
    NOTICES,
    /** Notices to pass on to the neighbours. One with a higher number tells them nothing new. */
    RELAYED_NOTICES
  }

  /** Looking at up to this many copies is not counted as work. */
  private static final int FEW_COPIES = 16;

  private static final int ANY_LENGTH = Integer.MAX_VALUE;

  final Kind kind;

  /** The longest set that is never lost, whatever the liars send. */
  final int reach;

  private final int usefulWidth;
  private final int confirmWidth;
  private final int protectedWidth;
  private final boolean byValue;
  private final boolean newerCounts;

  /** With k=1, shrinking leaves one set for each claim: what all its copies share. */
  private final boolean oneSetPerClaim;

  private final transient BlockerSearch search;

  /**
   * Creates a rule.
   *
   * @param confirmWidth how many ids must be unable to meet all copies of a value
   */
  Rule(Kind kind, int k, int confirmWidth, Caps caps, BlockerSearch search) {
    boolean notices = kind == Kind.NOTICES || kind == Kind.RELAYED_NOTICES;
    this.kind = kind;
    this.confirmWidth = confirmWidth;
    this.usefulWidth = confirmWidth + k;
    this.byValue = kind != Kind.ROUTES;
    this.newerCounts = kind == Kind.VERSIONS || kind == Kind.NOTICES;
    this.oneSetPerClaim = byValue && !notices && k == 1;
    this.protectedWidth = oneSetPerClaim || notices ? k : usefulWidth;
    this.reach = Reach.of(usefulWidth, caps);
    this.search = search;
  }

  /** Returns whether one copy counts against another: newer, or as new and no larger. */
  boolean countsAgainst(KeptCopy one, KeptCopy other) {
    if (newerCounts && one.number != other.number) {
      return one.number > other.number;
    }
    return one != other && one.size <= other.size;
  }

  /** Returns whether one copy makes another needless all by itself. */
  boolean replaces(KeptCopy one, KeptCopy other) {
    return one != other && (!newerCounts || one.number >= other.number) && one.isSubsetOf(other);
  }

  /**
   * Returns whether some {@code usefulWidth} ids avoid this copy's set and yet meet every copy that
   * counts against it. If none do, the other copies prove all that this one could.
   */
  boolean isUseful(Slot slot, KeptCopy copy) {
    if (slot.count == 0) {
      return true;
    } else if (slot.count > FEW_COPIES) {
      search.spend(slot.count);
    }
    int against = 0;
    for (int i = 0; i < slot.count; i++) {
      KeptCopy other = slot.kept[i];
      if (countsAgainst(other, copy)) {
        if (other.isSubsetOf(copy)) {
          return false;
        }
        against++;
      }
    }
    // No such copy is a subset of this one, so one id from each meets them all and avoids it.
    if (against <= usefulWidth) {
      return true;
    }
    search.clear();
    for (int i = 0; i < slot.count; i++) {
      if (countsAgainst(slot.kept[i], copy)) {
        search.add(slot.kept[i].relays);
      }
    }
    return search.find(usefulWidth, copy.relays, QUICK) != Answer.NONE;
  }

  /**
   * Asks what {@link #isUseful} asks, against the protected copies alone. It is exact, which the
   * shortness of their sets makes affordable.
   */
  boolean needsProtection(Slot slot, KeptCopy copy) {
    search.spend(slot.count);
    search.clear();
    for (int i = 0; i < slot.count; i++) {
      KeptCopy other = slot.kept[i];
      if (other.isProtected
          && countsAgainst(other, copy)
          && !(oneSetPerClaim && supports(other, copy))) {
        search.add(other.relays);
      }
    }
    return search.find(protectedWidth, copy.relays, HittingSetSearch.EXACT) == Answer.FOUND;
  }

  /** Returns the most copies with sets of up to this size that can all need protection. */
  long mostProtected(int size) {
    return Reach.mostSets(size, protectedWidth);
  }

  /**
   * Returns whether no k ids meet all kept copies of this one's value. If the search runs out of
   * budget, it is repeated exactly, with only the sets of at most {@link #reach} ids.
   */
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
    loadSupport(slot, latest, ANY_LENGTH);
    search.markAsSupportOf(latest);
    Answer answer = search.find(confirmWidth, IdSet.of(), slot.isHard ? QUICK : THOROUGH);
    if (answer == Answer.UNKNOWN) {
      slot.isHard = true;
      slot.limitsMet |= Limit.REACH.bit();
      loadSupport(slot, latest, reach);
      answer = search.find(confirmWidth, IdSet.of(), HittingSetSearch.EXACT);
    }
    slot.blockers = answer == Answer.FOUND ? search.witness() : IdSet.of();
    return answer == Answer.NONE;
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

  /** Returns at most k ids that meet all these copies of one's value, if it finds such. */
  Optional<IdSet> blockers(List<KeptCopy> copies, KeptCopy copy) {
    // An explanation must not count as work, or looking at a run would change it.
    BlockerSearch own = new BlockerSearch();
    copies.stream().filter(kept -> supports(kept, copy)).forEach(kept -> own.add(kept.relays));
    return own.find(confirmWidth, IdSet.of(), THOROUGH) == Answer.FOUND
        ? Optional.of(own.witness())
        : Optional.empty();
  }

  /** Drops each id from a copy's set if any k ids that meet all copies still meet the rest. */
  IdSet shrink(Slot slot, KeptCopy latest) {
    IdSet relays = latest.relays;
    if (!byValue
        || relays.size() == 1
        || slot.count <= confirmWidth
        || (search.holdsSupportOf(latest) ? search.size() : loadSupport(slot, latest, ANY_LENGTH))
            <= confirmWidth
        || !search.isSmall()) {
      return relays;
    }
    long end = search.work() + (oneSetPerClaim ? Integer.MAX_VALUE : slot.isHard ? 0 : 4 * QUICK);
    for (int i = relays.size() - 1; i >= 0 && relays.size() > 1 && search.work() < end; i--) {
      IdSet rest = relays.without(relays.get(i));
      // The blockers that are known often show that an id must stay.
      if (slot.blockers.meets(rest) && search.find(confirmWidth, rest, QUICK) == Answer.NONE) {
        relays = rest;
      }
    }
    return relays;
  }

  private int loadSupport(Slot slot, KeptCopy latest, int longest) {
    search.clear();
    for (int i = 0; i < slot.count; i++) {
      if (slot.kept[i].size <= longest && supports(slot.kept[i], latest)) {
        search.add(slot.kept[i].relays);
      }
    }
    return search.size();
  }

  boolean supports(KeptCopy kept, KeptCopy claim) {
    return kept.number == claim.number && (!byValue || kept.value.equals(claim.value));
  }
}
