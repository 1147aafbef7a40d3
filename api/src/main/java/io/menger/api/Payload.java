package io.menger.api;

import io.menger.api.attack.Claim;
import io.menger.api.codec.Encoder;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** The immutable bytes of one broadcast: at most {@value #MAX_BYTES} of them. */
public final class Payload implements Claim.Value {
  /** The largest payload, in bytes. */
  public static final int MAX_BYTES = 1 << 20;

  private final byte[] bytes;

  /** It is worked out when first needed, since most payloads are only passed on. */
  private int hash;

  /** Or a liar could have a large payload summed again for each comparison. */
  private boolean hashIsZero;

  private Payload(byte[] bytes) {
    if (bytes.length > MAX_BYTES) {
      throw new BadInputException(
          "a payload may have " + MAX_BYTES + " bytes, but this one has " + bytes.length);
    }
    this.bytes = bytes;
  }

  /** Returns a payload with a copy of these bytes. */
  public static Payload of(byte[] bytes) {
    return new Payload(bytes.clone());
  }

  /** Returns a payload with a copy of the buffer's remaining bytes, which it consumes. */
  public static Payload of(ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.remaining()];
    buffer.get(bytes);
    return new Payload(bytes);
  }

  /** Returns a payload with this text in UTF-8. */
  public static Payload of(String text) {
    return new Payload(text.getBytes(StandardCharsets.UTF_8));
  }

  /** Returns the number of bytes. */
  public int size() {
    return bytes.length;
  }

  /** Returns a copy of the bytes. */
  public byte[] toByteArray() {
    return bytes.clone();
  }

  /** Returns the bytes as a read-only buffer, without copying them. */
  public ByteBuffer asBuffer() {
    return ByteBuffer.wrap(bytes).asReadOnlyBuffer();
  }

  /** Puts the bytes into a buffer, which must have room for them. */
  public void copyTo(ByteBuffer buffer) {
    buffer.put(bytes);
  }

  /** Returns the bytes read as UTF-8, with U+FFFD for any that are not. */
  public String text() {
    return new String(bytes, StandardCharsets.UTF_8);
  }

  @Override
  public int encodedSize() {
    return Encoder.sizeOf(bytes.length) + bytes.length;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Payload payload
        && hashCode() == payload.hashCode()
        && Arrays.equals(bytes, payload.bytes);
  }

  @Override
  public int hashCode() {
    int known = hash;
    if (known == 0 && !hashIsZero) {
      // The processor does this at memory speed, which Arrays.hashCode does not on Java 17.
      CRC32C checksum = new CRC32C();
      checksum.update(bytes);
      known = (int) checksum.getValue();
      hash = known;
      hashIsZero = known == 0;
    }
    return known;
  }

  @Override
  public String toString() {
    return bytes.length <= 80 ? '"' + text() + '"' : "(" + bytes.length + " bytes)";
  }
}
