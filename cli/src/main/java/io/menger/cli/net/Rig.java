package io.menger.cli.net;

/** A network under measurement, in which the first node broadcasts. */
interface Rig extends AutoCloseable {
  void broadcast(byte[] payload) throws InterruptedException;

  @Override
  void close();
}
