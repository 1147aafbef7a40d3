package io.menger.adversaries;

import io.menger.api.NodeId;
import io.menger.api.Protocol;
import io.menger.api.Setting;
import io.menger.api.Settings;
import io.menger.support.BroadcastSettings;
import java.util.HashMap;
import java.util.Map;

/** The limits of each node, which are read by key so that a plugin's own settings count too. */
final class Limits {
  static final String RELAYS = "max-relays";
  static final String COPIES = "max-copies";
  static final String SLOT_KIB = "slot-kib";
  static final String NEIGHBOR_KIB = "neighbor-kib";
  static final String WINDOW = BroadcastSettings.WINDOW.key();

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
