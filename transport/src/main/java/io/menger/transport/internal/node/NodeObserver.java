package io.menger.transport.internal.node;

import static java.util.Objects.requireNonNull;

import io.menger.api.BadInputException;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Topology;
import io.menger.api.output.Blame;
import io.menger.api.output.Delivery;
import io.menger.api.output.Gap;
import io.menger.api.output.Mistake;
import io.menger.api.output.Output;
import io.menger.api.output.View;
import io.menger.transport.internal.host.HostObserver;
import io.netty.channel.EventLoop;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Passes what the process says on to the parts of a node, and keeps what other threads may read.
 */
public final class NodeObserver implements HostObserver {
  private static final long VIEW_DELAY_MILLIS = 50;

  private final EventLoop loop;
  private final NodeLogger log;
  private final ListenerQueue listenerQueue;
  private final Consumer<Throwable> onFailure;
  private final Consumer<IdSet> onNamed;
  private @Nullable Supplier<View> unseenView;
  private long deliveries;
  private boolean muted;
  private volatile Topology topology = View.EMPTY.topology();
  private volatile List<Blame> blame = List.of();
  private final AtomicReference<IdSet> connected = new AtomicReference<>(IdSet.of());

  NodeObserver(
      EventLoop loop,
      NodeLogger log,
      ListenerQueue listenerQueue,
      Consumer<IdSet> onNamed,
      Consumer<Throwable> onFailure) {
    this.onNamed = onNamed;
    this.loop = loop;
    this.log = log;
    this.listenerQueue = listenerQueue;
    this.onFailure = onFailure;
  }

  @Override
  public void output(Output output) {
    if (output instanceof Delivery) {
      deliveries++;
      listenerQueue.add(output);
    } else if (output instanceof Mistake mistake) {
      mistake(mistake);
    } else if (output instanceof Gap gap) {
      log.gap(gap);
      listenerQueue.add(output);
    } else if (output instanceof Blame finding) {
      blamed(finding);
    }
  }

  private void blamed(Blame finding) {
    List<Blame> all = new ArrayList<>(blame);
    all.add(finding);
    blame = Blame.standing(all);
    onNamed.accept(Blame.named(all));
    log.blame(finding);
    listenerQueue.add(finding);
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // look() reports its own failure.
  public void publish(Supplier<View> view) {
    if (unseenView == null) {
      loop.schedule(this::look, VIEW_DELAY_MILLIS, TimeUnit.MILLISECONDS);
    }
    unseenView = view;
  }

  private void look() {
    try {
      Topology latest = requireNonNull(unseenView).get().topology();
      unseenView = null;
      if (!latest.equals(topology)) {
        topology = latest;
        listenerQueue.changed(latest);
      }
    } catch (RuntimeException e) {
      failed(e);
    }
  }

  @Override
  public void linkUp(NodeId neighbor) {
    connected.updateAndGet(ids -> ids.with(neighbor));
    log.linkUp(neighbor);
  }

  @Override
  public void linkDown(NodeId neighbor, String reason) {
    connected.updateAndGet(ids -> ids.without(neighbor));
    if (!muted) {
      log.linkDown(neighbor, reason);
    }
  }

  @Override
  public void refused(String who, String reason) {
    if (!muted) {
      log.refused(who, reason);
    }
  }

  @Override
  public void mistake(Mistake mistake) {
    if (log.mistake(mistake)) {
      listenerQueue.add(mistake);
      listenerQueue.wakeListener();
    }
    if (mistake.kind() == Mistake.Kind.STATE_LOST) {
      failed(new BadInputException(mistake.description()));
    }
  }

  @Override
  public void failed(Throwable failure) {
    onFailure.accept(failure);
  }

  /** Stops reporting links, since a stopping node closes them itself. */
  void mute() {
    muted = true;
  }

  long deliveries() {
    return deliveries;
  }

  public Topology topology() {
    return topology;
  }

  public List<Blame> blame() {
    return blame;
  }

  public IdSet connected() {
    return requireNonNull(connected.get());
  }
}
