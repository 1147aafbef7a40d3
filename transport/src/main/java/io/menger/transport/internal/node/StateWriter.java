package io.menger.transport.internal.node;

import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.storage.PendingChange;
import io.menger.storage.StateChange;
import io.menger.storage.StateFile;
import io.menger.support.FileErrors;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the state file up to date from a thread of its own. All changes that arrive during one
 * write go into the next, so a slow disk costs latency but little throughput.
 */
final class StateWriter implements Runnable {
  private static final long POSITION_DELAY_MILLIS = 100;
  private static final int DELIVERIES_PER_WRITE = 256;

  private final StateFile file;
  private final Consumer<StateChange> onStored;
  private final Consumer<Throwable> onFailure;
  private final PendingChange pending = new PendingChange();
  private final Executor completer;

  /** Completes when the pending changes are stored. Null unless a commit waits for that. */
  private @Nullable CompletableFuture<Void> gathered;

  private CompletableFuture<Void> underWay = CompletableFuture.completedFuture(null);
  private int deliveries;

  /**
   * Whether the thread waits with no deadline. While deliveries keep coming it does not, which
   * saves waking it twice for each write.
   */
  private boolean idle;

  private boolean closing;

  StateWriter(
      StateFile file,
      Consumer<StateChange> onStored,
      Consumer<Throwable> onFailure,
      Executor completer) {
    this.completer = completer;
    this.file = file;
    this.onStored = onStored;
    this.onFailure = onFailure;
  }

  synchronized void broadcast(Payload payload) {
    pending.broadcast(payload);
    if (pending.broadcasts() == 1) {
      notifyAll();
    }
  }

  synchronized void delivered(NodeId source, long sequence) {
    pending.delivered(source, sequence);
    if (++deliveries == DELIVERIES_PER_WRITE || idle) {
      idle = false;
      notifyAll();
    }
  }

  /** Has a position written at once. With no position, the future waits for earlier commits. */
  synchronized CompletableFuture<Void> commit(NodeId source, OptionalLong sequence) {
    if (closing) {
      throw new IllegalStateException("the node is closed, or has stopped");
    }
    if (sequence.isPresent()) {
      pending.delivered(source, sequence.getAsLong());
      gathered = Objects.requireNonNullElseGet(gathered, CompletableFuture::new);
      notifyAll();
    }
    return Objects.requireNonNullElse(gathered, underWay).copy();
  }

  synchronized void release(long sequence) {
    pending.release(sequence);
  }

  /** Has the thread store what is left, and end. */
  synchronized void close() {
    closing = true;
    notifyAll();
  }

  @Override
  public void run() {
    try {
      for (StateChange change = next(); change != null; change = next()) {
        file.store(change);
        onStored.accept(change);
        completeCommits();
      }
    } catch (IOException e) {
      fail(new IOException("cannot write the state file: " + FileErrors.describe(e), e));
    } catch (InterruptedException | RuntimeException | Error e) {
      fail(e);
    }
  }

  private synchronized void completeCommits() {
    CompletableFuture<Void> stored = underWay;
    if (!stored.isDone()) {
      completer.execute(() -> stored.complete(null));
    }
  }

  private void fail(Throwable cause) {
    synchronized (this) {
      closing = true;
      List<CompletableFuture<Void>> waiting =
          List.of(underWay, Objects.requireNonNullElse(gathered, underWay));
      completer.execute(() -> waiting.forEach(commit -> commit.completeExceptionally(cause)));
    }
    onFailure.accept(cause);
  }

  private synchronized @Nullable StateChange next() throws InterruptedException {
    awaitDue();
    while (pending.isEmpty() && !closing) {
      idle = true;
      wait();
      idle = false;
      awaitDue();
    }
    deliveries = 0;
    underWay = Objects.requireNonNullElse(gathered, underWay);
    gathered = null;
    return pending.isEmpty() ? null : pending.take();
  }

  private void awaitDue() throws InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(POSITION_DELAY_MILLIS);
    while (!closing
        && gathered == null
        && pending.broadcasts() == 0
        && deliveries < DELIVERIES_PER_WRITE
        && deadline - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
  }
}
