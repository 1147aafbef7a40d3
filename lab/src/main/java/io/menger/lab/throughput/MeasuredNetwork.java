package io.menger.lab.throughput;

import java.nio.ByteBuffer;

/** A network under measurement, in which one node broadcasts. */
public interface MeasuredNetwork extends AutoCloseable {
  /** Where its nodes report, from any thread. */
  interface Meter {
    /** Learns that one node has delivered the broadcast of this number, counted from 1. */
    void delivered(long sequence, ByteBuffer payload);

    /** Learns that a node has failed. */
    void fail(Throwable cause);
  }

  /** Broadcasts these bytes, which the caller changes afterwards. */
  void broadcast(byte[] payload) throws InterruptedException;

  @Override
  void close();
}
