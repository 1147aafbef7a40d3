package io.menger.transport.internal.node;

import io.menger.api.Payload;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** This node's broadcasts that the neighbours have not yet taken: their numbers and futures. */
public final class SendWindow {
  private static final long MAX_BYTES = 4 << 20;

  private record Pending(long sequence, int bytes, CompletableFuture<Long> future) {}

  private final int capacity;
  private final Consumer<Payload> sink;
  private final Executor completer;
  private final Queue<Pending> pending = new ArrayDeque<>();
  private long last;
  private long bytes;
  private @Nullable IllegalStateException refusal;

  /**
   * Creates a window whose first broadcast follows {@code last}.
   *
   * @param sink gets the payloads in the order of their numbers
   * @param completer completes the futures, and so runs whatever users chain to them
   */
  SendWindow(int capacity, long last, Consumer<Payload> sink, Executor completer) {
    this.capacity = capacity;
    this.last = last;
    this.sink = sink;
    this.completer = completer;
  }

  public synchronized CompletableFuture<Long> put(Payload payload) throws InterruptedException {
    while (isFull()) {
      wait();
    }
    return add(payload);
  }

  public synchronized Optional<CompletableFuture<Long>> offer(Payload payload) {
    return isFull() ? Optional.empty() : Optional.of(add(payload));
  }

  private boolean isFull() {
    if (refusal != null) {
      throw new IllegalStateException(refusal.getMessage(), refusal.getCause());
    }
    return pending.size() >= capacity || bytes >= MAX_BYTES;
  }

  private CompletableFuture<Long> add(Payload payload) {
    CompletableFuture<Long> future = new CompletableFuture<>();
    pending.add(new Pending(++last, payload.size(), future));
    bytes += payload.size();
    sink.accept(payload);
    return future;
  }

  synchronized void accepted(long sequence) {
    List<Pending> done = new ArrayList<>();
    while (!pending.isEmpty() && pending.element().sequence() <= sequence) {
      bytes -= pending.element().bytes();
      done.add(pending.remove());
    }
    if (!done.isEmpty()) {
      notifyAll();
      completer.execute(() -> done.forEach(one -> one.future().complete(one.sequence())));
    }
  }

  synchronized int size() {
    return pending.size();
  }

  /** Takes no more broadcasts. The first reason given stands. */
  synchronized void refuse(IllegalStateException reason) {
    if (refusal == null) {
      refusal = reason;
      notifyAll();
    }
  }

  synchronized void awaitEmpty(Duration limit) throws InterruptedException {
    long deadline = System.nanoTime() + limit.toNanos();
    while (!pending.isEmpty() && deadline - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
  }

  /** Fails the futures that are left. */
  synchronized void abandon(IllegalStateException reason) {
    List<Pending> left = List.copyOf(pending);
    pending.clear();
    notifyAll();
    if (!left.isEmpty()) {
      completer.execute(() -> left.forEach(one -> one.future().completeExceptionally(reason)));
    }
  }
}
