package io.menger.api.output;

import io.menger.api.NodeId;

/**
 * Something that an operator has got wrong, and that the node has noticed.
 *
 * @param kind what it is
 * @param subject the node that it concerns
 * @param description a sentence that names it, and says what to do
 */
public record Mistake(Kind kind, NodeId subject, String description) implements Output {
  /** The kinds of mistake. Only the first stops a node, and no k liars can bring that about. */
  public enum Kind {
    /** More than k neighbours have more of this node's broadcasts than it has sent. */
    STATE_LOST,
    /** More than k neighbours deliver a source that the roster lacks. */
    ROSTER_LACKS_SOURCE,
    /** Two running nodes have one id. */
    DUPLICATE_ID,
    /** A neighbour says that it has another k. */
    OTHER_K,
    /** A neighbour says that it runs another protocol. */
    OTHER_PROTOCOL
  }
}
