package io.menger.core.internal.stack;

import static java.util.Objects.requireNonNull;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.ForwardingProcess;
import io.menger.api.IdSet;
import io.menger.api.NestedContext;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Process;
import io.menger.api.Protocol;
import io.menger.api.Restart;
import io.menger.api.output.Acknowledgement;
import io.menger.api.output.Delivery;
import io.menger.api.output.Gap;
import io.menger.api.output.Lag;
import io.menger.api.output.Output;
import io.menger.api.storage.Storage;
import io.menger.support.Submissions;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One node of a stack. The upper process has a channel to every member, and each message on one is
 * a broadcast of the base that only its receivers open.
 *
 * @param <M> the upper protocol's messages
 * @param <B> the base's
 */
final class StackedProcess<M, B> extends ForwardingProcess<B> {
  /**
   * Correct nodes relay whatever a liar broadcasts, so one that never stops would keep a run going
   * for ever. A liar therefore gets a first allowance, which grows with each message of a correct
   * node.
   */
  private static final int LIARS_FIRST_ENVELOPES = 200;

  private static final int LIARS_ENVELOPES_PER_ENVELOPE = 4;

  private final Context<B> context;
  private final Protocol<M> upperProtocol;
  private final IdSet liars;
  private final Map<NodeId, Channel<M>> fromMembers = new HashMap<>();
  private final NestedContext<B, B> below;
  private final Process<B> base;
  private final Process<M> upper;
  private final Queue<Payload> outgoing = new ArrayDeque<>();
  private final Queue<Delivery> arrived = new ArrayDeque<>();
  private @Nullable Envelope<M> filling;
  private long allowance;

  /** Creates it; {@code liars} is empty unless it is one of them. */
  StackedProcess(
      Context<B> context,
      Protocol<M> upperProtocol,
      Function<Context<M>, Process<M>> upperFactory,
      Protocol<B> baseProtocol,
      IdSet liars) {
    this.context = context;
    this.upperProtocol = upperProtocol;
    this.liars = liars;
    this.allowance = liars.isEmpty() ? Long.MAX_VALUE / 2 : LIARS_FIRST_ENVELOPES;
    this.below = new BaseContext();
    context.channels().forEach(below::open);
    this.base = baseProtocol.newProcess(below);
    NestedContext<B, M> above = new UpperContext();
    for (NodeId member : context.roster().without(context.id())) {
      fromMembers.put(member, above.open(new Member<>(member)));
    }
    this.upper = upperFactory.apply(above);
  }

  /** Stands where a link to a member would be. Nothing is sent on it. */
  private record Member<B>(NodeId peer) implements Channel<B> {
    @Override
    public void send(B message) {
      throw new UnsupportedOperationException();
    }
  }

  private final class UpperContext extends NestedContext<B, M> {
    UpperContext() {
      super(context, (member, message) -> post(member.peer(), message));
    }

    @Override
    public int pendingLinks() {
      return 0;
    }

    @Override
    public IdSet pendingNeighbors() {
      return IdSet.of();
    }
  }

  /** The node's storage and results are the upper protocol's. The base's warnings pass through. */
  private final class BaseContext extends NestedContext<B, B> {
    BaseContext() {
      super(context, Channel::send);
    }

    @Override
    public void output(Output output) {
      if (output instanceof Delivery delivery) {
        arrived.add(delivery);
      } else if (output instanceof Gap gap && gap.kind() == Gap.Kind.SKIPPED) {
        // As SKIPPED it would stand for deliveries of the upper protocol, which has other numbers.
        super.output(
            new Gap(
                Gap.Kind.SKIPPED_BY_BASE, gap.neighbor(), gap.source(), gap.first(), gap.last()));
      } else if (!(output instanceof Acknowledgement)) {
        super.output(output);
      }
    }

    @Override
    public Storage storage() {
      return Storage.inMemory();
    }

    @Override
    public OptionalLong storedBroadcasts() {
      return OptionalLong.empty();
    }

    @Override
    public Restart restart() {
      return Restart.NONE;
    }
  }

  /** One message that goes to several members in a row is one broadcast. */
  private void post(NodeId to, M message) {
    if (filling != null && filling.message().equals(message) && !filling.receivers().contains(to)) {
      filling = new Envelope<>(filling.receivers().with(to), message);
    } else {
      seal();
      filling = new Envelope<>(IdSet.of(to), message);
    }
  }

  private void seal() {
    if (filling != null && allowance > 0) {
      allowance--;
      boolean toAll = filling.receivers().size() == fromMembers.size();
      outgoing.add(
          (toAll ? new Envelope<>(IdSet.of(), filling.message()) : filling)
              .toPayload(upperProtocol));
    }
    filling = null;
  }

  private void handUp(Delivery delivery) {
    Channel<M> from = fromMembers.get(delivery.source());
    Envelope<M> envelope =
        from == null ? null : Envelope.open(delivery.payload(), upperProtocol).orElse(null);
    if (from == null || envelope == null) {
      return;
    }
    allowance += liars.contains(delivery.source()) ? 0 : LIARS_ENVELOPES_PER_ENVELOPE;
    if (envelope.receivers().isEmpty()) {
      upper.receiveBroadcast(from, envelope.message());
    } else if (envelope.receivers().contains(context.id())) {
      upper.receive(from, envelope.message());
    }
  }

  @Override
  public void start() {
    base.start();
    upper.start();
  }

  @Override
  protected Process<?> inner() {
    return upper;
  }

  @Override
  protected void receive(Channel<B> from, B message, boolean broadcast) {
    pass(base, requireNonNull(below.inner(from)), message, broadcast);
  }

  @Override
  public boolean flush() {
    while (!arrived.isEmpty()) {
      handUp(arrived.remove());
    }
    boolean again = upper.flush() && allowance > 0;
    seal();
    Submissions.offer(outgoing, base);
    again |= base.flush();
    return Submissions.offer(outgoing, base) || again || !arrived.isEmpty();
  }

  @Override
  public void linkUp(Channel<B> channel) {
    base.linkUp(below.open(channel));
  }

  @Override
  public void linkDown(Channel<B> channel) {
    below.close(channel).ifPresent(base::linkDown);
  }

  /** What the base lacks holds up all that is above it, so its lag is the one that is shown. */
  @Override
  public List<Lag> lags() {
    Map<NodeId, Lag> lags = new TreeMap<>();
    upper.lags().forEach(lag -> lags.put(lag.source(), lag));
    lagsOfBase().forEach(lag -> lags.put(lag.source(), lag));
    return List.copyOf(lags.values());
  }

  private Stream<Lag> lagsOfBase() {
    return base.lags().stream().filter(lag -> lag.behind() > 0);
  }

  /** The operator has the number from {@link #lags}, so it goes to the layer that was shown. */
  @Override
  public void skip(NodeId source, long upTo) {
    Process<?> lagging = lagsOfBase().anyMatch(lag -> lag.source().equals(source)) ? base : upper;
    lagging.skip(source, upTo);
  }

  @Override
  public void pardon(NodeId node) {
    base.pardon(node);
  }

  @Override
  public Map<String, Long> gauges() {
    Map<String, Long> gauges = new TreeMap<>(base.gauges());
    gauges.putAll(upper.gauges());
    return gauges;
  }
}
