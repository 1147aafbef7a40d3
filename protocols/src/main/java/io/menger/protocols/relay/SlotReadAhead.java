package io.menger.protocols.relay;

import io.menger.api.IdSet;
import org.jspecify.annotations.Nullable;

/**
 * Prefetches slots into the processor's cache. In a large network each step from a slot to its
 * copies and their sets is a cache miss, and these loops let the misses overlap. It only saves
 * time.
 */
public final class SlotReadAhead {
  /** The most slots in one batch. */
  public static final int BATCH = 32;

  private final Slot[] slots = new Slot[BATCH];
  private final IdSet[] sets = new IdSet[BATCH];
  private int slotCount;
  private int setCount;

  @SuppressWarnings("UnusedVariable") // Keeps the reads from being optimised away.
  private int checksum;

  /** Creates one with an empty batch. */
  public SlotReadAhead() {}

  void add(Slot slot) {
    slots[slotCount++] = slot;
  }

  /** Adds the relays of a copy to the batch, and its slot if it has one. */
  public void add(@Nullable Slot slot, IdSet relays) {
    if (slot != null) {
      add(slot);
    }
    sets[setCount++] = relays;
  }

  /** Reads the batch, one step further in each loop, and empties it. */
  public void fetch() {
    int sum = 0;
    for (int i = 0; i < slotCount; i++) {
      // A slot spans two lines of the cache.
      sum += slots[i].kept.length + slots[i].heard.length + (slots[i].isSettled(1) ? 1 : 0);
    }
    for (int i = 0; i < setCount; i++) {
      sum += sets[i].isEmpty() ? 0 : sets[i].get(0).hashCode();
    }
    for (int i = 0; i < slotCount; i++) {
      for (int j = 0; j < slots[i].count; j++) {
        sum += slots[i].kept[j].size;
      }
    }
    for (int i = 0; i < slotCount; i++) {
      for (int j = 0; j < slots[i].count; j++) {
        sum += slots[i].kept[j].relays.size();
      }
      for (IdSet heard : slots[i].heard) {
        sum += heard == null ? 0 : heard.size();
      }
    }
    checksum = sum;
    slotCount = 0;
    setCount = 0;
  }
}
