package io.menger.transport.internal.node;

import static java.util.Objects.requireNonNull;

import io.menger.api.BadInputException;
import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Process;
import io.menger.api.Protocol;
import io.menger.api.internal.Text;
import io.menger.api.output.Lag;
import io.menger.storage.DurableProcess;
import io.menger.storage.LogStore;
import io.menger.storage.Recovery;
import io.menger.support.Addresses;
import io.menger.support.BroadcastSettings;
import io.menger.support.FileErrors;
import io.menger.transport.internal.BackgroundLogger;
import io.menger.transport.internal.host.FixedLinks;
import io.menger.transport.internal.host.Host;
import io.menger.transport.internal.host.ProcessProfile;
import io.menger.transport.internal.link.LinkOptions;
import io.menger.transport.internal.link.Medium;
import io.netty.channel.EventLoopGroup;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.event.Level;

/**
 * The threads of a node, and how work passes between them: a broadcast goes from the window to the
 * state writer to the host, and a delivery from the host to the log, the queue, the listener and
 * the state writer.
 */
public final class RunningNode {
  private static final Duration CLOSE_PATIENCE = Duration.ofSeconds(2);
  private static final long LAST_CALL_PATIENCE_MILLIS = 1000;
  private static final long DRAIN_POLL_MILLIS = 5;
  private static final long FUTURES_PATIENCE_MILLIS = 500;

  private final NodeLogger log;
  public final SendWindow window;
  public final NodeObserver observer;
  public final StallWatch stalls;
  public final NodeLinks links;
  private final NodeStorage files;
  private final EventLoopGroup loops;
  private final boolean ownsLoop;
  private final Host<?> host;
  private final ListenerQueue listenerQueue;
  private final StateWriter stateWriter;
  public final ListenerLoop listenerLoop;
  private final ExecutorService completer;
  private final ExecutorService syncer;
  private final Thread stateThread;
  private final Thread listenerThread;
  private final Future<?> stallChecks;
  private final Future<?> limitChecks;
  private final NodeMetrics hostMetrics = new NodeMetrics();
  private final AtomicBoolean failed = new AtomicBoolean();
  private final AtomicBoolean closed = new AtomicBoolean();
  private @Nullable DurableProcess<?> process;

  /** Starts a node, which owns the files from here on. */
  public static RunningNode start(NodeSpec spec, LinkConfig linkConfig, NodeStorage files) {
    try {
      return new RunningNode(spec, linkConfig, files);
    } catch (RuntimeException e) {
      throw NodeFiles.closed(files, e);
    }
  }

  private RunningNode(NodeSpec spec, LinkConfig linkConfig, NodeStorage files) {
    NodeId id = spec.id();
    String name = "menger-" + Text.printable(id);
    ProtocolSettings protocolSettings = spec.protocolSettings();
    Recovery found = files.found();
    this.files = files;
    log = new NodeLogger(id);
    stalls = new StallWatch(log);
    listenerQueue = new ListenerQueue(() -> step(() -> {}));
    completer = Executors.newSingleThreadExecutor(task -> daemon(task, name + "-futures"));
    stateWriter =
        new StateWriter(
            found.state(), change -> step(() -> process().stored(change)), this::fail, completer);
    listenerLoop = new ListenerLoop(listenerQueue, spec, stateWriter, log, this::fail);
    listenerLoop.begin(found.restart().delivered());
    syncer = Executors.newSingleThreadExecutor(task -> daemon(task, name + "-sync"));
    window =
        new SendWindow(
            protocolSettings.window(), found.lastBroadcast(), stateWriter::broadcast, completer);
    stateThread = daemon(stateWriter, name + "-state");
    listenerThread = daemon(listenerLoop, name + "-listener");
    EventLoopGroup shared = linkConfig.sharedLoop();
    ownsLoop = shared == null;
    loops = shared == null ? Medium.TCP.newLoops(1, name) : shared;
    observer = new NodeObserver(loops.next(), log, listenerQueue, this::ignore, this::fail);
    ProcessProfile profile = spec.profile(found.restart().count());
    LinkOptions options = spec.linkOptions(linkConfig);
    host = new Host<>(loops.next(), protocolSettings.protocol(), profile, options, observer);
    try {
      links = new NodeLinks(host, linkConfig);
    } catch (RuntimeException e) {
      releaseLoop();
      throw e;
    }
    host.run(() -> startProcess(host, spec)).join();
    links.open();
    stallChecks =
        loops.scheduleWithFixedDelay(() -> stalls.tick(host.lags()), 1, 1, TimeUnit.SECONDS);
    LimitWatch limits = new LimitWatch(log::limitInTheWay);
    limitChecks =
        loops.scheduleWithFixedDelay(() -> limits.tick(host.gauges()), 1, 1, TimeUnit.SECONDS);
    stateThread.start();
    listenerThread.start();
    log.write(Level.INFO, "listening on " + Addresses.format(links.address()), null);
    spec.warnings().forEach(warning -> log.write(Level.WARN, warning, null));
    warnOfDisk(protocolSettings.logBytes());
  }

  private <M> void startProcess(Host<M> typed, NodeSpec spec) {
    Protocol<M> protocol = typed.protocol();
    Function<Context<M>, Process<M>> factory =
        spec.protocolSettings().linkChanges()
            ? protocol::newProcess
            : context -> new FixedLinks<>(context, protocol);
    typed.start(
        context -> {
          DurableProcess<M> durable =
              new DurableProcess<>(context, factory, files.found(), new Threads());
          spec.firstDeliveries().forEach(durable::deliverFrom);
          process = durable;
          return durable;
        });
  }

  private final class Threads implements DurableProcess.Surroundings {
    private long released;

    @Override
    public boolean hasRoom() {
      return listenerQueue.hasRoom();
    }

    @Override
    public void accepted(long sequence) {
      window.accepted(sequence);
    }

    @Override
    public void endTurn(long sequence) {
      listenerQueue.wakeListener();
      if (sequence > released) {
        released = sequence;
        stateWriter.release(sequence);
      }
    }

    @Override
    public void begin(LogStore.Sync sync) {
      syncer.execute(
          () -> {
            try {
              sync.run();
              step(sync::finish);
            } catch (IOException e) {
              fail(new IOException("cannot sync the log: " + FileErrors.describe(e), e));
            }
          });
    }
  }

  private void warnOfDisk(long logBytes) {
    long cut = files.found().logs().bytesCut();
    if (cut > 0) {
      String lost = Text.count(cut, "byte");
      log.write(
          Level.WARN, "the log was torn or damaged: " + lost + " will be fetched again", null);
    }
    long room = files.room() + host.call(host::gauges).join().getOrDefault("log-bytes", 0L);
    if (room < logBytes) {
      log.write(
          Level.WARN,
          "the log may grow to %s MiB, and its disk has room for %s: lower %s"
              .formatted(logBytes >> 20, room >> 20, BroadcastSettings.LOG_MIB.key()),
          null);
    }
  }

  private DurableProcess<?> process() {
    return requireNonNull(process);
  }

  private static Thread daemon(Runnable task, String name) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    return thread;
  }

  private void releaseLoop() {
    if (ownsLoop) {
      Medium.stop(loops);
    }
  }

  private void onLoop(Runnable task) {
    try {
      loops.execute(task);
    } catch (RejectedExecutionException stopped) {
      // The node has stopped. What was stored is sent after the next start.
    }
  }

  private void step(Runnable call) {
    onLoop(() -> host.step(call));
  }

  private <T> T ask(Supplier<T> question) {
    if (closed.get()) {
      throw new IllegalStateException("the node is closed");
    }
    return host.call(question).join();
  }

  public List<Lag> lags() {
    return ask(host::lags);
  }

  private void order(Consumer<Process<?>> order) {
    Optional<BadInputException> refusal = ask(() -> host.order(order));
    if (refusal.isPresent()) {
      throw refusal.get();
    }
  }

  public void skip(NodeId source, long upTo) {
    order(running -> running.skip(source, upTo));
  }

  public void pardon(NodeId node) {
    order(running -> running.pardon(node));
  }

  private void ignore(IdSet named) {
    host.ignore(named);
  }

  public void replay(NodeId source, long from) {
    order(
        running -> {
          process().replay(source, from);
          listenerQueue.add(listenerLoop.replaying(source));
        });
  }

  public void reconfigure(NodeSpec next, LinkConfig linkConfig) {
    if (closed.get() || failed.get()) {
      throw new IllegalStateException("the node is closed, or has stopped");
    }
    links.change(linkConfig, next.roster());
    log.write(Level.INFO, "reconfigured, with neighbours " + next.neighbors(), null);
    next.warnings().forEach(warning -> log.write(Level.WARN, warning, null));
  }

  public SortedMap<String, Long> metrics() {
    SortedMap<String, Long> metrics =
        ask(
            () ->
                hostMetrics.read(
                    host, observer.deliveries() + owedDeliveries(), listenerLoop.handled()));
    metrics.put("links-configured", (long) links.configured());
    metrics.put("broadcasts-pending", (long) window.size());
    metrics.put("sources-stalled", (long) stalls.stalls().size());
    log.addCounts(metrics);
    return metrics;
  }

  private long owedDeliveries() {
    return failed.get() ? 0 : process().owedDeliveries();
  }

  /** A node that cannot keep its promises falls silent, which the others tolerate. */
  private void fail(Throwable thrown) {
    Throwable cause =
        thrown instanceof UncheckedIOException disk ? requireNonNull(disk.getCause()) : thrown;
    if (failed.compareAndSet(false, true)) {
      log.write(Level.ERROR, "stopped: " + cause, cause);
      IllegalStateException reason =
          new IllegalStateException("the node has stopped: " + cause, cause);
      window.refuse(reason);
      window.abandon(reason);
      onLoop(
          () -> {
            host.halt();
            leaveNetwork();
          });
      listenerQueue.failed(cause);
    }
  }

  private void leaveNetwork() {
    observer.mute();
    links.leave();
  }

  public void close() {
    boolean fromListener = Thread.currentThread().equals(listenerThread);
    if (fromListener) {
      // Done even if another thread is closing already, since the listener may be unable to go on.
      listenerLoop.cutOff();
    }
    if (!closed.compareAndSet(false, true)) {
      return;
    }
    window.refuse(new IllegalStateException("the node is closed"));
    ClosingWaits waits = new ClosingWaits();
    if (!observer.connected().isEmpty()) {
      waits.await(() -> window.awaitEmpty(CLOSE_PATIENCE));
    }
    stallChecks.cancel(false);
    limitChecks.cancel(false);
    awaitOnLoop(this::leaveNetwork);
    long deadline = System.nanoTime() + CLOSE_PATIENCE.toNanos();
    if (!fromListener) {
      waits.await(() -> awaitLogRead(deadline));
    }
    awaitOnLoop(
        () -> {
          host.step(files.found().logs()::flush);
          listenerQueue.wakeListener();
          host.halt();
        });
    releaseLoop();
    listenerQueue.end();
    if (!fromListener) {
      waits.await(
          () -> TimeUnit.NANOSECONDS.timedJoin(listenerThread, deadline - System.nanoTime()));
      // Let the call under way finish, or a restart would repeat it.
      listenerLoop.stop();
      waits.await(() -> listenerThread.join(LAST_CALL_PATIENCE_MILLIS));
      listenerLoop.cutOff();
      listenerThread.interrupt();
    }
    closeFiles(waits);
    window.abandon(
        new IllegalStateException(
            "the node closed before its neighbours took this broadcast; it is sent after the next start"));
    completer.shutdown();
    waits.await(() -> completer.awaitTermination(FUTURES_PATIENCE_MILLIS, TimeUnit.MILLISECONDS));
    log.write(Level.INFO, "closed", null);
    BackgroundLogger.flush();
    waits.restoreInterrupt();
  }

  private void awaitOnLoop(Runnable task) {
    loops.submit(task).awaitUninterruptibly(CLOSE_PATIENCE.toMillis());
  }

  private void awaitLogRead(long deadline) throws InterruptedException {
    while (deadline - System.nanoTime() > 0 && host.call(this::owedDeliveries).join() > 0) {
      Thread.sleep(DRAIN_POLL_MILLIS);
    }
  }

  private void closeFiles(ClosingWaits waits) {
    stateWriter.close();
    syncer.shutdown();
    waits.awaitFully(stateThread::join);
    waits.awaitFully(() -> syncer.awaitTermination(Long.MAX_VALUE, TimeUnit.NANOSECONDS));
    try {
      files.close();
    } catch (IOException e) {
      log.write(Level.ERROR, "cannot close its files: " + FileErrors.describe(e), e);
    }
  }
}
