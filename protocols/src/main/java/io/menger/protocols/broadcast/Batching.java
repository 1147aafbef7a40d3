package io.menger.protocols.broadcast;

import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Process;
import io.menger.protocols.relay.Link;
import io.menger.protocols.wire.Message;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the relay carries in place of one source's payloads. A <em>batch</em> is a run of them, and
 * its claim bears the number of the last. The log keeps each batch as a group, so every node can
 * make the same claim again.
 */
public interface Batching {
  /** Makes one node's batchings. */
  interface Factory {
    /** Returns the batching of a source. */
    Batching of(FeedAccess feed);

    /** Returns figures for {@link Process#gauges()}. */
    default Map<String, Long> gauges() {
      return Map.of();
    }
  }

  /** Returns the most payloads in any node's batch. */
  int mostPayloads();

  /**
   * Returns whether this node puts so many payloads, of so many bytes, into one batch of its own.
   */
  boolean fits(int payloads, long bytes);

  /** Returns how many payloads a claim stands for, or 0 if it is malformed. */
  int count(Payload claim);

  /** Returns the first number of a copy's batch. For a malformed claim that is past its last. */
  default long firstOf(Message.Copy copy) {
    return copy.number() + 1 - (copy.value() instanceof Payload claim ? count(claim) : 1);
  }

  /** Returns the claim of a batch of this node's own. */
  Payload seal(long last, List<Payload> batch);

  /** Returns the claim of a batch that the log holds whole. */
  Payload claimOfLogged(long last);

  /** Returns the payloads of a confirmed claim, or null until they are here. */
  @Nullable List<Payload> open(long last, Payload claim);

  /** Returns whether a neighbour should hear now that this node has what follows this number. */
  default boolean isWorthTelling(Link link, long sequence) {
    return false;
  }

  /** Handles a message that is none of the broadcast's own. */
  default void receive(Link from, Message message) {}

  /** Takes a turn, after the relay's and before the acknowledgements. */
  default void flush() {}

  /** Forgets a neighbour. */
  default void linkDown(NodeId neighbor) {}
}
