package io.menger.protocols.explorer;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.protocols.relay.Slot;
import io.menger.protocols.wire.Message.Copy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Explorer's slots, one per source: the paper's cTOP and uTOP together. */
final class Sources {
  private final Map<NodeId, Slot> slots = new HashMap<>();

  @Nullable Slot slot(NodeId source) {
    return slots.get(source);
  }

  void add(Slot slot) {
    slots.put(slot.source(), slot);
  }

  void remove(Slot slot) {
    slots.remove(slot.source());
  }

  /** Returns the slots in the order of their sources, as a new list. */
  List<Slot> slots() {
    List<Slot> ordered = new ArrayList<>(slots.values());
    ordered.sort(Comparator.comparing(Slot::source));
    return ordered;
  }

  /** Returns the latest confirmed neighbourhood of each source that has one. */
  SortedMap<NodeId, IdSet> neighborhoods() {
    SortedMap<NodeId, IdSet> confirmed = new TreeMap<>();
    for (Slot slot : slots.values()) {
      Copy copy = slot.confirmed();
      if (copy != null) {
        confirmed.put(slot.source(), (IdSet) copy.value());
      }
    }
    return confirmed;
  }
}
