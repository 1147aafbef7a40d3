package io.menger.lab.throughput;

import io.menger.api.SeededRandom;
import java.nio.ByteBuffer;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLongArray;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.jspecify.annotations.Nullable;

/** Keeps a fixed number of broadcasts under way, and times each until the last node delivers it. */
final class LoadMeter implements MeasuredNetwork.Meter {
  static final int MAX_UNDER_WAY = 16_384;
  static final long PATIENCE_SECONDS = 60;

  private final String name;
  private final int nodes;
  private final AtomicLongArray sentNanos = new AtomicLongArray(MAX_UNDER_WAY);
  private final AtomicIntegerArray arrivals = new AtomicIntegerArray(MAX_UNDER_WAY);
  private final DescriptiveStatistics millis = new DescriptiveStatistics();
  private final Semaphore room = new Semaphore(0);
  private long sent;
  private volatile @Nullable Throwable failure;

  LoadMeter(String name, int nodes) {
    this.name = name;
    this.nodes = nodes;
  }

  NetworkBenchmark.Figures measure(MeasuredNetwork network, int bytes, int underWay, double seconds)
      throws InterruptedException {
    byte[] payload = new byte[bytes];
    new SeededRandom(bytes).nextBytes(payload);
    millis.clear();
    room.release(underWay);
    long began = System.nanoTime();
    do {
      acquire(1);
      // No two are alike, so that a link cannot refer to one that it carried before.
      ByteBuffer.wrap(payload).putLong(++sent);
      sentNanos.set(slotOf(sent), System.nanoTime());
      network.broadcast(payload);
    } while (System.nanoTime() - began < seconds * 1e9);
    acquire(underWay);
    double elapsed = (System.nanoTime() - began) / 1e9;
    return new NetworkBenchmark.Figures(
        millis.getN() / elapsed, millis.getPercentile(50), millis.getPercentile(99));
  }

  long sent() {
    return sent;
  }

  private void acquire(int permits) throws InterruptedException {
    if (!room.tryAcquire(permits, PATIENCE_SECONDS, TimeUnit.SECONDS) || failure != null) {
      throw new IllegalStateException(
          name + ": one of " + sent + " broadcasts did not reach every node intact", failure);
    }
  }

  private static int slotOf(long sequence) {
    return (int) (sequence % MAX_UNDER_WAY);
  }

  @Override
  public void delivered(long sequence, ByteBuffer payload) {
    if (payload.getLong() != sequence) {
      fail(new IllegalStateException("broadcast " + sequence + " has another's payload"));
    }
    int slot = slotOf(sequence);
    if (arrivals.incrementAndGet(slot) == nodes) {
      arrivals.set(slot, 0);
      synchronized (millis) {
        millis.addValue((System.nanoTime() - sentNanos.get(slot)) / 1e6);
      }
      room.release();
    }
  }

  @Override
  public void fail(Throwable cause) {
    failure = cause;
  }
}
