package io.menger.lab.throughput;

/** A network under measurement, in which the first node broadcasts. */
interface MeasuredNetwork extends AutoCloseable {
  void broadcast(byte[] payload) throws InterruptedException;

  @Override
  void close();
}
