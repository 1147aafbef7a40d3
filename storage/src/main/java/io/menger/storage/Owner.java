package io.menger.storage;

import io.menger.api.NodeId;

/** Whose files they are: a node, and the protocol that it runs. */
public record Owner(NodeId id, String protocol) {
  /** Only the broadcast is known to need nothing of its log: the first release had none. */
  boolean canBeginANewLog() {
    return protocol.equals("broadcast");
  }

  /** Each entry of the broadcast's log is a batch of one, at every node alike. */
  boolean takesOverTheLogOf(String earlier) {
    return earlier.equals("broadcast") && protocol.equals("bulk");
  }
}
