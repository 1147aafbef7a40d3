package io.menger.storage;

import static java.util.Objects.requireNonNull;

import io.menger.api.BadInputException;
import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.ForwardingContext;
import io.menger.api.ForwardingProcess;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Process;
import io.menger.api.Protocol;
import io.menger.api.SeededRandom;
import io.menger.api.output.Delivery;
import io.menger.api.output.Gap;
import io.menger.api.output.Lag;
import io.menger.api.output.Output;
import io.menger.api.storage.StopKind;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A node that can be stopped and started again: a {@link DurableProcess} with simulated disks and a
 * simulated application. What one turn gathers is written in the next, so a crash can fall between.
 * The seed fixes how slow the application is, and how soon files are tidied.
 *
 * @param <M> the protocol's messages
 */
public final class SimulatedMachine<M> extends ForwardingProcess<M>
    implements DurableProcess.Surroundings {
  private static final String STATE = "state";
  private static final int MOST_WRITES_BEFORE_A_CRASH = 8;

  private final Context<M> context;
  private final Protocol<M> protocol;
  private final long seed;
  private final WritePolicy policy;
  private final int deliveriesPerTurn;
  private final int inputsPerWrite;
  private final SimulatedDisk stateDisk = new SimulatedDisk();
  private final SimulatedDisk logDisk = new SimulatedDisk();
  private final List<Payload> inputs = new ArrayList<>();

  /** How far the application has got with each source. Its own memory outlasts a crash. */
  private final Map<NodeId, Long> had = new TreeMap<>();

  private @Nullable Life life;

  /** All that a crash takes. */
  private final class Life extends ForwardingContext<M> {
    final Recovery found;
    final PendingChange pending = new PendingChange();
    final Map<NodeId, Long> given;
    final DurableProcess<M> process;
    LogStore.@Nullable Sync sync;
    int offered;
    int room = deliveriesPerTurn;

    Life(Recovery found) {
      super(context);
      this.found = found;
      this.given = new TreeMap<>(found.restart().delivered());
      this.offered = (int) found.lastBroadcast();
      this.process = new DurableProcess<>(this, protocol::newProcess, found, SimulatedMachine.this);
    }

    @Override
    public List<Channel<M>> channels() {
      return context.channels();
    }

    /** The application drops what the crash repeats, and only that. */
    @Override
    public void output(Output output) {
      if (output instanceof Delivery delivery) {
        if (take(delivery.source(), delivery.sequence(), delivery.sequence())
            <= delivery.sequence()) {
          super.output(delivery);
        }
      } else if (output instanceof Gap gap && gap.kind() == Gap.Kind.SKIPPED) {
        long first = take(gap.source(), gap.first(), gap.last());
        if (first <= gap.last()) {
          super.output(new Gap(gap.kind(), gap.neighbor(), gap.source(), first, gap.last()));
        }
      } else {
        super.output(output);
      }
    }

    /** Returns the first number of this range that is news. */
    private long take(NodeId source, long first, long last) {
      if (first != given.getOrDefault(source, 0L) + 1) {
        return first;
      }
      room--;
      given.put(source, last);
      pending.delivered(source, last);
      long news = Math.max(first, had.getOrDefault(source, 0L) + 1);
      had.merge(source, last, Math::max);
      return news;
    }

    void write() throws IOException {
      if (!pending.isEmpty()) {
        StateChange change = pending.take();
        found.state().store(change);
        process.stored(change);
      }
      if (sync != null) {
        sync.run();
        sync.finish();
        sync = null;
      }
    }
  }

  /** Creates a node with empty disks. */
  public SimulatedMachine(Context<M> context, Protocol<M> protocol, long seed) {
    this.context = context;
    this.protocol = protocol;
    this.seed = seed;
    SeededRandom random = new SeededRandom(seed, "machine " + context.id());
    this.policy =
        new WritePolicy(
            random.pick(List.of(1, 2000, 20_000)),
            random.pick(List.of(0, 2000, 20_000)),
            random.pick(List.of(1, 2000, 20_000)),
            Long.MAX_VALUE);
    this.deliveriesPerTurn = random.pick(List.of(1, 4, Integer.MAX_VALUE, Integer.MAX_VALUE));
    this.inputsPerWrite = random.pick(List.of(1, 4, 64));
  }

  /** Starts it, or starts it again after {@link #stop}. */
  @Override
  public void start() {
    try {
      life =
          new Life(
              Recovery.of(
                  new Owner(context.id(), protocol.name()), stateDisk, STATE, logDisk, policy));
    } catch (IOException | BadInputException e) {
      throw new IllegalStateException("it cannot start from its own disk: " + e.getMessage(), e);
    }
    life().process.start();
  }

  /** Ends the process. A crash may cut short the writes that were due. */
  public void stop(StopKind ending) {
    Life last = life();
    SeededRandom random =
        new SeededRandom(seed, "crash " + last.found.restart().count() + " of " + context.id());
    for (SimulatedDisk disk : List.of(stateDisk, logDisk)) {
      disk.failAfter(
          switch (ending) {
            case CLEAN -> -1;
            case KILL, TORN_WRITES -> random.nextInt(MOST_WRITES_BEFORE_A_CRASH);
            case LOST_WRITES -> 0;
          });
    }
    try {
      last.found.logs().flush();
      last.write();
    } catch (IOException | UncheckedIOException cutShort) {
      // That is the crash.
    }
    for (SimulatedDisk disk : List.of(stateDisk, logDisk)) {
      disk.failAfter(-1);
      if (ending == StopKind.TORN_WRITES) {
        disk.tearUnsynced(random);
      } else if (ending == StopKind.LOST_WRITES) {
        disk.loseUnsynced();
      }
    }
    life = null;
  }

  private Life life() {
    return requireNonNull(life);
  }

  @Override
  public boolean submit(Payload payload) {
    return inputs.add(payload);
  }

  @Override
  public boolean flush() {
    Life now = life();
    try {
      now.write();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    now.room = deliveriesPerTurn;
    boolean again = now.process.flush();
    while (!now.process.isPushingBack()
        && now.offered < inputs.size()
        && now.pending.broadcasts() < inputsPerWrite) {
      now.pending.broadcast(inputs.get(now.offered++));
    }
    return again || !now.pending.isEmpty() || now.sync != null || now.process.owedDeliveries() > 0;
  }

  @Override
  public boolean hasRoom() {
    return life().room > 0;
  }

  @Override
  public void endTurn(long released) {
    life().pending.release(released);
  }

  @Override
  public void begin(LogStore.Sync sync) {
    life().sync = sync;
  }

  @Override
  protected Process<?> inner() {
    return life().process;
  }

  @Override
  protected void receive(Channel<M> from, M message, boolean broadcast) {
    pass(life().process, from, message, broadcast);
  }

  @Override
  public void linkUp(Channel<M> channel) {
    life().process.linkUp(channel);
  }

  @Override
  public void linkDown(Channel<M> channel) {
    life().process.linkDown(channel);
  }

  @Override
  public List<Lag> lags() {
    return life == null ? List.of() : life.process.lags();
  }

  @Override
  public Optional<String> explain(NodeId source) {
    return life == null ? Optional.of("It is not running.") : life.process.explain(source);
  }

  @Override
  public Map<String, Long> gauges() {
    Map<String, Long> gauges = new TreeMap<>();
    if (life != null) {
      gauges.putAll(life.process.gauges());
      gauges.put("log-bytes-cut", life.found.logs().bytesCut());
    }
    return gauges;
  }
}
