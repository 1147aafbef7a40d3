package io.menger.transport;

import io.menger.api.Payload;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;

/**
 * Turns an application's values into the bytes of a broadcast, and back. It must be thread-safe.
 *
 * @param <T> the values
 */
public interface PayloadCodec<T> {
  /** Returns a value's bytes: at most {@link Payload#MAX_BYTES} of them. */
  byte[] encode(T value);

  /** Reads a value. A faulty source can broadcast any bytes: throw if they are no value. */
  T decode(byte[] bytes) throws IOException;

  /** Returns the codec that leaves bytes as they are. */
  static PayloadCodec<byte[]> bytes() {
    return of(bytes -> bytes, bytes -> bytes);
  }

  /** Returns the codec for text in UTF-8. Bytes that are not UTF-8 become U+FFFD. */
  static PayloadCodec<String> text() {
    return of(
        text -> text.getBytes(StandardCharsets.UTF_8),
        bytes -> new String(bytes, StandardCharsets.UTF_8));
  }

  /** Returns the codec made of these two functions. */
  static <T> PayloadCodec<T> of(Function<T, byte[]> encoder, Function<byte[], T> decoder) {
    return new PayloadCodec<>() {
      @Override
      public byte[] encode(T value) {
        return encoder.apply(value);
      }

      @Override
      public T decode(byte[] bytes) {
        return decoder.apply(bytes);
      }
    };
  }
}
