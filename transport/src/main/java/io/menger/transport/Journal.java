package io.menger.transport;

import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.transport.internal.PrivateFiles;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the storage up to date from a thread of its own. All that gathers during one write shares
 * the next, so a slow disk costs latency but little throughput.
 */
final class Journal implements Runnable {
  private static final long POSITION_DELAY_MILLIS = 100;
  private static final int DELIVERIES_PER_WRITE = 256;

  private final Storage storage;
  private final Consumer<List<Payload>> onStored;
  private final Consumer<Throwable> onFailure;
  private List<Payload> payloads = new ArrayList<>();
  private Map<NodeId, Long> positions = new TreeMap<>();
  private int deliveries;
  private long unneeded;
  private boolean dirty;
  private boolean closing;

  Journal(Storage storage, Consumer<List<Payload>> onStored, Consumer<Throwable> onFailure) {
    this.storage = storage;
    this.onStored = onStored;
    this.onFailure = onFailure;
  }

  synchronized void broadcast(Payload payload) {
    payloads.add(payload);
    changed(payloads.size() == 1);
  }

  synchronized void delivered(NodeId source, long sequence) {
    positions.put(source, sequence);
    changed(++deliveries == DELIVERIES_PER_WRITE);
  }

  synchronized void released(long sequence) {
    if (sequence > unneeded) {
      unneeded = sequence;
      changed(false);
    }
  }

  private void changed(boolean urgent) {
    if (urgent || !dirty) {
      dirty = true;
      notifyAll();
    }
  }

  /** Has the thread store what is left, release the storage and end. */
  synchronized void close() {
    closing = true;
    notifyAll();
  }

  @Override
  public void run() {
    try {
      try {
        for (Ledger.Entry entry = next(); entry != null; entry = next()) {
          storage.ledger().apply(entry);
          storage.append(entry);
          if (!entry.payloads().isEmpty()) {
            onStored.accept(entry.payloads());
          }
        }
        storage.rewrite();
      } finally {
        storage.close();
      }
    } catch (IOException e) {
      onFailure.accept(
          new IOException("cannot write the state file: " + PrivateFiles.describe(e), e));
    } catch (InterruptedException | RuntimeException | Error e) {
      onFailure.accept(e);
    }
  }

  private synchronized Ledger.@Nullable Entry next() throws InterruptedException {
    while (!dirty && !closing) {
      wait();
    }
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(POSITION_DELAY_MILLIS);
    while (!closing
        && payloads.isEmpty()
        && deliveries < DELIVERIES_PER_WRITE
        && deadline - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
    if (!dirty) {
      return null;
    }
    Ledger.Entry entry =
        new Ledger.Entry(storage.ledger().forgettable(unneeded, positions), payloads, positions);
    payloads = new ArrayList<>();
    positions = new TreeMap<>();
    deliveries = 0;
    dirty = false;
    return entry;
  }
}
