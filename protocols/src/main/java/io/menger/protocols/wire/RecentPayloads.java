package io.menger.protocols.wire;

import static java.util.Objects.requireNonNull;

import io.menger.api.Payload;
import io.menger.api.codec.MalformedMessageException;
import java.util.HashMap;
import java.util.Map;

/**
 * The payloads that last crossed one channel. Both ends add the same payloads in the same order, so
 * a later copy can name one by how far back it is.
 */
final class RecentPayloads {
  static final int MAX_COUNT = 1024;
  private static final int MAX_BYTES = 4 << 20;

  private final Map<Long, Payload> byNumber = new HashMap<>();
  private final Map<Payload, Long> numbers = new HashMap<>();
  private long oldest;
  private long next;
  private int bytes;

  void add(Payload payload) {
    byNumber.put(next, payload);
    numbers.put(payload, next++);
    bytes += payload.size();
    while (next - oldest > MAX_COUNT || bytes > MAX_BYTES) {
      Payload evicted = requireNonNull(byNumber.remove(oldest));
      numbers.remove(evicted, oldest++);
      bytes -= evicted.size();
    }
  }

  /** Returns how far back a payload is, from 1; or 0 if it is new, and then adds it. */
  int referTo(Payload payload) {
    Long number = numbers.get(payload);
    if (number == null) {
      add(payload);
      return 0;
    }
    return (int) (next - number);
  }

  Payload get(int distance) throws MalformedMessageException {
    Payload payload = byNumber.get(next - distance);
    if (payload == null) {
      throw new MalformedMessageException(
          "a copy refers to a payload that this link never carried");
    }
    return payload;
  }
}
