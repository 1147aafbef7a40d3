package io.menger.transport;

import static java.util.Objects.requireNonNull;

import io.menger.api.BadInputException;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.codec.Decoder;
import io.menger.core.internal.Text;
import io.menger.transport.internal.link.Addresses;
import io.menger.transport.internal.link.Peer;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.event.Level;

/**
 * Describes a {@link Node}. Each method throws a {@link BadInputException} that names what is wrong
 * with its arguments. Not thread-safe; it can start its node again after that has closed.
 *
 * @param <T> the payloads
 */
public final class NodeBuilder<T> {
  private static final int MAX_K = 1000;
  private static final int MIN_TIMEOUT_SECONDS = 3;
  private static final int MAX_TIMEOUT_SECONDS = 86_400;

  private record Neighbor(
      @Nullable InetSocketAddress address, @Nullable X509Certificate certificate) {}

  final NodeId id;
  final PayloadCodec<T> codec;
  int k = 1;
  int timeoutSeconds = 15;
  IdSet roster = IdSet.of();
  NodeListener<T> listener = (source, sequence, payload) -> {};

  private final SortedMap<NodeId, Neighbor> neighbors = new TreeMap<>();
  private Tuning tuning = Tuning.defaults();
  private @Nullable InetSocketAddress address;
  private @Nullable Identity identity;
  private boolean plaintext;
  private @Nullable Path stateFile;

  NodeBuilder(NodeId id, PayloadCodec<T> codec) {
    this.id = id;
    this.codec = requireNonNull(codec);
  }

  /** Sets how many nodes may be faulty. The default is 1. */
  public NodeBuilder<T> k(int faulty) {
    require(faulty >= 0 && faulty <= MAX_K, "k must be from 0 to " + MAX_K + ", not " + faulty);
    k = faulty;
    return this;
  }

  /**
   * Sets where it listens: {@code host:port}, {@code [IPv6]:port}, or a port alone for loopback.
   */
  public NodeBuilder<T> listen(String hostAndPort) {
    address = Addresses.parse(hostAndPort);
    return this;
  }

  /** Sets the key with which it proves itself to its neighbours. */
  public NodeBuilder<T> identity(Identity own) {
    identity = own;
    return this;
  }

  /** Does without TLS. Whoever can reach a port can then pose as any neighbour. */
  public NodeBuilder<T> plaintext() {
    plaintext = true;
    return this;
  }

  /**
   * Sets the file that keeps it from reusing numbers after a restart. It is made if absent, and so
   * is the log beside it: a folder of the same name, with {@code .log} added.
   */
  public NodeBuilder<T> stateFile(Path file) {
    stateFile = file;
    return this;
  }

  /** Adds a neighbour, with the file of the one certificate that it may present. */
  public NodeBuilder<T> neighbor(String name, String hostAndPort, Path certificate) {
    return neighbor(name, hostAndPort, Identity.loadCertificate(certificate));
  }

  /** Adds a neighbour, with the one certificate that it may present. */
  public NodeBuilder<T> neighbor(String name, String hostAndPort, X509Certificate certificate) {
    neighbors.forEach(
        (other, known) ->
            require(
                !certificate.equals(known.certificate()),
                "neighbours "
                    + other
                    + " and "
                    + name
                    + " have the same certificate, so either could pose as the other"));
    return add(name, new Neighbor(remote(hostAndPort), certificate));
  }

  /** Adds a neighbour of a {@link #plaintext} node. */
  public NodeBuilder<T> neighbor(String name, String hostAndPort) {
    return add(name, new Neighbor(remote(hostAndPort), null));
  }

  /** Adds neighbours on an {@link InMemoryNetwork}, where they need no address. */
  public NodeBuilder<T> neighbors(String... names) {
    Arrays.stream(names).forEach(name -> add(name, new Neighbor(null, null)));
    return this;
  }

  private static InetSocketAddress remote(String hostAndPort) {
    InetSocketAddress remote = Addresses.parse(hostAndPort);
    require(remote.getPort() != 0, "a neighbour's port cannot be 0");
    return remote;
  }

  private NodeBuilder<T> add(String name, Neighbor neighbor) {
    require(!id.name().equals(name), "node " + id + " cannot be its own neighbour");
    require(
        neighbors.size() < Decoder.MAX_IDS, "a node can have " + Decoder.MAX_IDS + " neighbours");
    require(
        neighbors.putIfAbsent(NodeId.of(name), neighbor) == null,
        "neighbour " + name + " is listed twice");
    return this;
  }

  /** Sets who hears of deliveries and changes. */
  public NodeBuilder<T> listener(NodeListener<T> hearer) {
    listener = requireNonNull(hearer);
    return this;
  }

  /** Names every member of the network, so that no memory is spent on any other source. */
  public NodeBuilder<T> roster(String... members) {
    roster = IdSet.named(members);
    return set("roster", "true");
  }

  /** Changes a setting of the broadcast protocol, such as {@code window} or {@code retain}. */
  public NodeBuilder<T> set(String key, String value) {
    tuning = tuning.with(key, value);
    return this;
  }

  /**
   * Sets how long a neighbour may be silent before its link counts as down. The default is 15 s.
   */
  public NodeBuilder<T> linkTimeout(Duration timeout) {
    long seconds = timeout.toSeconds();
    require(
        seconds >= MIN_TIMEOUT_SECONDS && seconds <= MAX_TIMEOUT_SECONDS,
        "the link timeout must be from "
            + MIN_TIMEOUT_SECONDS
            + " to "
            + MAX_TIMEOUT_SECONDS
            + " seconds");
    timeoutSeconds = (int) seconds;
    return this;
  }

  /**
   * Starts the node on TCP. It returns once the node listens; links come up as neighbours appear.
   *
   * @throws BadInputException if a part is missing, the address is taken or the state is damaged
   */
  public Node<T> start() {
    checkNeighbors();
    require(
        identity != null || plaintext,
        "links need TLS: give an identity, or opt out with plaintext");
    require(identity == null || !plaintext, "an identity and plaintext exclude each other");
    InetSocketAddress local =
        Addresses.resolve(given(address, "the node needs an address to listen on"));
    require(
        !local.isUnresolved(),
        "cannot listen on " + Addresses.format(local) + ": there is no such host");
    Path file =
        given(
            stateFile, "the node needs a state file, or a restart would make it look like a liar");
    List<Peer> peers = new ArrayList<>();
    neighbors.forEach((name, neighbor) -> peers.add(peer(name, neighbor)));
    Wiring wiring =
        new Wiring(null, local, identity == null ? null : identity.toKeyStoreEntry(), peers);
    Runner runner = run(wiring, NodeFiles.open(file, id, true));
    neighbors.keySet().forEach(runner::connect);
    return new Node<>(id, codec, runner);
  }

  /** Starts the node on a network in this JVM. Addresses, keys and the state file are ignored. */
  public Node<T> start(InMemoryNetwork network) {
    checkNeighbors();
    return new Node<>(id, codec, network.join(id, neighbors.keySet(), this::run));
  }

  private Peer peer(NodeId name, Neighbor neighbor) {
    X509Certificate pin = neighbor.certificate();
    require(plaintext || pin != null, "neighbour " + name + " needs a certificate");
    require(
        !plaintext || pin == null,
        "neighbour " + name + " has a certificate, which plaintext cannot check");
    require(
        identity == null || !identity.certificate().equals(pin),
        "neighbour " + name + " has this node's own certificate");
    return new Peer(
        name, given(neighbor.address(), "neighbour " + name + " needs an address"), pin);
  }

  private void checkNeighbors() {
    require(neighbors.size() > k, tooFewNeighbors());
    IdSet outsiders = IdSet.copyOf(neighbors.keySet()).with(id).minus(roster);
    require(
        !tuning.protocol().needsRoster(tuning.settings()) || outsiders.isEmpty(),
        "the roster lacks " + outsiders);
  }

  private String tooFewNeighbors() {
    return "k="
        + k
        + " calls for "
        + Text.count(2L * k + 1, "neighbour")
        + ", and node "
        + id
        + " has "
        + neighbors.size();
  }

  private Runner run(Wiring wiring, NodeFiles files) {
    try {
      Runner runner = new Runner(this, wiring, files);
      if (neighbors.size() <= 2 * k) {
        runner.log.write(Level.WARN, tooFewNeighbors() + ": liars can stall it", null);
      }
      return runner;
    } catch (RuntimeException e) {
      throw NodeFiles.closed(files, e);
    }
  }

  Tuning tuning() {
    return tuning;
  }

  private static <V> V given(@Nullable V value, String problem) {
    require(value != null, problem);
    return requireNonNull(value);
  }

  private static void require(boolean fine, String problem) {
    if (!fine) {
      throw new BadInputException(problem);
    }
  }
}
