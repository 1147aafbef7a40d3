package io.menger.protocols.wire;

import static java.util.Objects.requireNonNull;

import io.menger.api.Payload;
import io.menger.api.codec.MalformedMessageException;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * The payloads that last crossed one channel. Both ends add the same payloads in the same order, so
 * a later copy can name one by how far back it is.
 */
final class RecentPayloads {
  static final int MAX_COUNT = 1024;
  private static final int MAX_BYTES = 4 << 20;

  /** A longer search counts as a miss, so that payloads made to collide cost only their bytes. */
  private static final int MAX_PROBES = 32;

  // A ring by number, which grows as needed, since a simulation has one for every channel.
  private @Nullable Payload[] payloads = new Payload[2];
  private int[] hashes = new int[2];

  // The writer's index, as chains from newer to older. It holds numbers plus one, and no
  // references,
  // so forgetting a payload takes no work.
  private long[] newestByHash = {};
  private long[] olderOf = {};

  private long oldest;
  private long next;
  private int bytes;

  void add(Payload payload) {
    while (next - oldest == MAX_COUNT || bytes + payload.size() > MAX_BYTES) {
      bytes -= requireNonNull(payloads[cell(oldest)]).size();
      payloads[cell(oldest++)] = null;
    }
    if (next - oldest == payloads.length) {
      grow();
    }
    hashes[cell(next)] = payload.hashCode();
    payloads[cell(next++)] = payload;
    bytes += payload.size();
  }

  private int cell(long number) {
    return (int) number & (payloads.length - 1);
  }

  private void grow() {
    @Nullable Payload[] held = payloads;
    int[] heldHashes = hashes;
    payloads = new Payload[2 * held.length];
    hashes = new int[payloads.length];
    for (long number = oldest; number < next; number++) {
      payloads[cell(number)] = held[(int) number & (held.length - 1)];
      hashes[cell(number)] = heldHashes[(int) number & (held.length - 1)];
    }
  }

  /** Returns how far back a payload is, from 1; or 0 if it is new, and then adds it. */
  int referTo(Payload payload) {
    if (olderOf.length != payloads.length) {
      olderOf = new long[payloads.length];
      newestByHash = new long[2 * payloads.length];
      LongStream.range(oldest, next).forEach(this::index);
    }
    int hash = payload.hashCode();
    long number = newestByHash[bucket(hash)] - 1;
    for (int probes = 0; number >= oldest && probes < MAX_PROBES; probes++) {
      if (hashes[cell(number)] == hash && payload.equals(payloads[cell(number)])) {
        return (int) (next - number);
      }
      number = olderOf[cell(number)] - 1;
    }
    add(payload);
    if (olderOf.length == payloads.length) {
      index(next - 1);
    }
    return 0;
  }

  private int bucket(int hash) {
    return (hash * 0x9e3779b9) >>> Integer.numberOfLeadingZeros(newestByHash.length - 1);
  }

  private void index(long number) {
    int bucket = bucket(hashes[cell(number)]);
    olderOf[cell(number)] = newestByHash[bucket];
    newestByHash[bucket] = number + 1;
  }

  Payload get(int distance) throws MalformedMessageException {
    if (distance > next - oldest) {
      throw new MalformedMessageException(
          "a copy refers to a payload that this link never carried");
    }
    return requireNonNull(payloads[cell(next - distance)]);
  }
}
