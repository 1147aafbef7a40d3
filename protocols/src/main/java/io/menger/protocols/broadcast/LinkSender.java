package io.menger.protocols.broadcast;

import io.menger.protocols.relay.Link;

/** Something that takes turns with others on a congested link. */
public interface LinkSender {
  /** Sends what it has for a link, for as long as that has room. */
  void fillWindow(Link link);
}
