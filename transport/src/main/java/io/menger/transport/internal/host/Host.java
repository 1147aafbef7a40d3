package io.menger.transport.internal.host;

import static java.util.Objects.requireNonNull;

import io.menger.api.BadInputException;
import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Process;
import io.menger.api.Protocol;
import io.menger.api.output.Lag;
import io.menger.api.output.Mistake;
import io.menger.api.output.Output;
import io.menger.api.output.View;
import io.menger.core.internal.runtime.RootContext;
import io.menger.core.internal.timing.NodeTimers;
import io.menger.support.Submissions;
import io.menger.transport.internal.link.Connection;
import io.menger.transport.internal.link.Endpoint;
import io.menger.transport.internal.link.LinkEvents;
import io.menger.transport.internal.link.LinkOptions;
import io.netty.channel.EventLoop;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Runs one process on one event loop, in rounds: each link gets a slice of time for its messages,
 * the process gets one turn, and all that it sent goes out in batches.
 *
 * <p>Links that connect before {@link #start} are in {@link Context#channels()}; their messages
 * wait. Other threads may use only {@link #call}, {@link #run} and {@link Endpoint#listen}.
 *
 * @param <M> the protocol's messages
 */
@SuppressWarnings("FutureReturnValueIgnored") // Rounds report their own failures.
public final class Host<M> {
  private static final long SLICE_NANOS = 1_000_000;
  private static final long REMINDER_MILLIS = 2;

  private final EventLoop loop;
  private final HostedContext context;
  private final Protocol<M> protocol;
  private final ProcessProfile profile;
  private final HostObserver observer;
  private final Endpoint endpoint;
  private final List<HostedChannel<M>> links = new ArrayList<>();
  private final HostedChannel.Totals totals = new HostedChannel.Totals();
  private final Queue<Payload> inputs = new ArrayDeque<>();
  private Process<M> process = (from, message) -> {};
  private boolean started;
  private boolean halted;

  private boolean roundDue;
  private boolean resting;
  private IdSet ignored = IdSet.of();
  private long steps;
  private int reminders;
  private int halts;

  /** Creates a host that has no neighbours and has not started. */
  public Host(
      EventLoop loop,
      Protocol<M> protocol,
      ProcessProfile profile,
      LinkOptions options,
      HostObserver observer) {
    this.loop = loop;
    this.protocol = protocol;
    this.profile = profile;
    this.observer = observer;
    this.context = new HostedContext(options.self());
    this.endpoint = new Endpoint(loop, options, new Events());
  }

  /** Returns its connections. */
  public Endpoint endpoint() {
    return endpoint;
  }

  /** Computes something on the host's thread, between rounds. */
  public <T> CompletableFuture<T> call(Supplier<T> task) {
    return CompletableFuture.supplyAsync(task, loop);
  }

  /** Does something on the host's thread, between rounds. */
  public CompletableFuture<Void> run(Runnable task) {
    return CompletableFuture.runAsync(task, loop);
  }

  /** Returns what it runs. */
  public Protocol<M> protocol() {
    return protocol;
  }

  /** Changes the roster, and has every link come up anew so that the process notices. */
  public void roster(IdSet members) {
    if (!members.equals(context.roster())) {
      context.roster(members);
      endpoint.reconnectAll("the roster has changed");
    }
  }

  /**
   * Drops the messages of these nodes. If a node is taken off the list, every link is reconnected
   * so that the dropped messages are sent again.
   */
  public void ignore(IdSet nodes) {
    if (!ignored.isSubsetOf(nodes)) {
      endpoint.reconnectAll("a node was pardoned");
    }
    ignored = nodes;
    links.stream()
        .filter(link -> nodes.contains(link.peer()))
        .forEach(link -> link.connection().ignore());
  }

  /** Says which neighbours it should have. Those whose links are down count as pending. */
  public void configure(IdSet neighbors) {
    context.configure(neighbors);
    wake();
  }

  /** Creates a process and starts it, at first or after a {@link #halt}. */
  public void start(Function<Context<M>, Process<M>> factory) {
    started = true;
    halted = false;
    step(
        () -> {
          process = factory.apply(context);
          process.start();
        });
  }

  /** Queues an input until the process takes it. */
  public void submit(Payload payload) {
    if (!halted) {
      inputs.add(payload);
      wake();
    }
  }

  /** Discards the process. The links stay up, and what comes on them is dropped. */
  public void halt() {

    halted = true;
    halts++;
    inputs.clear();
    process = (from, message) -> {};
  }

  /** Returns the process's {@link Process#gauges()}. */
  public Map<String, Long> gauges() {
    return process.gauges();
  }

  /** Returns the process's {@link Process#lags()}. */
  public List<Lag> lags() {
    return process.lags();
  }

  /** Gives the process an order, and returns its refusal, if any. */
  public Optional<BadInputException> order(Consumer<Process<?>> order) {
    List<BadInputException> refusals = new ArrayList<>();
    step(
        () -> {
          try {
            order.accept(process);
          } catch (BadInputException e) {
            refusals.add(e);
          }
        });
    return halted
        ? Optional.of(new BadInputException("the node has stopped"))
        : refusals.stream().findAny();
  }

  /** Returns the counters. */
  public Traffic traffic() {
    Map<NodeId, Traffic.Link> open = new TreeMap<>();
    links.stream()
        .filter(link -> link.connection().isOpen())
        .forEach(link -> open.put(link.peer(), link.traffic()));
    return new Traffic(
        !roundDue && !resting && reminders == 0, steps, totals.messages, totals.bytes, open);
  }

  /** Does something to the process, unless it is halted, and then gives it a turn. */
  public void step(Runnable call) {
    if (!halted) {
      guarded(call);
    }
    wake();
  }

  private void guarded(Runnable call) {
    try {
      call.run();
    } catch (RuntimeException | Error e) {
      halt();
      observer.failed(e);
    }
  }

  private void wake() {
    if (started && !roundDue) {
      roundDue = true;
      // Scheduled, not executed: the loop then polls its sockets between any two rounds.
      loop.schedule(() -> guarded(this::round), 0, TimeUnit.NANOSECONDS);
    }
  }

  private void round() {
    roundDue = false;
    for (HostedChannel<M> link : links) {
      read(link);
    }
    Submissions.offer(inputs, process);
    steps++;
    boolean again = process.flush();
    again |= Submissions.offer(inputs, process);
    boolean backlogged = false;
    for (HostedChannel<M> link : links) {
      link.connection().flush();
      backlogged |= link.connection().isBacklogged();
    }
    if (again && backlogged) {
      rest();
    } else if (again) {
      wake();
    }
  }

  private void read(HostedChannel<M> link) {
    long deadline = System.nanoTime() + SLICE_NANOS;
    for (M message = link.take(); message != null; message = link.take()) {
      steps++;
      process.receive(link, message);
      if (System.nanoTime() - deadline > 0) {
        wake();
        return;
      }
    }
  }

  /**
   * Slows a process that sends faster than a neighbour reads. It is never stopped outright, or a
   * liar could halt the node by not reading.
   */
  private void rest() {
    if (!resting) {
      resting = true;
      loop.schedule(
          () -> {
            resting = false;
            wake();
          },
          SLICE_NANOS,
          TimeUnit.NANOSECONDS);
    }
  }

  /** What the process sees. Its channels are a live view of the links. */
  private final class HostedContext extends RootContext<M> {
    private final List<Channel<M>> channels = Collections.unmodifiableList(links);

    HostedContext(NodeId id) {
      super(
          id,
          profile.k(),
          profile.settings(),
          profile.random(),
          profile.roster(),
          profile.experiment());
    }

    @Override
    public List<Channel<M>> channels() {
      return channels;
    }

    @Override
    public void output(Output output) {
      observer.output(requireNonNull(output));
    }

    @Override
    public void publish(Supplier<View> view) {
      observer.publish(view);
    }

    @Override
    public void after(int ticks, Runnable action) {
      NodeTimers.check(protocol.timing(), ticks);
      loop.schedule(() -> step(action), (long) ticks * profile.tickMillis(), TimeUnit.MILLISECONDS);
    }

    @Override
    public void remind(Runnable action) {
      int life = halts;
      reminders++;
      loop.schedule(
          () -> {
            reminders--;
            if (life == halts) {
              step(action);
            }
          },
          REMINDER_MILLIS,
          TimeUnit.MILLISECONDS);
    }
  }

  private final class Events implements LinkEvents {
    @Override
    public void up(Connection connection) {
      guarded(
          () -> {
            if (ignored.contains(connection.peer())) {
              connection.ignore();
            }
            HostedChannel<M> link = new HostedChannel<>(connection, protocol, totals);
            links.add(link);
            context.channelsChanged();
            step(() -> process.linkUp(link));
          });
      observer.linkUp(connection.peer());
    }

    @Override
    public void ready() {
      wake();
    }

    @Override
    public void down(Connection connection, String reason) {
      // To a process that knows no link changes, a lost neighbour is one that has fallen silent.
      if (!started || profile.linkChanges()) {
        for (HostedChannel<M> link : List.copyOf(links)) {
          if (link.connection().equals(connection)) {
            links.remove(link);
            context.channelsChanged();
            step(() -> process.linkDown(link));
          }
        }
      }
      observer.linkDown(connection.peer(), reason);
    }

    @Override
    public void mistake(Mistake mistake) {
      observer.mistake(mistake);
    }

    @Override
    public void refused(String who, String reason) {
      observer.refused(who, reason);
    }
  }
}
