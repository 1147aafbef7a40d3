package io.menger.adversaries;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.attack.Claim;
import io.menger.protocols.wire.Digests;
import io.menger.protocols.wire.Weights;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Makes every false value that an aiming adversary sends. Different tags give different values. The
 * largest values are shared by all runs, and repeat after a few tags.
 */
final class JunkValues {
  /** It leaves room for a header that a protocol may put around a payload. */
  private static final int LARGEST_PAYLOAD = Payload.MAX_BYTES - 4096;

  private static final int TAGS_PER_TARGET = 4096;
  private static final int SHARED_VALUES = 8;
  private static final int LARGEST_NEIGHBORHOOD = InventedIds.COUNT - SHARED_VALUES;
  private static final int WEIGHT_PER_NEIGHBOR = Weights.PER_ID + InventedIds.SHORT_BYTES + 1;

  /** The most that a value's length takes on the wire. */
  private static final int LENGTH_BYTES = 3;

  private static final byte WHOLE_BATCH = 0;
  private static final byte DIGEST_OF_BATCH = 1;

  private static final Map<Integer, Payload> PAYLOADS = new ConcurrentHashMap<>();
  private static final Map<Integer, IdSet> NEIGHBORHOODS = new ConcurrentHashMap<>();

  private final Dialect.Kind kind;

  private final boolean onlySmall;

  JunkValues(Dialect.Kind kind) {
    this(kind, false);
  }

  private JunkValues(Dialect.Kind kind, boolean onlySmall) {
    this.kind = kind;
    this.onlySmall = onlySmall;
  }

  /**
   * Returns a maker of small values alone. No digest can lighten a copy whose weight is its set.
   */
  JunkValues onlySmall() {
    return new JunkValues(kind, true);
  }

  /** Returns a maker of neighbourhoods, for the Explorer inside another protocol. */
  static JunkValues ofNeighborhoods() {
    return new JunkValues(Dialect.Kind.NEIGHBORHOODS);
  }

  /**
   * Returns the first of the tags for one of these targets. If two were sent the same value, a node
   * between them would shrink its sets, and the junk would weigh less than was planned.
   */
  static int firstTag(IdSet targets, NodeId peer) {
    return Math.max(0, targets.indexOf(peer) + 1) * (TAGS_PER_TARGET + SHARED_VALUES / 2);
  }

  /** Returns the most that a value can weigh. It is 0 where only sets can make a copy heavy. */
  long mostWeight() {
    if (onlySmall) {
      return 0;
    }
    return switch (kind) {
      case NEIGHBORHOODS -> LENGTH_BYTES + (long) WEIGHT_PER_NEIGHBOR * LARGEST_NEIGHBORHOOD;
      case PAYLOADS -> LENGTH_BYTES + LARGEST_PAYLOAD;
      case SEALS, TRAILS -> 0;
    };
  }

  /** Returns a small value that is well formed. */
  Claim.Value small(int tag) {
    return switch (kind) {
      case NEIGHBORHOODS -> IdSet.of(InventedIds.get(tag));
      case PAYLOADS, TRAILS -> payload(Integer.BYTES, tag);
      case SEALS ->
          Payload.of(
              sealHead(1, WHOLE_BATCH, 1 + Integer.BYTES)
                  .put((byte) Integer.BYTES)
                  .putInt(tag)
                  .flip());
    };
  }

  /** Returns a value whose weight is as near to this as can be, from below. */
  Claim.Value weighing(long weight, int tag) {
    int shared = tag % SHARED_VALUES;
    int room = (int) (Math.min(weight, mostWeight()) - LENGTH_BYTES);
    if (kind == Dialect.Kind.NEIGHBORHOODS && room >= WEIGHT_PER_NEIGHBOR) {
      return weight >= mostWeight()
          ? NEIGHBORHOODS.computeIfAbsent(shared, any -> neighborhood(LARGEST_NEIGHBORHOOD, shared))
          : neighborhood(room / WEIGHT_PER_NEIGHBOR, shared);
    }
    if (kind == Dialect.Kind.PAYLOADS && room >= Integer.BYTES) {
      return weight >= mostWeight()
          ? PAYLOADS.computeIfAbsent(shared, any -> payload(LARGEST_PAYLOAD, shared))
          : payload(room, tag);
    }
    return small(tag);
  }

  /** Returns bulk's claim of a batch of so many payloads, with a digest that no body has. */
  Claim.Value batch(int payloads, int tag) {
    return Payload.of(sealHead(payloads, DIGEST_OF_BATCH, Digests.BYTES).putInt(tag).array());
  }

  private static ByteBuffer sealHead(int payloads, byte form, int contentBytes) {
    return ByteBuffer.allocate(Short.BYTES + 1 + contentBytes).putShort((short) payloads).put(form);
  }

  private static Payload payload(int bytes, int tag) {
    return Payload.of(ByteBuffer.allocate(bytes).putInt(~tag).array());
  }

  private static IdSet neighborhood(int size, int first) {
    return IdSet.copyOf(InventedIds.range(first, size));
  }
}
