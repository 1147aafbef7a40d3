package io.menger.protocols.relay;

import io.menger.support.LimitGauges;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Counts what each limit has dropped, so that a user can be told which one to raise. */
final class Drops {
  private final Map<Limit, Long> counts = new EnumMap<>(Limit.class);
  private boolean none = true;

  /** The limits that have dropped a stranger's last copy since anything was confirmed. */
  private int withoutSlot;

  void count(Limit limit, long copies) {
    none = false;
    counts.merge(limit, copies, Long::sum);
  }

  boolean isEmpty() {
    return none;
  }

  void noteWithoutSlot(int limits) {
    withoutSlot |= limits;
  }

  void confirmed() {
    withoutSlot = 0;
  }

  /** Returns what these slots keep, and what each limit has dropped. */
  Map<String, Long> gauges(List<Slot> slots) {
    List<KeptCopy> copies = new ArrayList<>();
    slots.forEach(slot -> slot.withDigests(level -> copies.addAll(level.keptCopies())));
    Map<String, Long> gauges = new TreeMap<>();
    gauges.put("kept-copies", (long) copies.size());
    gauges.put("kept-bytes", copies.stream().mapToLong(kept -> kept.bytes).sum());
    gauges.put(
        "reserved-bytes",
        copies.stream().filter(kept -> kept.isReserved).mapToLong(kept -> kept.bytes).sum());
    gauges.put("copies-dropped", counts.values().stream().mapToLong(Long::longValue).sum());
    for (Limit limit : Limit.values()) {
      long waiting =
          slots.stream().filter(slot -> (slot.allLimitsMet() & limit.bit()) != 0).count();
      gauges.put(LimitGauges.droppedBy(limit.setting), counts.getOrDefault(limit, 0L));
      gauges.put(
          LimitGauges.waitingAt(limit.setting),
          waiting + Integer.bitCount(withoutSlot & limit.bit()));
    }
    return gauges;
  }
}
