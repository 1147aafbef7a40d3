package io.menger.transport.internal.host;

import static java.util.Objects.requireNonNull;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.ForwardingProcess;
import io.menger.api.IdSet;
import io.menger.api.NestedContext;
import io.menger.api.NodeId;
import io.menger.api.Process;
import io.menger.api.Protocol;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Runs a process that knows no link changes on a node whose links come and go. It sees one channel
 * to each configured neighbour from its start, and what it sends waits until that link is up.
 *
 * @param <M> the protocol's messages
 */
public final class FixedLinks<M> extends ForwardingProcess<M> {
  /** Past this many, the neighbour counts as faulty and loses messages. */
  private static final int MAX_WAITING = 100_000;

  private final Context<M> context;
  private final NestedContext<M, M> fixed;
  private final SortedMap<NodeId, Line> lines = new TreeMap<>();
  private final Process<M> process;

  private final class Line implements Channel<M> {
    final NodeId peer;
    final Queue<M> waiting = new ArrayDeque<>();
    @Nullable Channel<M> link;

    Line(NodeId peer) {
      this.peer = peer;
    }

    @Override
    public NodeId peer() {
      return peer;
    }

    @Override
    public void send(M message) {
      if (waiting.size() < MAX_WAITING) {
        waiting.add(message);
      }
      drain();
    }

    void drain() {
      while (link != null && !link.isCongested() && !waiting.isEmpty()) {
        link.send(waiting.remove());
      }
    }
  }

  /** Creates the protocol's process. */
  public FixedLinks(Context<M> context, Protocol<M> protocol) {
    this.context = context;
    this.fixed =
        new NestedContext<>(context, Channel::send) {
          @Override
          public int pendingLinks() {
            return 0;
          }

          @Override
          public IdSet pendingNeighbors() {
            return IdSet.of();
          }
        };
    context
        .neighbors()
        .union(context.pendingNeighbors())
        .forEach(peer -> lines.put(peer, new Line(peer)));
    lines.values().forEach(fixed::open);
    this.process = protocol.newProcess(fixed);
  }

  @Override
  public void start() {
    context.channels().forEach(this::linkUp);
    process.start();
  }

  @Override
  public void linkUp(Channel<M> channel) {
    requireNonNull(lines.get(channel.peer())).link = channel;
  }

  @Override
  public void linkDown(Channel<M> channel) {
    requireNonNull(lines.get(channel.peer())).link = null;
  }

  @Override
  protected Process<?> inner() {
    return process;
  }

  @Override
  protected void receive(Channel<M> from, M message, boolean broadcast) {
    pass(process, requireNonNull(fixed.inner(from)), message, broadcast);
  }

  @Override
  public boolean flush() {
    lines.values().forEach(Line::drain);
    return process.flush();
  }
}
