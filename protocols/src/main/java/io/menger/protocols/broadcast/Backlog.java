package io.menger.protocols.broadcast;

import static java.util.Objects.requireNonNull;

import io.menger.api.Payload;
import io.menger.protocols.relay.Slot;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One source's delivered broadcasts that are still kept for neighbours, with their weight. */
final class Backlog {
  private static final int BYTES_PER_ENTRY = 256;

  private final Map<Long, Entry> entries = new HashMap<>();
  private long released;
  private long last;
  private long releasedWeight;
  private long weight;

  /** A delivered slot, and the weight of all broadcasts up to it. */
  private record Entry(Slot slot, long weight) {}

  Backlog(long position) {
    released = position;
    last = position;
  }

  /** Returns the last sequence number that is no longer kept. */
  long released() {
    return released;
  }

  /** Returns the last sequence number delivered. */
  long last() {
    return last;
  }

  void add(Slot slot, Payload payload) {
    weight += BYTES_PER_ENTRY + payload.size();
    entries.put(++last, new Entry(slot, weight));
  }

  @Nullable Slot slot(long sequence) {
    Entry entry = entries.get(sequence);
    return entry == null ? null : entry.slot();
  }

  /** Returns the weight of what is kept after this sequence number. */
  long bytesAfter(long sequence) {
    Entry entry = entries.get(sequence);
    return sequence >= last ? 0 : weight - (entry == null ? releasedWeight : entry.weight());
  }

  Slot releaseOldest() {
    Entry oldest = requireNonNull(entries.remove(++released));
    releasedWeight = oldest.weight();
    return oldest.slot();
  }

  /** Moves past broadcasts that will never be delivered. Nothing may be kept at the time. */
  void skipTo(long sequence) {
    released = sequence;
    last = sequence;
  }
}
