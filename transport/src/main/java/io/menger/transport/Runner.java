package io.menger.transport;

import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Protocol;
import io.menger.api.Restart;
import io.menger.api.SeededRandom;
import io.menger.api.output.Gap;
import io.menger.core.internal.Text;
import io.menger.transport.internal.host.Host;
import io.menger.transport.internal.host.Profile;
import io.menger.transport.internal.host.Traffic;
import io.menger.transport.internal.link.Addresses;
import io.menger.transport.internal.link.LinkOptions;
import io.menger.transport.internal.link.Medium;
import io.menger.transport.internal.link.Peer;
import io.netty.channel.EventLoopGroup;
import java.io.IOException;
import java.net.SocketAddress;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.slf4j.event.Level;

/**
 * The threads of a node, and how work passes between them: a broadcast goes from the window to the
 * journal to the host, and a delivery from the host to the inbox to the listener to the journal.
 */
final class Runner {
  private static final Duration CLOSE_PATIENCE = Duration.ofSeconds(2);
  private static final long CHUNK_WEIGHT = 4 << 20;
  private static final int MAX_CHUNKS = 256;

  final NodeLog log;
  final SendWindow window;
  final NodeObserver observer;

  private final EventLoopGroup loops;
  private final boolean ownsLoop;
  private final Host<?> host;
  private final Inbox inbox;
  private final Journal journal;
  private final Dispatcher<?> dispatcher;
  private final ExecutorService completer;
  private final Thread journalThread;
  private final Thread listenerThread;
  private final Map<NodeId, Peer> peers = new TreeMap<>();
  private final AtomicBoolean failed = new AtomicBoolean();
  private final AtomicBoolean closed = new AtomicBoolean();
  private final SocketAddress address;

  /**
   * Listens and stores the start; {@link #connect} makes the links. It owns the storage if it
   * succeeds.
   */
  Runner(NodeBuilder<?> parts, Wiring wiring, Storage storage) throws IOException {
    NodeId id = parts.id;
    String name = "menger-" + Text.printable(id);
    Tuning tuning = parts.tuning();
    Restart restart = storage.ledger().countStart();
    storage.rewrite();
    List<Payload> unreleased = storage.ledger().snapshot().payloads();

    wiring.peers().forEach(peer -> peers.put(peer.id(), peer));
    log = new NodeLog(id);
    inbox = new Inbox(id, storage.spillFolder(), CHUNK_WEIGHT, MAX_CHUNKS);
    journal = new Journal(storage, this::submit, this::fail);
    dispatcher = new Dispatcher<>(inbox, parts, journal, log, this::fail);
    completer = Executors.newSingleThreadExecutor(task -> daemon(task, name + "-futures"));
    window =
        new SendWindow(
            tuning.window(), restart.released() + unreleased.size(), journal::broadcast, completer);
    journalThread = daemon(journal, name + "-journal");
    listenerThread = daemon(dispatcher, name + "-listener");
    EventLoopGroup shared = wiring.sharedLoop();
    ownsLoop = shared == null;
    loops = shared == null ? Medium.TCP.newLoops(1, name) : shared;
    observer = new NodeObserver(loops.next(), log, inbox, window, journal, this::fail);

    Profile profile =
        new Profile(
            parts.k,
            tuning.settings(),
            new SeededRandom(restart.count(), id.name()),
            parts.roster,
            restart,
            peers.size(),
            true);
    LinkOptions options =
        new LinkOptions(
            id,
            Tuning.PROTOCOL,
            wiring.medium(),
            wiring.key(),
            parts.timeoutSeconds,
            tuning.sendLimit(),
            true);
    long heard = restart.delivered().getOrDefault(id, 0L);
    if (heard < restart.released()) {
      inbox.add(new Gap(Gap.Kind.SKIPPED, id, id, heard + 1, restart.released()));
    }
    try {
      host = start(tuning.protocol(), profile, options);
      address = host.endpoint().listen(wiring.address());
    } catch (RuntimeException e) {
      releaseLoop();
      throw e;
    }
    submit(unreleased);
    journalThread.start();
    listenerThread.start();
    log.write(Level.INFO, "listening on " + Addresses.format(address), null);
  }

  private <M> Host<M> start(Protocol<M> protocol, Profile profile, LinkOptions options) {
    Host<M> created = new Host<>(loops.next(), protocol, profile, options, observer);
    created.run(() -> created.start(protocol::newProcess)).join();
    return created;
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
      // What was stored is sent after the next start.
    }
  }

  private void submit(List<Payload> stored) {
    onLoop(() -> stored.forEach(host::submit));
  }

  /** Makes the link to a configured neighbour possible. */
  void connect(NodeId neighbor) {
    Peer peer = peers.get(neighbor);
    if (peer != null) {
      onLoop(
          () -> {
            if (!failed.get() && !closed.get()) {
              host.endpoint().add(peer);
            }
          });
    }
  }

  /** Closes a link, and waits until nothing more can come over it. */
  void disconnect(NodeId neighbor) {
    host.run(() -> host.endpoint().remove(neighbor)).join();
  }

  SocketAddress address() {
    return address;
  }

  SortedMap<String, Long> metrics() {
    if (closed.get()) {
      throw new IllegalStateException("the node is closed");
    }
    SortedMap<String, Long> metrics = new TreeMap<>(host.call(this::hostMetrics).join());
    metrics.put("links-configured", (long) peers.size());
    metrics.put("broadcasts-pending", (long) window.size());
    log.addCounts(metrics);
    return metrics;
  }

  private Map<String, Long> hostMetrics() {
    Map<String, Long> metrics = new TreeMap<>(host.gauges());
    Traffic traffic = host.traffic();
    metrics.put("links-up", (long) traffic.links().size());
    metrics.put("messages-sent-total", traffic.messages());
    metrics.put("bytes-sent-total", traffic.bytes());
    metrics.put("deliveries-total", observer.deliveries());
    metrics.put("deliveries-handled-total", dispatcher.handled());
    return metrics;
  }

  /** A node that cannot keep its promises falls silent, which the others tolerate. */
  private void fail(Throwable cause) {
    if (failed.compareAndSet(false, true)) {
      log.write(Level.ERROR, "stopped: " + cause, cause);
      IllegalStateException reason =
          new IllegalStateException("the node has stopped: " + cause, cause);
      window.refuse(reason);
      window.abandon(reason);
      onLoop(this::leaveNetwork);
      inbox.add(new Inbox.Failure(cause));
    }
  }

  private void leaveNetwork() {
    observer.mute();
    host.halt();
    host.endpoint().close();
  }

  void close() {
    boolean fromListener = Thread.currentThread().equals(listenerThread);
    if (fromListener) {
      // Even if another thread is closing already: the listener may be saying that it cannot go on.
      dispatcher.stop();
    }
    if (!closed.compareAndSet(false, true)) {
      return;
    }
    window.refuse(new IllegalStateException("the node is closed"));
    boolean interrupted = Thread.interrupted();
    if (!observer.connected().isEmpty()) {
      interrupted |= wasInterrupted(() -> window.awaitEmpty(CLOSE_PATIENCE));
    }
    loops.submit(this::leaveNetwork).awaitUninterruptibly(CLOSE_PATIENCE.toMillis());
    releaseLoop();

    inbox.end();
    if (!fromListener) {
      interrupted |= wasInterrupted(() -> listenerThread.join(CLOSE_PATIENCE.toMillis()));
      dispatcher.stop();
      listenerThread.interrupt();
    }
    inbox.discard();

    journal.close();
    while (wasInterrupted(journalThread::join)) {
      interrupted = true;
    }
    window.abandon(
        new IllegalStateException(
            "the node closed before its neighbours took this broadcast; it is sent after the next start"));
    completer.shutdown();
    log.write(Level.INFO, "closed", null);
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private interface Wait {
    void run() throws InterruptedException;
  }

  private static boolean wasInterrupted(Wait wait) {
    try {
      wait.run();
      return false;
    } catch (InterruptedException e) {
      return true;
    }
  }
}
