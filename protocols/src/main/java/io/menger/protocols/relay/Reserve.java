package io.menger.protocols.relay;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.protocols.wire.Trail;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The copies that no limit may drop. A short copy in a due slot is <em>protected</em> if some few
 * ids avoid it and meet every protected copy that counts against it: if those ids are the liars and
 * a cut, it is the only true copy to get past. Such copies are few, whatever the liars send. If the
 * source and the relays are known to exist, the copy is also <em>reserved</em>: it shares their
 * ids, and no longer counts against its neighbour.
 */
final class Reserve {
  /** Each new protected copy rechecks this many others, which keeps a slot below twice its need. */
  private static final int REVIEWS = 4;

  private final SlotOwner owner;
  private final Links links;

  Reserve(SlotOwner owner, Links links) {
    this.owner = owner;
    this.links = links;
  }

  @Nullable NodeId member(NodeId id) {
    Link link = links.to(id);
    return link != null ? link.peer() : owner.member(id);
  }

  /** Returns whether a copy's set would let it be reserved. */
  boolean isEligible(Slot slot, KeptCopy copy) {
    return copy.size <= slot.rule.reach
        && member(slot.source()) != null
        && copy.relays.stream().allMatch(id -> member(id) != null);
  }

  /** Protects a short copy with a small value, or removes it if no delivery can depend on it. */
  boolean protect(Slot slot, KeptCopy copy) {
    if (!slot.rule.needsProtection(slot, copy)) {
      slot.remove(slot.indexOf(copy));
      return false;
    }
    if (isEligible(slot, copy)) {
      slot.change(copy, () -> reserve(copy));
    }
    if (!copy.isProtected) {
      copy.isProtected = true;
      review(slot, copy);
    }
    return true;
  }

  private void reserve(KeptCopy copy) {
    copy.isReserved = true;
    copy.setRelays(IdSet.copyOf(shared(List.copyOf(copy.relays))));
    if (copy.value instanceof Trail trail) {
      copy.value = new Trail(shared(trail.hops()));
    }
  }

  private List<NodeId> shared(List<NodeId> ids) {
    return ids.stream().map(id -> Objects.requireNonNullElse(member(id), id)).toList();
  }

  /** Drops protected copies that later ones have made needless. It checks only a few at a time. */
  private void review(Slot slot, KeptCopy newcomer) {
    List<KeptCopy> others =
        Arrays.stream(slot.kept, 0, slot.count)
            .filter(kept -> kept.isProtected && kept != newcomer)
            .toList();
    int longest = others.stream().mapToInt(kept -> kept.size).max().orElse(0);
    if (others.size() < slot.rule.mostProtected(longest)) {
      return;
    }
    int next = (int) others.stream().filter(kept -> kept.serial <= slot.reviewed).count();
    for (int i = 0; i < Math.min(REVIEWS, others.size()); i++) {
      KeptCopy kept = others.get((next + i) % others.size());
      slot.reviewed = kept.serial;
      if (!slot.rule.needsProtection(slot, kept)) {
        slot.remove(slot.indexOf(kept));
      }
    }
  }
}
