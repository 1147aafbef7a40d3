package io.menger.transport.internal.node;

import io.menger.api.NodeId;
import io.menger.api.Topology;
import io.menger.api.output.Blame;
import io.menger.api.output.Delivery;
import io.menger.api.output.Gap;
import io.menger.api.output.Mistake;
import io.menger.api.output.Output;
import io.menger.api.storage.Log;
import io.menger.transport.internal.node.Application.Failure;
import io.menger.transport.internal.node.Application.NewTopology;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The events that wait for the listener. The queue is short and adding never blocks, because the
 * log holds the rest of the listener's backlog.
 */
final class ListenerQueue {
  private static final long MAX_WEIGHT = 2 << 20;

  /** The host hands over what it has gathered when its turn ends, or at this weight. */
  private static final long GATHERED_WEIGHT = MAX_WEIGHT / 8;

  /** What follows of this source is its replay. */
  record Replay(NodeId source) implements Output {}

  private final Runnable onRoom;

  // Only the host's thread touches these, so a delivery takes no lock.
  private final List<Output> gathered = new ArrayList<>();
  private long gatheredWeight;

  private List<Output> events = new ArrayList<>();
  private volatile long weight;
  private @Nullable NewTopology topology;
  private @Nullable Failure failure;
  private boolean ended;

  /** Creates a queue that runs {@code onRoom} when it has room again after being full. */
  ListenerQueue(Runnable onRoom) {
    this.onRoom = onRoom;
  }

  boolean hasRoom() {
    return weight < MAX_WEIGHT;
  }

  /** Adds an event, on the host's thread. A mere warning is left out if too many wait. */
  void add(Output event) {
    if (weight < 2 * MAX_WEIGHT || !isWarning(event)) {
      gathered.add(event);
      int bytes = event instanceof Delivery delivery ? delivery.payload().size() : 0;
      gatheredWeight += Log.ENTRY_WEIGHT + bytes;
      if (gatheredWeight >= GATHERED_WEIGHT) {
        handOver();
      }
    }
  }

  private synchronized void handOver() {
    events.addAll(gathered);
    weight = weight + gatheredWeight;
    gathered.clear();
    gatheredWeight = 0;
  }

  /** Only the latest change waits. */
  synchronized void changed(Topology latest) {
    topology = new NewTopology(latest);
    notifyAll();
  }

  synchronized void failed(Throwable cause) {
    failure = new Failure(cause);
    notifyAll();
  }

  private static boolean isWarning(Output event) {
    return event instanceof Mistake
        || (event instanceof Gap gap && gap.kind() != Gap.Kind.SKIPPED)
        || (event instanceof Blame finding && finding.kind() == Blame.Kind.SUSPECTED);
  }

  /** Wakes the listener. Doing so once a turn, and not for each event, saves thread switches. */
  void wakeListener() {
    if (gatheredWeight + weight > 0) {
      synchronized (this) {
        handOver();
        notifyAll();
      }
    }
  }

  /** Waits for the next events. There are none once the queue has ended and is empty. */
  List<Output> take() throws InterruptedException {
    List<Output> taken;
    boolean wasFull;
    synchronized (this) {
      while (!ended && events.isEmpty() && topology == null && failure == null) {
        wait();
      }
      taken = events;
      wasFull = !hasRoom();
      events = new ArrayList<>();
      weight = 0;
      Optional.ofNullable(topology).ifPresent(news -> taken.add(0, news));
      Optional.ofNullable(failure).ifPresent(taken::add);
      topology = null;
      failure = null;
    }
    if (wasFull) {
      onRoom.run();
    }
    return taken;
  }

  synchronized void end() {
    ended = true;
    notifyAll();
  }
}
