package io.menger.adversaries;

import io.menger.api.NodeId;
import io.menger.api.Protocol;
import io.menger.api.Setting;
import io.menger.api.Settings;
import java.util.HashMap;
import java.util.Map;

/** The limits of each node, read from the settings by key, and what a copy weighs against them. */
final class Limits {
  static final String RELAYS = "max-relays";
  static final String COPIES = "max-copies";
  static final String SLOT_KIB = "slot-kib";
  static final String NEIGHBOR_KIB = "neighbor-kib";
  static final String WINDOW = "window";

  /** What a relay charges for each id in a copy, besides the id's bytes. */
  static final int WEIGHT_PER_ID = 80;

  private static final int WEIGHT_PER_COPY = 256;
  private static final long KIB = 1024;

  private final Map<String, Setting<?>> declared = new HashMap<>();
  private final Map<NodeId, Settings> byNode = new HashMap<>();
  private final Settings settings;

  Limits(Protocol<?> protocol, Settings settings) {
    protocol.settings().forEach(setting -> declared.put(setting.key(), setting));
    this.settings = settings;
  }

  static boolean has(Protocol<?> protocol, String key) {
    return protocol.settings().stream().anyMatch(setting -> setting.key().equals(key));
  }

  /**
   * Returns what a copy weighs apart from its value, with relays whose names have so many bytes.
   */
  static long weight(NodeId source, int relays, long relayBytes) {
    return WEIGHT_PER_COPY + source.encodedSize() + (long) WEIGHT_PER_ID * relays + relayBytes;
  }

  int relays(NodeId node) {
    return read(node, RELAYS, 256);
  }

  int copies(NodeId node) {
    return read(node, COPIES, 256);
  }

  int reservedCopies(NodeId node) {
    return read(node, "reserved-copies", 0);
  }

  long slotBytes(NodeId node) {
    return KIB * read(node, SLOT_KIB, 4096);
  }

  long neighborBytes(NodeId node) {
    return KIB * read(node, NEIGHBOR_KIB, 8192);
  }

  int window(NodeId node) {
    return read(node, WINDOW, 1);
  }

  /** Returns the size of a set that is large, and can still grow for some hops from this node. */
  int largeSet(NodeId node, int most) {
    return Math.max(1, Math.min(most, relays(node) * 3 / 4 - 1));
  }

  private int read(NodeId node, String key, int ifAbsent) {
    Setting<?> setting = declared.get(key);
    return setting != null
            && byNode.computeIfAbsent(node, settings::at).get(setting) instanceof Integer value
            && value > 0
        ? value
        : ifAbsent;
  }
}
