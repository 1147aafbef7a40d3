package io.menger.protocols.broadcast;

import io.menger.api.Channel;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.protocols.relay.Link;
import io.menger.protocols.relay.Relay;
import io.menger.protocols.relay.Slot;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.Message.Copy;
import java.util.Collection;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One source's delivered batches: sends them again, and checks the copies that arrive late. */
final class DeliveredBatches {
  private final NodeId source;
  private final Relay relay;
  private final Batching batching;

  /** Null if the node names no liars, and so has no use for late copies. */
  private final @Nullable DeliveredValues values;

  /** The slots delivered since the last turn. A late copy shows whom they need not be sent to. */
  private final NavigableMap<Long, Slot> unannounced = new TreeMap<>();

  DeliveredBatches(
      NodeId source, Relay relay, Batching batching, @Nullable DeliveredValues values) {
    this.source = source;
    this.relay = relay;
    this.batching = batching;
    this.values = values;
  }

  void add(long first, long last, Slot slot, Payload claim) {
    unannounced.put(last, slot);
    if (values != null) {
      values.add(first, last, claim);
    }
  }

  void receive(Channel<Message> from, Copy copy) {
    Slot slot = unannounced.get(copy.number());
    if (slot != null) {
      relay.receiveLate(slot, from, copy);
    } else if (values != null
        && copy.value() instanceof Payload claim
        && values.differ(copy.number(), claim)) {
      relay.reportConflict(from.peer(), copy);
    }
  }

  void resend(long last, Link link) {
    Slot slot = unannounced.get(last);
    if (slot != null) {
      relay.resend(slot, link);
    } else {
      link.send(new Copy(source, last, batching.claimOfLogged(last), IdSet.of()));
    }
  }

  /** Returns the slots that the relay has yet to announce, in order. */
  Collection<Slot> unannounced() {
    return unannounced.values();
  }

  void nextTurn() {
    unannounced.clear();
    if (values != null) {
      values.nextTurn();
    }
  }
}
