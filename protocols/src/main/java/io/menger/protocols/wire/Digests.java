package io.menger.protocols.wire;

import io.menger.api.Payload;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;

/** SHA-256, on which {@code bulk} relies and by which a full relay recognises a large value. */
public final class Digests {
  /** The length of a digest. */
  public static final int BYTES = 32;

  /** Hashing small payloads one by one would cost more than copying them together. */
  private static final int CHUNK_BYTES = 8 << 10;

  private Digests() {}

  /** Returns the SHA-256 of these payloads, each after its length in four bytes. */
  public static Payload of(List<Payload> payloads) {
    MessageDigest sha = sha256();
    ByteBuffer chunk = ByteBuffer.allocate(CHUNK_BYTES);
    for (Payload payload : payloads) {
      if (chunk.remaining() < Integer.BYTES) {
        sha.update(chunk.flip());
        chunk.clear();
      }
      chunk.putInt(payload.size());
      if (payload.size() <= chunk.remaining()) {
        payload.copyTo(chunk);
        continue;
      }
      ByteBuffer bytes = payload.asBuffer();
      while (bytes.remaining() > chunk.remaining()) {
        int end = bytes.limit();
        chunk.put(bytes.limit(bytes.position() + chunk.remaining()));
        bytes.limit(end);
        sha.update(chunk.flip());
        chunk.clear();
      }
      chunk.put(bytes);
    }
    sha.update(chunk.flip());
    return Payload.of(sha.digest());
  }

  /** Returns the SHA-256 of these bytes, which it consumes. */
  static Payload of(ByteBuffer bytes) {
    MessageDigest sha = sha256();
    sha.update(bytes);
    return Payload.of(sha.digest());
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
