package io.menger.transport;

import io.menger.api.BadInputException;
import io.menger.api.Edge;
import io.menger.api.NodeId;
import io.menger.transport.internal.link.Medium;
import io.menger.transport.internal.link.Peer;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.local.LocalAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;

/**
 * A network within one JVM, for tests: start nodes with {@link NodeBuilder#start(InMemoryNetwork)}.
 * They run the same code and exchange the same frames as on TCP, with no ports, keys or state
 * files. A node that is closed and started again finds its state. Thread-safe.
 */
public final class InMemoryNetwork implements AutoCloseable {
  private final String name = UUID.randomUUID().toString();
  private final Map<NodeId, Ledger> ledgers = new HashMap<>();
  private final Map<NodeId, Runner> running = new ConcurrentHashMap<>();
  private final Set<Edge> cut = new HashSet<>();

  // Shared, because closing an in-memory link needs the threads of both ends, even a closed node's.
  private final EventLoopGroup loop = Medium.MEMORY.newLoops(1, "menger-network");

  /** Creates a network with no nodes. */
  public InMemoryNetwork() {}

  synchronized Runner join(
      NodeId id, Set<NodeId> neighbors, BiFunction<Wiring, Storage, Runner> starter) {
    if (loop.isShuttingDown()) {
      throw new IllegalStateException("the network is closed");
    }
    if (running.containsKey(id)) {
      throw new BadInputException("node " + id + " is already running on this network");
    }
    List<Peer> peers =
        neighbors.stream().map(other -> new Peer(other, addressOf(other), null)).toList();
    Storage storage =
        new Memory(
            ledgers.computeIfAbsent(id, owner -> new Ledger(owner, 0)), () -> running.remove(id));
    Runner runner = starter.apply(new Wiring(loop, addressOf(id), null, peers), storage);
    running.put(id, runner);
    neighbors.stream().filter(other -> !cut.contains(new Edge(id, other))).forEach(runner::connect);
    return runner;
  }

  private record Memory(Ledger ledger, Runnable onClose) implements Storage {
    @Override
    public Path spillFolder() {
      return Path.of(System.getProperty("java.io.tmpdir"));
    }

    @Override
    public void close() {
      onClose.run();
    }
  }

  /** Local addresses ignore case, and ids do not. */
  private LocalAddress addressOf(NodeId id) {
    return new LocalAddress(
        name + "/" + HexFormat.of().formatHex(id.name().getBytes(StandardCharsets.UTF_8)));
  }

  /** Takes a link down, and loses what is on it. It stays down until it is restored. */
  public synchronized void cut(String one, String other) {
    Edge edge = new Edge(NodeId.of(one), NodeId.of(other));
    cut.add(edge);
    atBothEnds(edge, Runner::disconnect);
  }

  /** Lets a link that was cut come up again. */
  public synchronized void restore(String one, String other) {
    Edge edge = new Edge(NodeId.of(one), NodeId.of(other));
    cut.remove(edge);
    atBothEnds(edge, Runner::connect);
  }

  private void atBothEnds(Edge edge, BiConsumer<Runner, NodeId> action) {
    Optional.ofNullable(running.get(edge.high())).ifPresent(end -> action.accept(end, edge.low()));
    Optional.ofNullable(running.get(edge.low())).ifPresent(end -> action.accept(end, edge.high()));
  }

  /** Closes every node that still runs, and ends the network's thread. */
  @Override
  public void close() {
    List.copyOf(running.values()).forEach(Runner::close);
    Medium.stop(loop);
  }
}
