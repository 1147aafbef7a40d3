package io.menger.transport;

import io.menger.api.NodeId;
import io.menger.api.output.Delivery;
import io.menger.api.output.Gap;
import io.menger.api.output.Output;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** The listener's thread: it hands over each event, and then notes the new delivery position. */
final class Dispatcher<T> implements Runnable {
  private final Inbox inbox;
  private final PayloadCodec<T> codec;
  private final NodeListener<T> listener;
  private final Journal journal;
  private final NodeLog log;
  private final Consumer<Throwable> onFailure;
  private final AtomicLong handled = new AtomicLong();
  private volatile boolean stopped;

  Dispatcher(
      Inbox inbox,
      NodeBuilder<T> parts,
      Journal journal,
      NodeLog log,
      Consumer<Throwable> onFailure) {
    this.inbox = inbox;
    this.codec = parts.codec;
    this.listener = parts.listener;
    this.journal = journal;
    this.log = log;
    this.onFailure = onFailure;
  }

  @Override
  public void run() {
    try {
      for (List<Output> events = inbox.take(); !events.isEmpty(); events = inbox.take()) {
        for (Output event : events) {
          if (stopped) {
            return;
          }
          dispatch(event);
        }
      }
    } catch (InterruptedException | RuntimeException | Error e) {
      if (!stopped) {
        onFailure.accept(e);
        guarded(() -> listener.onFailure(e));
      }
    }
  }

  private void dispatch(Output event) {
    if (event instanceof Delivery delivery) {
      guarded(() -> deliver(delivery));
      handled.incrementAndGet();
      advance(delivery.source(), delivery.sequence());
    } else if (event instanceof Gap gap) {
      guarded(() -> listener.onGap(gap));
      if (gap.kind() == Gap.Kind.SKIPPED) {
        advance(gap.source(), gap.last());
      }
    } else if (event instanceof Inbox.NewTopology news) {
      guarded(() -> listener.onTopology(news.topology()));
    } else if (event instanceof Inbox.Failure failure) {
      guarded(() -> listener.onFailure(failure.cause()));
    }
  }

  /** A call that was cut off may not have done its work, so a restart repeats it. */
  private void advance(NodeId source, long sequence) {
    if (!stopped) {
      journal.delivered(source, sequence);
    }
  }

  private void deliver(Delivery delivery) {
    T value;
    try {
      value = codec.decode(delivery.payload().toByteArray());
    } catch (IOException | RuntimeException e) {
      log.unreadable(delivery, e);
      listener.onUnreadable(delivery.source(), delivery.sequence(), e);
      return;
    }
    listener.onDelivery(delivery.source(), delivery.sequence(), value);
  }

  private void guarded(Runnable call) {
    try {
      call.run();
    } catch (Throwable e) { // Other JVM languages throw checked exceptions freely.
      log.listenerThrew(e);
    }
    // A listener that leaves its thread interrupted must not end the deliveries.
    Thread.interrupted();
  }

  long handled() {
    return handled.get();
  }

  void stop() {
    stopped = true;
  }
}
