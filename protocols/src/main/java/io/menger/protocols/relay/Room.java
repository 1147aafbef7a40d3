package io.menger.protocols.relay;

import io.menger.api.Channel;
import io.menger.protocols.wire.Digest;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.Weights;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps each neighbour's copies within its limits, without losing one that a delivery depends on. A
 * copy that must go takes the first way that is open to it:
 *
 * <ol>
 *   <li>If its slot is not due, it is asked for again once it is.
 *   <li>If its value is large, its {@linkplain DigestSlot digest} stands in for it.
 *   <li>If its set is short, it moves to the {@link Reserve}, unless others there do its job.
 *   <li>Otherwise it is lost, and the gauges name the limit.
 * </ol>
 */
final class Room {
  private final int k;
  private final Caps caps;
  private final SlotOwner owner;
  private final Links links;
  private final Outbox outbox;
  private final Reserve reserve;
  private final transient BlockerSearch search;
  final transient Drops drops = new Drops();

  /** False only if no allowance is full. That lets most steps skip the allowances. */
  transient boolean mayBeFull;

  Room(int k, Caps caps, SlotOwner owner, Links links, Outbox outbox, BlockerSearch search) {
    this.k = k;
    this.caps = caps;
    this.owner = owner;
    this.links = links;
    this.outbox = outbox;
    this.search = search;
    this.reserve = new Reserve(owner, links);
  }

  /** Adds a useful copy to its slot, and returns whether it could stay. */
  boolean admit(Slot slot, KeptCopy copy) {
    Allowance allowance = copy.from.allowance;
    if (copy.size <= caps.relays()
        && slot.count < caps.copies()
        && allowance.bytes + copy.bytes <= Math.min(caps.slotBytes(), caps.neighborBytes())
        && slot.digests == null
        && !allowance.hasBans()) {
      slot.add(copy);
      return true;
    }
    return admitNearALimit(slot, copy, allowance);
  }

  private boolean admitNearALimit(Slot slot, KeptCopy copy, Allowance allowance) {
    if (copy.size > caps.relays()) {
      lose(slot, copy.from, Limit.RELAYS, 1);
      return false;
    } else if (slot.digests != null && slot.digests.onlyDigests && copy.isBulky(slot)) {
      return false;
    } else if (slot.due && allowance.hasBans() && isBanned(slot, copy)) {
      lose(slot, copy.from, Limit.NEIGHBOR_BYTES, 1);
      return false;
    }
    boolean full = isFull(allowance);
    slot.add(copy);
    mayBeFull |= isFull(allowance);
    if (full && (!slot.due || copy.isBulky(slot) || reserve.isEligible(slot, copy))) {
      return evict(slot, copy, Limit.NEIGHBOR_BYTES, copy);
    }
    return (slot.count <= caps.copies() && allowance.bytes <= caps.slotBytes()) || fit(slot, copy);
  }

  private boolean isFull(Allowance allowance) {
    return allowance.bytes > caps.neighborBytes();
  }

  private boolean isBanned(Slot slot, KeptCopy copy) {
    return !copy.isReserved
        && copy.from.allowance.refuses(copy.relays)
        && !reserve.isEligible(slot, copy);
  }

  private void lose(Slot slot, @Nullable Link sender, Limit limit, int copies) {
    drops.count(limit, copies);
    slot.limitsMet |= slot.due ? limit.bit() : 0;
    if (!slot.due || limit == Limit.NEIGHBOR_BYTES) {
      owner.lost(slot, sender);
    }
  }

  /**
   * Evicts the neighbour's largest sets until the slot is within its limits, or the newest goes.
   */
  private boolean fit(Slot slot, KeptCopy newest) {
    while (true) {
      int copies = 0;
      long bytes = 0;
      KeptCopy largest = newest;
      for (int i = 0; i < slot.count; i++) {
        KeptCopy kept = slot.kept[i];
        if (kept.from.allowance == newest.from.allowance && !kept.isProtected) {
          copies++;
          bytes += kept.bytes;
          largest = kept.size > largest.size ? kept : largest;
        }
      }
      if (copies <= caps.copies() && bytes <= caps.slotBytes()) {
        return true;
      }
      Limit limit = copies > caps.copies() ? Limit.COPIES : Limit.SLOT_BYTES;
      // One large value would push out hundreds of small ones.
      if (largest == newest || (limit == Limit.SLOT_BYTES && newest.isBulky(slot))) {
        return evict(slot, newest, limit, newest);
      }
      evict(slot, largest, limit, newest);
    }
  }

  /** Frees a copy's room in the first way listed above, and returns whether the copy is kept. */
  private boolean evict(Slot slot, KeptCopy copy, Limit limit, @Nullable KeptCopy newest) {
    boolean bulky = copy.isBulky(slot);
    if (slot.due && !bulky && copy.size <= slot.rule.reach) {
      boolean kept = reserve.protect(slot, copy);
      if (!kept) {
        drops.count(limit, 1);
      }
      return kept;
    }
    if (!slot.due) {
      owner.lost(slot, copy == newest ? copy.from : null);
    } else if (bulky) {
      digestsOf(slot, newest);
    } else {
      slot.limitsMet |= limit.bit() | Limit.REACH.bit();
    }
    drops.count(limit, 1);
    slot.remove(slot.indexOf(copy));
    return false;
  }

  /**
   * Returns the slot for a slot's digests. A new one starts with the large copies already kept,
   * except {@code newest}, which the caller has yet to judge.
   */
  DigestSlot digestsOf(Slot slot, @Nullable KeptCopy newest) {
    if (slot.digests == null) {
      Slot digests = new Slot(slot.source(), slot.rule, slot.place());
      for (KeptCopy kept : slot.keptCopies()) {
        if (kept != newest && kept.isBulky(slot)) {
          outbox.addAndQueue(digests, kept, Digest.of(kept.value));
        }
      }
      slot.digests = new DigestSlot(digests);
      mayBeFull = true;
    }
    return slot.digests;
  }

  /** Frees room if the copies of this channel's neighbour have filled their allowance. */
  void thinIfFull(Channel<Message> from) {
    if (mayBeFull && isFull(links.of(from).allowance)) {
      thin(links.of(from).allowance);
    }
  }

  /** Frees room in the first allowance that is full, and returns whether there was one. */
  boolean thinOne() {
    for (int i = 0; mayBeFull && i < links.all().size(); i++) {
      Allowance allowance = links.all().get(i).allowance;
      if (isFull(allowance)) {
        thin(allowance);
        return true;
      }
    }
    mayBeFull = false;
    return false;
  }

  /**
   * Frees a quarter of a full allowance, or as much of that as a step has time for. Junk that a
   * liar has left behind goes first, so that it slows nobody.
   */
  private void thin(Allowance allowance) {
    List<Slot> slots = new ArrayList<>(owner.slots());
    slots.removeIf(Slot::holdsNothing);
    banCrowd(slots, allowance);
    long target = caps.neighborBytes() - caps.neighborBytes() / 4;
    long end = search.work() + BlockerSearch.THOROUGH;
    for (int i = 0; i < slots.size() && allowance.bytes > target; i++) {
      if (search.work() < end) {
        slots.get(i).withDigests(slot -> vacate(slot, allowance, end));
      }
    }
    slots.removeIf(slot -> !isWorthless(slot));
    slots.forEach(this::forget);
    owner.discard(slots);
  }

  private void vacate(Slot slot, Allowance allowance, long workEnd) {
    List<KeptCopy> copies = paidBy(allowance, slot);
    if (!slot.due && !copies.isEmpty()) {
      owner.lost(slot, null);
      drops.count(Limit.NEIGHBOR_BYTES, slot.removeIf(any -> true));
      return;
    }
    if (copies.stream().anyMatch(copy -> copy.isBulky(slot))) {
      digestsOf(slot, null).onlyDigests = true;
      drops.count(Limit.NEIGHBOR_BYTES, slot.removeIf(copy -> copy.isBulky(slot)));
    }
    for (KeptCopy copy : paidBy(allowance, slot)) {
      if (search.work() < workEnd && reserve.isEligible(slot, copy) && slot.indexOf(copy) >= 0) {
        evict(slot, copy, Limit.NEIGHBOR_BYTES, null);
      }
    }
  }

  private static List<KeptCopy> paidBy(Allowance allowance, Slot slot) {
    return slot.keptCopies().stream()
        .filter(kept -> kept.from.allowance == allowance && !kept.isReserved)
        .toList();
  }

  /** Bans and drops part of the copies that cannot be reserved, if they take over half the room. */
  private void banCrowd(List<Slot> slots, Allowance allowance) {
    Crowd crowd = new Crowd();
    List<Slot> due = new ArrayList<>();
    slots.stream().filter(slot -> slot.due).forEach(slot -> slot.withDigests(due::add));
    for (Slot slot : due) {
      for (KeptCopy kept : paidBy(allowance, slot)) {
        if (!reserve.isEligible(slot, kept)) {
          crowd.add(kept.relays, kept.bytes - (kept.isBulky(slot) ? Weights.of(kept.value) : 0));
        }
      }
    }
    if (crowd.weight() <= caps.neighborBytes() / 2) {
      return;
    }
    allowance.ban(crowd.commonRelays(k));
    for (Slot slot : due) {
      int dropped = slot.removeIf(kept -> kept.from.allowance == allowance && isBanned(slot, kept));
      if (dropped > 0) {
        lose(slot, null, Limit.NEIGHBOR_BYTES, dropped);
      }
    }
  }

  /** Returns whether a slot is empty and can go. If so, it records the limits that emptied it. */
  boolean isWorthless(Slot slot) {
    boolean worthless = slot.holdsNothing() && (!slot.due || reserve.member(slot.source()) == null);
    if (worthless) {
      drops.noteWithoutSlot(slot.allLimitsMet());
    }
    return worthless;
  }

  /** Frees all that a slot holds or has queued. */
  void forget(Slot slot) {
    if (slot.digests != null) {
      forget(slot.digests.slot);
      slot.digests = null;
    }
    slot.removeUpTo(Long.MAX_VALUE);
    slot.announcing = false;
    slot.limitsMet = 0;
    slot.trim(links);
    outbox.oweNothing(slot);
  }

  /** A neighbour that comes back inherits the allowance of its old link, which may be full. */
  void linkUp(Link link) {
    mayBeFull |= isFull(link.allowance);
  }

  /** Learns that a confirmation has freed room, so that banned copies get another chance. */
  void confirmed() {
    if (!drops.isEmpty()) {
      drops.confirmed();
      liftBans();
    }
  }

  void liftBans() {
    links.all().forEach(link -> link.allowance.liftBans());
  }
}
