package io.menger.protocols.broadcast;

import static java.util.Objects.requireNonNull;

import io.menger.api.Channel;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.storage.Log;
import io.menger.protocols.relay.Link;
import io.menger.protocols.relay.Relay;
import io.menger.protocols.relay.Rule;
import io.menger.protocols.relay.Slot;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.Message.Copy;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The slots of one source's batches that are not yet delivered. All claims that begin at one number
 * share a slot, so exactly one slot is due. A later one may have no room; what it loses is asked
 * for again, so a full budget slows a source down but cannot stop it.
 */
final class PendingSlots {
  private final NodeId source;
  private final Relay relay;
  private final Rule rule;
  private final Backlog backlog;
  private final Positions positions;
  private final NavigableMap<Long, Slot> byFirst = new TreeMap<>();
  private final NavigableMap<Long, Slot> confirmedByLast = new TreeMap<>();
  private long confirmedBytes;

  /**
   * The slots from here on were emptied to make room, and take no copies until the feed moves.
   * Otherwise dropped junk could arrive again and be relayed for ever.
   */
  private long horizon = Long.MAX_VALUE;

  /** The dropped copies up to here are covered by an earlier request for the whole window. */
  private long askedUpTo;

  PendingSlots(NodeId source, Relay relay, Rule rule, Backlog backlog, Positions positions) {
    this.source = source;
    this.relay = relay;
    this.rule = rule;
    this.backlog = backlog;
    this.positions = positions;
  }

  /** Takes in a copy of a batch that is not logged, and returns whether that confirmed it. */
  boolean receive(Channel<Message> from, Copy copy, long first) {
    long due = backlog.last() + 1;
    long place = Math.max(first, due);
    Slot known = confirmedByLast.get(copy.number());
    known = known != null ? known : byFirst.get(place);
    Slot slot = known != null ? known : new Slot(source, rule, place);
    slot.setDue(place == due);
    if (place > due && slot.confirmed() == null && !hasRoom(from.peer(), place)) {
      relay.countDrop();
      lost(place, relay.link(from));
      return false;
    }
    boolean confirms = relay.receive(slot, from, copy);
    if (confirms) {
      relay.confirm(slot, copy.number(), copy.value());
      confirmedByLast.put(copy.number(), slot);
      confirmedBytes += weightOf(slot);
    }
    if (slot.isEmpty()) {
      byFirst.remove(place, slot);
    } else if (known == null) {
      byFirst.put(place, slot);
    }
    return confirms;
  }

  private boolean hasRoom(NodeId sender, long place) {
    return (place < horizon || sender.equals(source))
        && confirmedBytes < 2 * BroadcastLimits.WINDOW_BYTES;
  }

  private static Copy claimOf(Slot confirmed) {
    return requireNonNull(confirmed.confirmed());
  }

  private static long weightOf(Slot confirmed) {
    return (long) Log.ENTRY_WEIGHT + ((Payload) claimOf(confirmed).value()).size();
  }

  /** Notes that a slot lacks a copy from one neighbour or, for null, from any. */
  void lost(long place, @Nullable Link sender) {
    for (Link link : sender != null ? List.of(sender) : relay.links()) {
      NeighborProgress progress = positions.progress(link);
      progress.dropped = Math.max(progress.dropped, place);
    }
  }

  /** Lets go of a slot that was emptied to make room, if it is one of these. */
  void discard(Slot slot) {
    if (byFirst.remove(slot.place(), slot)) {
      horizon = Math.min(horizon, slot.place());
    }
  }

  /** Returns the confirmed claims, in order. */
  Stream<Copy> confirmed() {
    return confirmedByLast.values().stream().map(PendingSlots::claimOf);
  }

  @Nullable Copy firstConfirmed() {
    return confirmedByLast.isEmpty() ? null : claimOf(confirmedByLast.firstEntry().getValue());
  }

  /** Takes out the slot of a confirmed claim, and forgets all before its end. */
  Slot take(Copy claim) {
    Slot slot = requireNonNull(confirmedByLast.get(claim.number()));
    byFirst.remove(slot.place(), slot);
    forgetUpTo(claim.number(), false);
    return slot;
  }

  /**
   * Forgets the slots that begin up to this number.
   *
   * @param skipped whether the number was skipped, and so may lie within a true batch
   */
  void forgetUpTo(long sequence, boolean skipped) {
    while (!byFirst.isEmpty() && byFirst.firstKey() <= sequence) {
      Slot slot = byFirst.pollFirstEntry().getValue();
      if (skipped && slot.reachesPast(sequence)) {
        lost(sequence + 1, null);
      }
      relay.forget(slot);
    }
    while (!confirmedByLast.isEmpty() && confirmedByLast.firstKey() <= sequence) {
      confirmedBytes -= weightOf(confirmedByLast.pollFirstEntry().getValue());
    }
  }

  /** Learns that another broadcast is due, and asks again for it unless it is confirmed. */
  void moved(boolean dueIsConfirmed) {
    long due = backlog.last() + 1;
    horizon = Long.MAX_VALUE;
    Slot slot = byFirst.get(due);
    if (slot != null) {
      slot.setDue(true);
    }
    boolean askForAll = due > askedUpTo;
    for (int i = 0; i < relay.links().size() && !dueIsConfirmed; i++) {
      Link link = relay.links().get(i);
      long dropped = positions.progress(link).dropped;
      if (dropped >= due) {
        link.send(new Message.Repeat(source, due));
      }
      if (dropped > due && askForAll) {
        link.send(new Message.Repeat(source, 0));
        askedUpTo = Math.max(askedUpTo, dropped);
      }
    }
  }

  /** Resends the batches that end after {@code after} and begin no later than {@code upTo}. */
  void resend(long after, long upTo, int mostPayloads, Link link) {
    for (Slot slot : byFirst.subMap(after + 1 - mostPayloads, false, upTo, true).values()) {
      if (slot.reachesPast(after)) {
        relay.resend(slot, link);
      }
    }
  }

  /** Returns the slots, the furthest ahead first. */
  Collection<Slot> slots() {
    return byFirst.descendingMap().values();
  }

  /** Returns the slot that is due, if it has one. */
  @Nullable Slot next() {
    return byFirst.get(backlog.last() + 1);
  }
}
