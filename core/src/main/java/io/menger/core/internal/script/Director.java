package io.menger.core.internal.script;

import io.menger.api.NodeId;
import java.util.Map;

/**
 * Makes every choice of a run: what happens next, what the faulty nodes send, and what is lost.
 *
 * @param <M> the protocol's messages
 */
public interface Director<M> {
  /** Takes at most one step, and returns false once the run is over. */
  boolean direct(RunControls<M> controls);

  /** Returns whether a channel that holds this many messages loses a correct node's next one. */
  boolean loses(NodeId from, NodeId to, M message, int queued);

  /** Returns whether the run counts as unfinished even if no correct node has a step left. */
  boolean isCutShort();

  /** Returns what each faulty node does, in a few words. */
  Map<NodeId, String> behaviors();
}
