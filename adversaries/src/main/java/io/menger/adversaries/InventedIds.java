package io.menger.adversaries;

import io.menger.api.NodeId;
import java.util.List;
import java.util.stream.IntStream;

/** Ids that no real node is likely to have. All runs share them, since making them takes time. */
final class InventedIds {
  /** As many as one set may hold on the wire. */
  static final int COUNT = 16_384;

  static final int SHORT_BYTES = 5;

  private static final int LONG_COUNT = 1024;
  private static final List<NodeId> SHORT = make(COUNT, SHORT_BYTES);

  private InventedIds() {}

  /** These take a mebibyte, so they are made only once a run needs them. */
  private static final class Longest {
    static final List<NodeId> IDS = make(LONG_COUNT, NodeId.MAX_BYTES);
  }

  static NodeId get(int index) {
    return SHORT.get(index % COUNT);
  }

  /** Returns this many short ids in order, starting at this index. */
  static List<NodeId> range(int first, int count) {
    return SHORT.subList(first, first + count);
  }

  /** Returns this many ids, whose names are as close to this length in bytes as names can be. */
  static List<NodeId> ofLength(int count, long bytes) {
    if (bytes <= SHORT_BYTES) {
      return range(0, count);
    }
    return bytes >= NodeId.MAX_BYTES && count <= LONG_COUNT
        ? Longest.IDS.subList(0, count)
        : make(count, (int) Math.min(bytes, NodeId.MAX_BYTES));
  }

  /** The names differ at the front, where comparing them is fastest. */
  private static List<NodeId> make(int count, int bytes) {
    String padding = "~".repeat(bytes - SHORT_BYTES);
    return IntStream.range(0, count)
        .mapToObj(i -> NodeId.of("~" + Integer.toHexString(0x1000 + i) + padding))
        .toList();
  }
}
