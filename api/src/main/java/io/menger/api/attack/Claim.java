package io.menger.api.attack;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.codec.Encoder;
import java.util.Collection;
import java.util.List;

/**
 * A message in words that every protocol shares: "this source said this, and it came through these
 * nodes". Liars forge claims, and reports follow them.
 *
 * @param source who is said to have said it
 * @param number its version or sequence number, from 1
 * @param value what it said
 * @param relays the nodes that it is said to have passed, less the sender; in order if the protocol
 *     keeps one
 */
public record Claim(NodeId source, long number, Value value, List<NodeId> relays) {
  /** Copies the relays. */
  public Claim {
    relays = List.copyOf(relays);
  }

  /** What a source says: its neighbours as an {@link IdSet}, or a {@link Payload}. */
  public interface Value {
    /** Returns the number of bytes that an {@link Encoder} writes for it. */
    int encodedSize();
  }

  /** Returns this claim with another value. */
  public Claim withValue(Value other) {
    return new Claim(source, number, other, relays);
  }

  /** Returns this claim with other relays. */
  public Claim withRelays(Collection<NodeId> others) {
    return new Claim(source, number, value, List.copyOf(others));
  }
}
