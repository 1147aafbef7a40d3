package io.menger.transport;

import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Topology;
import io.menger.api.output.Delivery;
import io.menger.api.output.Gap;
import io.menger.api.output.Output;
import io.menger.core.internal.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * What waits for the listener. Adding never waits for it: the backlog moves to disk in chunks, and
 * what the disk cannot take becomes an explicit gap.
 */
final class Inbox {
  private static final Logger LOG = LoggerFactory.getLogger(Node.class);

  /** The topology has changed. Only the latest such event waits. */
  record NewTopology(Topology topology) implements Output {}

  /** The node has stopped. It comes after all else. */
  record Failure(Throwable cause) implements Output {}

  private final NodeId self;
  private final Path folder;
  private final long chunkWeight;
  private final int maxChunks;

  // Oldest first: the spills, then the tail, then what was dropped.
  private final Queue<Spill> spills = new ArrayDeque<>();
  private List<Output> tail = new ArrayList<>();
  private final SortedMap<NodeId, Gap> dropped = new TreeMap<>();

  private long tailWeight;
  private @Nullable NewTopology topology;
  private @Nullable Failure failure;
  private boolean ended;

  Inbox(NodeId self, Path folder, long chunkWeight, int maxChunks) {
    this.self = self;
    this.folder = folder;
    this.chunkWeight = chunkWeight;
    this.maxChunks = maxChunks;
  }

  synchronized void add(Output event) {
    if (event instanceof NewTopology latest) {
      topology = latest;
    } else if (event instanceof Failure stop) {
      failure = stop;
    } else if (spills.size() >= maxChunks) {
      drop(event);
    } else {
      endDropping();
      tail.add(event);
      tailWeight +=
          Ledger.weightOf(event instanceof Delivery delivery ? delivery.payload() : Payload.of(""));
      if (tailWeight >= chunkWeight) {
        spill();
      }
    }
    notifyAll();
  }

  private void spill() {
    List<Output> chunk = takeTail();
    try {
      spills.add(Spill.write(folder, chunk));
    } catch (IOException e) {
      LOG.error(
          "node {}: the listener lags, and its backlog cannot be stored: {}",
          Text.printable(self),
          e.toString());
      chunk.forEach(this::drop);
    }
  }

  private void drop(Output event) {
    if (event instanceof Delivery delivery) {
      drop(delivery.source(), delivery.sequence(), delivery.sequence());
    } else if (event instanceof Gap gap && gap.kind() == Gap.Kind.SKIPPED) {
      drop(gap.source(), gap.first(), gap.last());
    }
  }

  private void drop(NodeId source, long first, long last) {
    Gap earlier = dropped.get(source);
    dropped.put(
        source,
        new Gap(Gap.Kind.SKIPPED, self, source, earlier == null ? first : earlier.first(), last));
  }

  private void endDropping() {
    if (!dropped.isEmpty()) {
      tail.addAll(dropped.values());
      dropped.clear();
    }
  }

  private List<Output> takeTail() {
    List<Output> events = tail;
    tail = new ArrayList<>();
    tailWeight = 0;
    return events;
  }

  /** Waits for the next events. There are none once the inbox has ended and is empty. */
  List<Output> take() throws InterruptedException, IOException {
    Spill oldest;
    synchronized (this) {
      while (!ended
          && spills.isEmpty()
          && tail.isEmpty()
          && dropped.isEmpty()
          && topology == null
          && failure == null) {
        wait();
      }
      if (topology != null) {
        List<Output> news = List.of(topology);
        topology = null;
        return news;
      }
      oldest = spills.poll();
      if (oldest == null) {
        endDropping();
        Optional.ofNullable(failure).ifPresent(tail::add);
        failure = null;
        return takeTail();
      }
    }
    return oldest.read();
  }

  synchronized void end() {
    ended = true;
    notifyAll();
  }

  synchronized void discard() {
    takeTail();
    for (Spill spill = spills.poll(); spill != null; spill = spills.poll()) {
      try {
        spill.discard();
      } catch (IOException e) {
        LOG.warn("cannot delete a temporary file", e);
      }
    }
  }
}
