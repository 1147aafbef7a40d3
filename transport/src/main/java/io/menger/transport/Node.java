package io.menger.transport;

import io.menger.api.BadInputException;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Protocol;
import io.menger.api.Topology;
import io.menger.api.output.Blame;
import io.menger.api.output.Lag;
import io.menger.transport.internal.node.LinkConfig;
import io.menger.transport.internal.node.RunningNode;
import java.net.SocketAddress;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/**
 * One node of a network that broadcasts reliably although up to k of its nodes lie, and that finds
 * out its own topology. The network must be (2k+1)-connected. Thread-safe.
 *
 * <pre>{@code
 * try (Node<String> node = Node.builder("a", PayloadCodec.text())
 *     .k(1)
 *     .listen("10.0.0.1:7000")
 *     .identity(Identity.load(Path.of("a.key"), Path.of("a.crt")))
 *     .stateFile(Path.of("a.state"))
 *     .neighbor("b", "10.0.0.2:7000", Path.of("b.crt"))
 *     .neighbor("c", "10.0.0.3:7000", Path.of("c.crt"))
 *     .neighbor("d", "10.0.0.4:7000", Path.of("d.crt"))
 *     .listener((source, sequence, text) -> System.out.println(source + ": " + text))
 *     .start()) {
 *   node.broadcast("hello").join();
 * }
 * }</pre>
 *
 * @param <T> the payloads
 */
public final class Node<T> implements AutoCloseable {
  private final NodeId id;
  private final PayloadCodec<T> codec;
  private final int maxPayloadBytes;
  private final RunningNode runningNode;
  private final Function<NodeBuilder<?>, LinkConfig> linker;
  private NodeBuilder<T> description;

  Node(
      NodeBuilder<T> description,
      RunningNode runningNode,
      Function<NodeBuilder<?>, LinkConfig> linker) {
    this.id = description.id;
    this.codec = description.codec;
    this.maxPayloadBytes = description.protocolSettings().protocol().maxPayloadBytes();
    this.description = description;
    this.runningNode = runningNode;
    this.linker = linker;
  }

  /** Starts to describe a node whose payloads go through this codec. */
  public static <T> NodeBuilder<T> builder(String id, PayloadCodec<T> codec) {
    return new NodeBuilder<>(NodeId.of(id), codec);
  }

  /**
   * Broadcasts a payload, and waits first if the window is full.
   *
   * @return its sequence number, once it is in the state file and all but k neighbours have it.
   *     Neither cancelling the future nor its failure takes the broadcast back.
   * @throws BadInputException if the payload has more than {@link Protocol#maxPayloadBytes} bytes
   * @throws IllegalStateException if the node is closed or has failed
   * @throws InterruptedException if interrupted while waiting; nothing was broadcast
   */
  public CompletableFuture<Long> broadcast(T payload) throws InterruptedException {
    return runningNode.window.put(encode(payload));
  }

  /** Is like {@link #broadcast}, but if the window is full it does nothing and returns empty. */
  public Optional<CompletableFuture<Long>> tryBroadcast(T payload) {
    return runningNode.window.offer(encode(payload));
  }

  private Payload encode(T value) {
    Payload payload = Payload.of(codec.encode(value));
    if (payload.size() > maxPayloadBytes) {
      throw new BadInputException(
          "a payload may have " + maxPayloadBytes + " bytes, but this one has " + payload.size());
    }
    return payload;
  }

  /**
   * Stores that the application is done with a source up to this broadcast, so that the next start
   * goes on after it. It needs {@link NodeBuilder#manualCommit()}, and may be called from any
   * thread.
   *
   * @return a future that completes once the position is on disk
   * @throws BadInputException if the listener has not been given that broadcast
   * @throws IllegalStateException if the node commits by itself, or is closed
   */
  public CompletableFuture<Void> commit(NodeId source, long sequence) {
    return runningNode.listenerLoop.commit(source, sequence);
  }

  /**
   * Has the listener get a source's broadcasts again, from this one on. Only a call that is under
   * way comes first.
   *
   * @throws BadInputException if that one is not retained; the message says which are
   * @throws IllegalStateException if the node is closed
   */
  public void replay(NodeId source, long fromSequence) {
    runningNode.replay(source, fromSequence);
  }

  /** Returns a copy of this node's description, to change and give to {@link #reconfigure}. */
  public synchronized NodeBuilder<T> toBuilder() {
    return description.copy();
  }

  /**
   * Takes on another description's neighbours, with their addresses and pins, and its identity,
   * roster and address. No delivery is lost. Links stay up, unless the identity or the roster
   * changes or their pin goes. The listener and the codec stay as they are.
   *
   * @throws BadInputException if it is unsound, or differs in anything else; nothing has changed
   *     then
   * @throws IllegalStateException if the node is closed or has failed
   */
  public synchronized void reconfigure(NodeBuilder<T> changed) {
    NodeBuilder<T> next = changed.copy().listener(description.listener);
    description.checkCanBecome(next);
    runningNode.reconfigure(next.spec(), linker.apply(next));
    description = next;
  }

  /** Returns this node's id. */
  public NodeId id() {
    return id;
  }

  /** Returns where it listens, with the port that it was given if it asked for port 0. */
  public SocketAddress address() {
    return runningNode.links.address();
  }

  /** Returns the network as this node knows it. {@link NodeListener#onTopology} watches it. */
  public Topology topology() {
    return runningNode.observer.topology();
  }

  /** Returns the neighbours whose links are up. */
  public IdSet connected() {
    return runningNode.observer.connected();
  }

  /**
   * Returns how each source stands at this node, ordered by id.
   *
   * @throws IllegalStateException if the node is closed
   */
  public List<Lag> lags() {
    return runningNode.lags();
  }

  /** Returns the {@link #lags} of the sources that it has been behind, without moving, for 5 s. */
  public List<Lag> stalls() {
    return runningNode.stalls.stalls();
  }

  /**
   * Gives up a source's broadcasts up to this one, to end a stall that the node cannot decide. The
   * listener gets a gap. Go no further than {@link Lag#position()} plus {@link Lag#behind()} unless
   * you know better: broadcasts not yet sent would be lost too.
   *
   * @throws BadInputException if the source is unknown, or is this node
   * @throws IllegalStateException if the node is closed
   */
  public void skip(NodeId source, long upTo) {
    runningNode.skip(source, upTo);
  }

  /** Returns whom this node has named, and whom it suspects, with the evidence. */
  public List<Blame> blame() {
    return runningNode.observer.blame();
  }

  /**
   * Drops all evidence against a node that has been repaired or removed. Pardon it at every node
   * that names or suspects it, and only then start it again.
   *
   * @throws BadInputException if this node holds no evidence against it
   * @throws IllegalStateException if the node is closed
   */
  public void pardon(NodeId node) {
    runningNode.pardon(node);
  }

  /**
   * Returns figures for monitoring. Those whose names end in {@code -total} only grow.
   *
   * @throws IllegalStateException if the node is closed
   */
  public SortedMap<String, Long> metrics() {
    return runningNode.metrics();
  }

  /**
   * Stops the node and its threads, and stores its state. It waits up to two seconds for broadcasts
   * under way, and as long for the listener's backlog. A listener call that has not returned a
   * second later is interrupted. What is left is done after the next start. Closing again does
   * nothing.
   */
  @Override
  public void close() {
    runningNode.close();
  }
}
