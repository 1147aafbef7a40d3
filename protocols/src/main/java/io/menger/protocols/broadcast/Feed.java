package io.menger.protocols.broadcast;

import static java.util.Objects.requireNonNull;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.output.Delivery;
import io.menger.api.output.Gap;
import io.menger.core.internal.Text;
import io.menger.protocols.relay.Link;
import io.menger.protocols.relay.Relay;
import io.menger.protocols.relay.Slot;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.Message.Copy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * One source's broadcasts at one node: gathers copies within the window, and delivers in order.
 * {@link Flow} passes them on.
 */
final class Feed {
  private final Context<Message> context;
  private final Relay relay;
  private final Limits limits;
  private final NodeId source;
  private final NavigableMap<Long, Slot> ahead = new TreeMap<>();
  private final Backlog backlog;
  private final Flow flow;

  /**
   * After a restart a source is given its last broadcasts again, but must not deliver them again.
   */
  private final long deliveredBeforeRestart;

  private long confirmedAheadBytes;

  Feed(
      Context<Message> context,
      Relay relay,
      Limits limits,
      Map<NodeId, Integer> windows,
      NodeId source,
      long position) {
    this.context = context;
    this.relay = relay;
    this.limits = limits;
    this.source = source;
    this.backlog = new Backlog(position);
    this.flow = new Flow(context, relay, limits, windows, source, backlog, ahead);
    this.deliveredBeforeRestart = context.restart().delivered().getOrDefault(source, 0L);
  }

  Flow flow() {
    return flow;
  }

  Backlog backlog() {
    return backlog;
  }

  void originate(Payload payload) {
    confirm(new Slot(source), backlog.last() + 1, payload);
  }

  /** Takes in a copy, and returns whether it confirmed a broadcast. */
  boolean receive(Channel<Message> from, Copy copy) {
    long sequence = copy.number();
    long distance = sequence - backlog.last();
    Slot known = distance > 0 ? ahead.get(sequence) : backlog.slot(sequence);
    if (known == null && (distance <= 0 || distance > limits.window())) {
      return false;
    }
    Slot slot = known != null ? known : new Slot(source);
    if (slot.confirmed() == null && distance > 1 && !hasRoom(relay.link(from), sequence)) {
      return false;
    }
    if (relay.receive(slot, from, copy)) {
      confirm(slot, sequence, (Payload) copy.value());
      return true;
    }
    if (known == null && !slot.isEmpty()) {
      ahead.put(sequence, slot);
    }
    return false;
  }

  /**
   * The next broadcast due always has room. A later one that has none is asked for again when it is
   * due, so a full budget slows a source down but cannot stop it.
   */
  private boolean hasRoom(Link link, long sequence) {
    if (relay.budgetsUsed(link) == 0 && confirmedAheadBytes < 2 * Limits.WINDOW_BYTES) {
      return true;
    }
    Peer peer = flow.peer(link);
    peer.dropped = Math.max(peer.dropped, sequence);
    relay.countDrop();
    return false;
  }

  private void confirm(Slot slot, long sequence, Payload payload) {
    relay.confirm(slot, sequence, payload);
    ahead.put(sequence, slot);
    confirmedAheadBytes += payload.size();
    if (sequence == backlog.last() + 1) {
      deliverWhatIsDue();
    }
  }

  private void deliverWhatIsDue() {
    while (true) {
      long due = backlog.last() + 1;
      Slot slot = ahead.get(due);
      Copy confirmed = slot == null ? null : slot.confirmed();
      if (slot == null || confirmed == null) {
        askAgainFor(due);
        return;
      }
      Payload payload = (Payload) confirmed.value();
      ahead.remove(due);
      confirmedAheadBytes -= payload.size();
      backlog.add(slot, payload);
      if (due > deliveredBeforeRestart) {
        context.output(new Delivery(source, due, payload));
      }
    }
  }

  private void askAgainFor(long due) {
    for (Link link : relay.links()) {
      if (flow.peer(link).dropped >= due) {
        link.send(new Message.Repeat(source, due));
      }
    }
  }

  /** A neighbour says that it no longer has broadcasts which this node lacks. */
  void withheld(Link link, long upTo) {
    Peer peer = flow.peer(link);
    if (upTo <= Math.max(peer.withheld, backlog.last()) || source.equals(context.id())) {
      return;
    }
    if (peer.withheld <= backlog.last()) {
      context.output(new Gap(Gap.Kind.WITHHELD, link.peer(), source, backlog.last() + 1, upTo));
    }
    peer.withheld = upTo;
    long[] said =
        relay.links().stream().mapToLong(other -> flow.peer(other).withheld).sorted().toArray();
    if (said.length > context.k()) {
      // More than k neighbours vouch for this much, so a correct one does.
      skipTo(Math.min(said[said.length - 1 - context.k()], Long.MAX_VALUE / 2), link.peer());
    }
  }

  private void skipTo(long target, NodeId witness) {
    while (backlog.last() < target) {
      long last =
          ahead.headMap(target, true).entrySet().stream()
              .filter(entry -> entry.getValue().confirmed() != null)
              .findFirst()
              .map(entry -> entry.getKey() - 1)
              .orElse(target);
      context.output(new Gap(Gap.Kind.SKIPPED, witness, source, backlog.last() + 1, last));
      Map<Long, Slot> lost = ahead.headMap(last, true);
      lost.values().forEach(relay::forget);
      lost.clear();
      while (backlog.released() < backlog.last()) {
        relay.forget(backlog.releaseOldest());
      }
      backlog.skipTo(last);
      flow.reportSkipped();
      deliverWhatIsDue();
    }
  }

  /** Returns the slots that may still hold copies or have something to send. */
  List<Slot> slots() {
    List<Slot> slots = new ArrayList<>(ahead.values());
    for (long sequence = backlog.last(); sequence > backlog.released(); sequence--) {
      slots.add(requireNonNull(backlog.slot(sequence)));
    }
    return slots;
  }

  String explain() {
    Slot due = ahead.get(backlog.last() + 1);
    String delivered = "It has delivered " + Text.count(backlog.last(), "broadcast") + ".";
    return due == null ? delivered : delivered + " Of the next: " + relay.explain(due);
  }
}
