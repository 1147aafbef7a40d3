package io.menger.protocols.relay;

import io.menger.support.LimitGauges;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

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

  void addTo(Map<String, Long> gauges, List<Slot> slots) {
    gauges.put("copies-dropped", counts.values().stream().mapToLong(Long::longValue).sum());
    for (Limit limit : Limit.values()) {
      long waiting =
          slots.stream().filter(slot -> (slot.allLimitsMet() & limit.bit()) != 0).count();
      gauges.put(LimitGauges.droppedBy(limit.setting), counts.getOrDefault(limit, 0L));
      gauges.put(
          LimitGauges.waitingAt(limit.setting),
          waiting + Integer.bitCount(withoutSlot & limit.bit()));
    }
  }
}
