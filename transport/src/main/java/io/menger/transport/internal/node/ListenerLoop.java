package io.menger.transport.internal.node;

import io.menger.api.BadInputException;
import io.menger.api.NodeId;
import io.menger.api.output.Delivery;
import io.menger.api.output.Gap;
import io.menger.api.output.Output;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** The listener's thread: it hands over each event, and keeps track of the delivery positions. */
public final class ListenerLoop implements Runnable {
  private static final long FIRST_PAUSE_MILLIS = 10;
  private static final long LAST_PAUSE_MILLIS = 5000;

  private final ListenerQueue listenerQueue;
  private final Application listener;
  private final boolean manualCommit;
  private final StateWriter stateWriter;
  private final NodeLogger log;
  private final Consumer<Throwable> onFailure;
  private final AtomicLong handled = new AtomicLong();

  // With manual commits: the highest number given to the listener, and the highest committed.
  private final Map<NodeId, Long> given = new ConcurrentHashMap<>();
  private final Map<NodeId, Long> committed = new HashMap<>();

  /** For each source, how many replays have begun whose mark is still in the queue. */
  private final Map<NodeId, Integer> replays = new ConcurrentHashMap<>();

  private volatile boolean stopped;
  private volatile boolean cutOff;

  ListenerLoop(
      ListenerQueue listenerQueue,
      NodeSpec spec,
      StateWriter stateWriter,
      NodeLogger log,
      Consumer<Throwable> onFailure) {
    this.listenerQueue = listenerQueue;
    this.listener = spec.application();
    this.manualCommit = spec.manualCommit();
    this.stateWriter = stateWriter;
    this.log = log;
    this.onFailure = onFailure;
    spec.firstDeliveries().forEach((source, first) -> given.put(source, first - 1));
  }

  synchronized void begin(Map<NodeId, Long> stored) {
    committed.putAll(stored);
  }

  @Override
  public void run() {
    try {
      for (List<Output> events = listenerQueue.take();
          !events.isEmpty();
          events = listenerQueue.take()) {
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
        guarded(call(new Application.Failure(e)));
      }
    }
  }

  private void dispatch(Output event) throws InterruptedException {
    if (event instanceof Delivery delivery) {
      advance(delivery.source(), delivery.sequence(), call(event));
      handled.incrementAndGet();
    } else if (event instanceof Gap gap && gap.kind() == Gap.Kind.SKIPPED) {
      advance(gap.source(), gap.last(), call(event));
    } else if (event instanceof ListenerQueue.Replay replay) {
      replays.computeIfPresent(replay.source(), (source, count) -> count == 1 ? null : count - 1);
    } else {
      guarded(call(event));
    }
  }

  private Runnable call(Output event) {
    return () -> listener.take(event, refusal -> log.unreadable((Delivery) event, refusal));
  }

  /** Makes the listener call for this number and records the position, unless a replay skips it. */
  private void advance(NodeId source, long sequence, Runnable call) throws InterruptedException {
    long pause = FIRST_PAUSE_MILLIS;
    while (!stopped && !replays.containsKey(source)) {
      if (manualCommit) {
        given.merge(source, sequence, Math::max);
      }
      if (guarded(call) || !manualCommit) {
        // A call that was cut off may not have done its work, so a restart repeats it.
        if (!manualCommit && !cutOff) {
          stateWriter.delivered(source, sequence);
        }
        return;
      }
      Thread.sleep(stopped ? 0 : pause);
      pause = Math.min(2 * pause, LAST_PAUSE_MILLIS);
    }
  }

  /** Makes a listener call, and returns false if it threw. */
  private boolean guarded(Runnable call) {
    try {
      call.run();
      return true;
    } catch (Throwable e) { // Other JVM languages throw checked exceptions freely.
      log.listenerThrew(e);
      return false;
    } finally {
      // A listener that leaves its thread interrupted must not end the deliveries.
      Thread.interrupted();
    }
  }

  public synchronized CompletableFuture<Void> commit(NodeId source, long sequence) {
    if (!manualCommit) {
      throw new IllegalStateException("this node commits by itself: build it with manualCommit()");
    }
    if (sequence <= committed.getOrDefault(source, 0L)) {
      return stateWriter.commit(source, OptionalLong.empty());
    }
    if (sequence > given.getOrDefault(source, 0L)) {
      throw new BadInputException(
          "broadcast " + sequence + " of " + source + " has not been delivered");
    }
    CompletableFuture<Void> stored = stateWriter.commit(source, OptionalLong.of(sequence));
    committed.put(source, sequence);
    return stored;
  }

  /** Starts a replay. The source's queued events are skipped until the returned marker arrives. */
  Output replaying(NodeId source) {
    replays.merge(source, 1, Integer::sum);
    return new ListenerQueue.Replay(source);
  }

  long handled() {
    return handled.get();
  }

  /** Begins no more calls. One that is under way still counts when it returns. */
  void stop() {
    stopped = true;
  }

  /** Stops at once. A call that is under way does not count as made, so a restart repeats it. */
  void cutOff() {
    cutOff = true;
    stop();
  }
}
