package io.menger.protocols.wire;

import io.menger.api.IdSet;
import io.menger.api.Payload;
import io.menger.api.attack.Claim;
import io.menger.api.codec.Encoder;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * What a copy carries in place of a large value for which a relay has no room. A confirmed digest
 * only says which value to make room for: that value must still be confirmed by its own copies.
 *
 * @param ofNeighborhood whether it stands for a neighbourhood, rather than a payload
 * @param hash the SHA-256 of the payload's bytes, or of the ids as a message holds them
 */
public record Digest(boolean ofNeighborhood, Payload hash) implements Claim.Value {
  private static final int SHOWN_BYTES = 4;

  private static final int REMEMBERED_FROM_BYTES = 16 << 10;

  /** A neighbour can refer to a large payload again in a few bytes, so hashes are cached. */
  private static final Map<Claim.Value, Digest> REMEMBERED =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** Returns the digest of a neighbourhood or a payload. */
  public static Digest of(Claim.Value value) {
    if (value.encodedSize() < REMEMBERED_FROM_BYTES) {
      return compute(value);
    }
    Digest digest = REMEMBERED.get(value);
    if (digest == null) {
      digest = compute(value);
      REMEMBERED.put(value, digest);
    }
    return digest;
  }

  private static Digest compute(Claim.Value value) {
    return value instanceof IdSet ids
        ? new Digest(true, Digests.of(new Encoder().writeIds(ids).asBuffer()))
        : new Digest(false, Digests.of(((Payload) value).asBuffer()));
  }

  @Override
  public int encodedSize() {
    return 1 + hash.encodedSize();
  }

  @Override
  public String toString() {
    return "a value with digest " + HexFormat.of().formatHex(hash.toByteArray(), 0, SHOWN_BYTES);
  }
}
