package io.menger.transport.internal.host;

import io.menger.api.NodeId;
import java.util.Map;

/**
 * A host's counters at one moment.
 *
 * @param idle whether it will do nothing until a message or an input comes
 * @param steps messages taken and turns
 * @param messages messages sent, on all links ever
 * @param bytes their encoded size, without frames and TLS
 * @param links the counters of each connection that is up
 */
public record Traffic(
    boolean idle, long steps, long messages, long bytes, Map<NodeId, Link> links) {
  /** The messages that one connection has sent, and has handed to the process. */
  public record Link(long sent, long received) {}
}
