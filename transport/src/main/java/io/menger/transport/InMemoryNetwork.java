package io.menger.transport;

import static java.util.Objects.requireNonNull;

import io.menger.api.BadInputException;
import io.menger.api.Edge;
import io.menger.api.NodeId;
import io.menger.storage.PrivateFiles;
import io.menger.support.FileErrors;
import io.menger.transport.internal.link.Medium;
import io.menger.transport.internal.link.Peer;
import io.menger.transport.internal.node.LinkConfig;
import io.menger.transport.internal.node.NodeFiles;
import io.menger.transport.internal.node.RunningNode;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.local.LocalAddress;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A network within one JVM, for tests: start nodes with {@link NodeBuilder#start(InMemoryNetwork)}.
 * They run the same code and exchange the same frames as on TCP, with no ports or keys. Their state
 * and logs are in a temporary folder until the network closes, so a node that is closed and started
 * again finds them. Thread-safe.
 */
public final class InMemoryNetwork implements AutoCloseable {
  private final String name = UUID.randomUUID().toString();
  private final Map<NodeId, Path> stateFiles = new HashMap<>();
  private final Map<NodeId, RunningNode> running = new ConcurrentHashMap<>();
  private final Set<Edge> cut = ConcurrentHashMap.newKeySet();

  // Shared, because closing an in-memory link needs the threads of both ends, even a closed node's.
  private final EventLoopGroup loop = Medium.MEMORY.newLoops(1, "menger-network");

  private @Nullable Path folder;

  /** Creates a network with no nodes. */
  public InMemoryNetwork() {}

  synchronized RunningNode join(NodeBuilder<?> node) {
    LinkConfig linkConfig = linkConfig(node);
    NodeId id = node.id;
    if (loop.isShuttingDown()) {
      throw new IllegalStateException("the network is closed");
    }
    if (running.containsKey(id)) {
      throw new BadInputException("node " + id + " is already running on this network");
    }
    RunningNode runningNode =
        RunningNode.start(
            node.spec(),
            linkConfig,
            NodeFiles.open(stateFileOf(id), node.spec(), false).onClose(() -> running.remove(id)));
    running.put(id, runningNode);
    return runningNode;
  }

  /** Checks a description, and returns how it links here. */
  LinkConfig linkConfig(NodeBuilder<?> node) {
    node.spec().checkMembers();
    List<Peer> peers =
        node.neighbors.ids().stream()
            .map(other -> new Peer(other, addressOf(other), List.of()))
            .toList();
    return new LinkConfig(
        loop, addressOf(node.id), null, peers, other -> !cut.contains(new Edge(node.id, other)));
  }

  private Path stateFileOf(NodeId id) {
    try {
      if (folder == null) {
        folder = Files.createTempDirectory("menger-network");
      }
    } catch (IOException e) {
      throw new BadInputException("cannot make a temporary folder: " + FileErrors.describe(e), e);
    }
    stateFiles.putIfAbsent(id, folder.resolve(stateFiles.size() + ".state"));
    return requireNonNull(stateFiles.get(id));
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
    atBothEnds(edge, (runningNode, far) -> runningNode.links.disconnect(far));
  }

  /** Lets a link that was cut come up again. */
  public synchronized void restore(String one, String other) {
    Edge edge = new Edge(NodeId.of(one), NodeId.of(other));
    cut.remove(edge);
    atBothEnds(edge, (runningNode, far) -> runningNode.links.connect(far));
  }

  private void atBothEnds(Edge edge, BiConsumer<RunningNode, NodeId> action) {
    Optional.ofNullable(running.get(edge.high())).ifPresent(end -> action.accept(end, edge.low()));
    Optional.ofNullable(running.get(edge.low())).ifPresent(end -> action.accept(end, edge.high()));
  }

  /** Closes every node that still runs, and ends the network's thread. */
  @Override
  public void close() {
    List.copyOf(running.values()).forEach(RunningNode::close);
    Medium.stop(loop);
    deleteFolder();
  }

  private synchronized void deleteFolder() {
    try {
      if (folder != null) {
        PrivateFiles.deleteAll(folder);
      }
      folder = null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
