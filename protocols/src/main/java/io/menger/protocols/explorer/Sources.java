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

  /**
   * A direct-mapped cache of the slots, which saves a cache miss per message. It cannot replace the
   * map, since a liar can choose ids that collide.
   */
  private transient @Nullable Slot[] shortcuts = new Slot[16];

  @Nullable Slot slot(NodeId source) {
    Slot likely = likelySlot(source);
    return likely == null || likely.source().equals(source) ? likely : slots.get(source);
  }

  /** Returns the source's slot, or rarely another source's, without reading the slot's memory. */
  @Nullable Slot likelySlot(NodeId source) {
    return shortcuts[cellOf(source)];
  }

  int size() {
    return slots.size();
  }

  private int cellOf(NodeId source) {
    return source.hashCode() & (shortcuts.length - 1);
  }

  void add(Slot slot) {
    slots.put(slot.source(), slot);
    shortcuts[cellOf(slot.source())] = slot;
    if (2 * slots.size() > shortcuts.length) {
      rebuildShortcuts();
    }
  }

  /** Removes a slot. Its cell in the cache must not become null, so {@code staying} fills it. */
  void remove(Slot slot, Slot staying) {
    slots.remove(slot.source());
    shortcuts[cellOf(slot.source())] = staying;
  }

  void removeAll(List<Slot> unwanted) {
    unwanted.forEach(slot -> slots.remove(slot.source()));
    rebuildShortcuts();
  }

  private void rebuildShortcuts() {
    shortcuts = new Slot[Math.max(16, 4 * Integer.highestOneBit(slots.size()))];
    slots.values().forEach(slot -> shortcuts[cellOf(slot.source())] = slot);
  }

  /** Returns the slots in the order of their sources, as a new list. */
  List<Slot> slots() {
    List<Slot> ordered = new ArrayList<>(slots.values());
    ordered.sort(Comparator.comparing(Slot::source));
    return ordered;
  }

  /** Returns a source's latest confirmed neighbourhood, if it has one. */
  @Nullable IdSet neighborsOf(NodeId source) {
    Slot slot = slot(source);
    Copy copy = slot == null ? null : slot.confirmed();
    return copy == null ? null : (IdSet) copy.value();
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
