package io.menger.transport.internal.link;

import io.menger.api.output.Mistake;

/** What an {@link Endpoint} reports, on its thread. */
public interface LinkEvents {
  /** A neighbour has proved who it is. Any earlier connection to it was reported down first. */
  void up(Connection connection);

  /** Some connection has messages to take, or is no longer congested. */
  void ready();

  /** A connection is gone, and with it any message not yet taken. */
  void down(Connection connection, String reason);

  /** An attempt to connect, by this node or to it, failed. Both texts may come from an attacker. */
  void refused(String who, String reason);

  /** A hello shows a mistake in the setup. The text may come from an attacker. */
  default void mistake(Mistake mistake) {}
}
