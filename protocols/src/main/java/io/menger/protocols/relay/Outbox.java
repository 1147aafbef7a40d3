package io.menger.protocols.relay;

import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.attack.Claim;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.Message.Copy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The flush action. Each turn a slot announces what it confirmed and relays one copy: the smallest
 * that has waited long enough. What a congested link cannot take is owed to it.
 */
final class Outbox {
  /** Once in this many turns a busy slot sends its oldest copy, which newer junk could starve. */
  private static final int OLDEST_EVERY = 8;

  /** Stands in for a serial, and means that all copies are owed, the confirmed one included. */
  private static final long EVERYTHING = Long.MIN_VALUE;

  private final Context<Message> context;
  private final NodeId self;
  private final int patience;
  private final SlotOwner owner;
  private final Links links;
  private final List<Slot> slots = new ArrayList<>();
  private final transient BlockerSearch search;
  private transient @Nullable SlotReadAhead readAhead;

  /** False only if no link is owed anything. That lets most turns skip the links. */
  private transient boolean mayOwe;

  Outbox(
      Context<Message> context, int patience, SlotOwner owner, Links links, BlockerSearch search) {
    this.patience = patience;
    this.context = context;
    this.self = context.id();
    this.owner = owner;
    this.links = links;
    this.search = search;
  }

  void queue(Slot slot) {
    if (!slot.queued) {
      slot.queued = true;
      slots.add(slot);
    }
  }

  /** Has a kept copy relayed once it has waited, since a confirmation often makes it needless. */
  void passOn(Slot slot, KeptCopy kept) {
    kept.wait = patience * kept.size;
    queue(slot);
  }

  /** Keeps and relays in one slot a copy that another has judged useful. */
  void addAndQueue(Slot slot, KeptCopy model, Claim.Value value) {
    KeptCopy copy = new KeptCopy(slot, model.from, model.number, value, model.relays);
    copy.senderHasIt = model.senderHasIt;
    slot.add(copy);
    passOn(slot, copy);
  }

  /** Takes a turn. The slots that the search budget does not reach go first in the next turn. */
  boolean flush() {
    if (mayOwe) {
      payWhatIsOwed();
    }
    long end = search.work() + BlockerSearch.THOROUGH;
    int waiting = 0;
    int at = 0;
    for (; at < slots.size() && search.work() < end; at++) {
      if (at % SlotReadAhead.BATCH == 0 && at + SlotReadAhead.BATCH <= slots.size()) {
        readAhead(at);
      }
      Slot slot = slots.get(at);
      Copy confirmed = slot.confirmed();
      if (slot.announcing && confirmed != null) {
        slot.announcing = false;
        send(slot, confirmed, null, EVERYTHING);
      }
      slot.queued = slot.count > 0 && takeTurn(slot, end);
      if (slot.queued) {
        slots.set(waiting++, slot);
      } else {
        slot.busyTurns = 0;
        slot.trim(links);
      }
    }
    slots.subList(waiting, at).clear();
    if (slots.size() > waiting) {
      Collections.rotate(slots, -waiting);
    }
    return !slots.isEmpty();
  }

  private void readAhead(int first) {
    if (readAhead == null) {
      readAhead = new SlotReadAhead();
    }
    for (int at = first; at < first + SlotReadAhead.BATCH; at++) {
      readAhead.add(slots.get(at));
    }
    readAhead.fetch();
  }

  /** Relays one copy if any is due, and returns whether others wait. */
  private boolean takeTurn(Slot slot, long workEnd) {
    for (int due = nextDue(slot); due >= 0; due = search.work() < workEnd ? nextDue(slot) : -1) {
      KeptCopy kept = slot.kept[due];
      kept.wait = KeptCopy.RELAYED;
      if (slot.count > 1 && !slot.rule.isUseful(slot, kept)) {
        slot.remove(due);
      } else if (send(slot, kept.toCopy(slot), kept.senderHasIt ? kept.from : null, kept.serial)) {
        break;
      }
    }
    boolean waiting = false;
    boolean busy = false;
    for (int i = 0; i < slot.count; i++) {
      KeptCopy kept = slot.kept[i];
      waiting |= kept.wait != KeptCopy.RELAYED;
      busy |= kept.wait == 0;
      if (kept.wait > 0) {
        kept.wait--;
      }
    }
    slot.busyTurns = (byte) (busy ? (slot.busyTurns + 1) % OLDEST_EVERY : 0);
    return waiting;
  }

  private int nextDue(Slot slot) {
    int best = -1;
    int ties = 0;
    for (int i = 0; i < slot.count; i++) {
      if (slot.kept[i].wait != 0) {
        continue;
      }
      if (slot.busyTurns == OLDEST_EVERY - 1) {
        return i;
      }
      int excess = best < 0 ? -1 : slot.kept[i].size - slot.kept[best].size;
      if (excess < 0) {
        best = i;
        ties = 1;
      } else if (excess == 0 && context.random().nextInt(++ties) == 0) {
        best = i;
      }
    }
    return best;
  }

  private boolean send(Slot slot, Copy copy, @Nullable Link except, long serial) {
    boolean sent = false;
    List<Link> all = links.all();
    for (int i = 0; i < all.size(); i++) {
      Link link = all.get(i);
      if (link != except && !hasNoUseFor(link, slot, copy) && owner.isOpen(link, copy)) {
        sendOrOwe(slot, copy, link, serial);
        sent = true;
      }
    }
    return sent;
  }

  /**
   * Queues the copy if the link is congested, and returns whether it was sent. A confirmed batch is
   * always sent, since its slot will soon be gone; the slot's owner paces those.
   */
  private boolean sendOrOwe(Slot slot, Copy copy, Link link, long serial) {
    if (link.isCongested() && !(serial == EVERYTHING && slot.rule.kind == Rule.Kind.BATCH)) {
      owe(slot, link, serial);
      return false;
    }
    link.send(copy);
    return true;
  }

  /**
   * A neighbour is skipped only if it has itself sent a confirmed copy, or a subset of what it
   * would store. Its id in the copy's set proves nothing, since a liar can put it there.
   */
  private boolean hasNoUseFor(Link link, Slot slot, Copy copy) {
    IdSet held = slot.heardFrom(link, copy.number());
    if (held == null) {
      return link.peer().equals(slot.source());
    }
    if (copy.relays().isEmpty()) {
      return held.isEmpty();
    }
    return held.without(self).isSubsetOf(copy.relays());
  }

  void sendAll(Slot slot, Link link) {
    sendFrom(EVERYTHING, slot, link);
  }

  void oweAll(Slot slot, Link link) {
    owe(slot, link, EVERYTHING);
  }

  private void owe(Slot slot, Link link, long serial) {
    link.owed.merge(slot, serial, Math::min);
    mayOwe = true;
  }

  void oweNothing(Slot slot) {
    if (mayOwe) {
      links.all().forEach(link -> link.owed.remove(slot));
    }
  }

  /** The runtime gives a turn when a link stops being congested. */
  private void payWhatIsOwed() {
    List<Link> all = links.all();
    for (int i = 0; i < all.size(); i++) {
      Link link = all.get(i);
      while (!link.owed.isEmpty() && !link.isCongested()) {
        Map.Entry<Slot, Long> first = link.owed.entrySet().iterator().next();
        Slot slot = first.getKey();
        long serial = first.getValue();
        link.owed.remove(slot);
        sendFrom(serial, slot, link);
      }
    }
    mayOwe = all.stream().anyMatch(link -> !link.owed.isEmpty());
  }

  private void sendFrom(long serial, Slot slot, Link link) {
    if (link.peer().equals(slot.source())) {
      return;
    }
    Copy confirmed = slot.confirmed();
    if (serial == EVERYTHING && confirmed != null && owner.isOpen(link, confirmed)) {
      sendOrOwe(slot, confirmed, link, EVERYTHING);
    }
    for (int i = 0; i < slot.count; i++) {
      Copy copy = slot.kept[i].toCopy(slot);
      if (slot.kept[i].serial >= serial
          && owner.isOpen(link, copy)
          && !sendOrOwe(slot, copy, link, slot.kept[i].serial)) {
        return;
      }
    }
  }
}
