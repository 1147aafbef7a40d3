package io.menger.protocols.explorer;

import io.menger.api.Channel;
import io.menger.protocols.relay.SlotReadAhead;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.Message.Copy;
import io.menger.protocols.wire.Weights;
import java.util.Arrays;
import java.util.function.BiConsumer;

/**
 * Buffers the copies that arrive between two turns, and then takes them in together, in order. A
 * large simulation visits another node with each message, so slots are rarely in the processor's
 * cache. The slots of a batch can be prefetched.
 *
 * <p>This changes no run: on a fixed graph, taking in a copy sends nothing before the next turn.
 */
final class Inbox {
  /** With fewer sources, the slots are in the cache anyway. */
  private static final int WORTHWHILE_FROM = 128;

  private static final int MOST_COPIES = 128;

  /** Heavy copies can be slow to judge, and a batch is judged in one step. */
  private static final int MOST_WEIGHT = 128 << 10;

  private final Sources sources;
  private final BiConsumer<Channel<Message>, Copy> taker;
  private final SlotReadAhead readAhead = new SlotReadAhead();

  /** Senders and their copies, alternating. A second array would cost another cache miss. */
  private Object[] waiting = {};

  private int size;
  private long room;

  Inbox(Sources sources, BiConsumer<Channel<Message>, Copy> taker) {
    this.sources = sources;
    this.taker = taker;
  }

  boolean isEmpty() {
    return size == 0;
  }

  /** Begins a batch with this copy, if that is worthwhile and the copy has room. */
  boolean begin(Channel<Message> from, Copy copy) {
    if (sources.size() < WORTHWHILE_FROM) {
      return false;
    }
    if (waiting.length == 0) {
      waiting = new Object[2 * MOST_COPIES];
    }
    room = MOST_WEIGHT;
    return add(from, copy);
  }

  /** Adds a copy to the batch, if it has room. */
  boolean add(Channel<Message> from, Copy copy) {
    room -= Weights.of(copy);
    if (room < 0 || size == MOST_COPIES) {
      return false;
    }
    waiting[2 * size] = from;
    waiting[2 * size++ + 1] = copy;
    return true;
  }

  /** Takes in the batch, if there is one. */
  @SuppressWarnings("unchecked") // Only add fills the array.
  void drain() {
    int count = size;
    size = 0;
    for (int first = 0; first < count; first += SlotReadAhead.BATCH) {
      int end = Math.min(count, first + SlotReadAhead.BATCH);
      for (int at = first; at < end; at++) {
        Copy copy = (Copy) waiting[2 * at + 1];
        readAhead.add(sources.likelySlot(copy.source()), copy.relays());
      }
      readAhead.fetch();
      for (int at = first; at < end; at++) {
        taker.accept((Channel<Message>) waiting[2 * at], (Copy) waiting[2 * at + 1]);
      }
    }
    Arrays.fill(waiting, 0, 2 * count, null);
  }
}
