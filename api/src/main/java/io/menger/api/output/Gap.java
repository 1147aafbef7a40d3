package io.menger.api.output;

import io.menger.api.NodeId;

/**
 * Broadcasts that one node lacks are no longer retained by another.
 *
 * @param kind who lacks them, and what follows
 * @param neighbor the other node; for {@link Kind#SKIPPED}, the one whose word decided it, which
 *     may be this node
 * @param source who broadcast them
 * @param first the first sequence number
 * @param last the last sequence number
 */
public record Gap(Kind kind, NodeId neighbor, NodeId source, long first, long last)
    implements Output {
  /** The sides of a gap. */
  public enum Kind {
    /** The neighbour lags so far that this node cannot send them. */
    NEIGHBOR_BEHIND,
    /** The neighbour says that it cannot send them. Others may, and it may be lying. */
    WITHHELD,
    /** The source, more than k others or the operator say so: this node will never deliver them. */
    SKIPPED,
    /**
     * The base of a stacked protocol has skipped them, so the protocol above it has lost messages
     * from the source, and may lose deliveries too. The numbers are the base's.
     */
    SKIPPED_BY_BASE
  }
}
