package io.menger.core.internal.trace;

import io.menger.api.NodeId;
import java.util.List;

/**
 * One step and its effects.
 *
 * @param event what made it
 * @param sent the messages sent before the next step, in order
 * @param outputs what correct nodes output, in order
 * @param again whether the node whose turn it was asked for another
 * @param decisive whether shrinking found that the failure needs this step here
 */
public record TraceStep(
    StepCause event, List<Sent> sent, List<Said> outputs, boolean again, boolean decisive) {
  /** A message that a channel took or lost. */
  public record Sent(NodeId from, NodeId to, EncodedMessage message, boolean lost) {}

  /** An output, in words. */
  public record Said(NodeId node, String text) {}
}
