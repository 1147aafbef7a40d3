package io.menger.transport;

import static io.menger.transport.internal.node.NeighborList.require;
import static java.util.Objects.requireNonNull;

import io.menger.api.BadInputException;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Protocol;
import io.menger.api.Settings;
import io.menger.core.plugin.Plugins;
import io.menger.support.Addresses;
import io.menger.support.Ranges;
import io.menger.transport.internal.node.LinkConfig;
import io.menger.transport.internal.node.NeighborList;
import io.menger.transport.internal.node.NodeFiles;
import io.menger.transport.internal.node.NodeSpec;
import io.menger.transport.internal.node.ProtocolSettings;
import io.menger.transport.internal.node.RunningNode;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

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

  final NodeId id;
  final PayloadCodec<T> codec;
  private int k = 1;
  private int timeoutSeconds = 15;
  private IdSet roster = IdSet.of();
  NodeListener<T> listener = (source, sequence, payload) -> {};

  private boolean manualCommit;
  private final SortedMap<NodeId, Long> firstDeliveries = new TreeMap<>();
  final NeighborList neighbors;
  private @Nullable ProtocolSettings protocolSettings;
  private @Nullable InetSocketAddress address;
  private @Nullable Identity identity;
  private boolean plaintext;
  private @Nullable Path stateFile;

  NodeBuilder(NodeId id, PayloadCodec<T> codec) {
    this.id = id;
    this.codec = requireNonNull(codec);
    this.neighbors = new NeighborList(id);
  }

  NodeBuilder<T> copy() {
    NodeBuilder<T> copy = new NodeBuilder<>(id, codec).k(k).listener(listener);
    copy.neighbors.addAll(neighbors);
    copy.firstDeliveries.putAll(firstDeliveries);
    copy.timeoutSeconds = timeoutSeconds;
    copy.roster = roster;
    copy.manualCommit = manualCommit;
    copy.protocolSettings = protocolSettings;
    copy.address = address;
    copy.identity = identity;
    copy.plaintext = plaintext;
    copy.stateFile = stateFile;
    return copy;
  }

  /**
   * Sets the protocol to a broadcast plugin on the class path, such as {@code bracha}. The default
   * is {@code broadcast}. Call it before {@link #set}.
   */
  public NodeBuilder<T> protocol(String name) {
    return protocol(Plugins.load().protocol(name));
  }

  /** Sets the protocol to this one. Every node of a network needs the same. */
  public NodeBuilder<T> protocol(Protocol<?> broadcast) {
    protocolSettings =
        ProtocolSettings.of(
            broadcast, protocolSettings == null ? Settings.none() : protocolSettings.given());
    return this;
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
    return neighbor(name, hostAndPort, List.of(certificate));
  }

  /** Adds a neighbour that may present either of two certificates, as while it changes its key. */
  public NodeBuilder<T> neighbor(String name, String hostAndPort, List<X509Certificate> pins) {
    neighbors.add(name, hostAndPort, pins);
    return this;
  }

  /** Adds a neighbour of a {@link #plaintext} node. */
  public NodeBuilder<T> neighbor(String name, String hostAndPort) {
    return neighbor(name, hostAndPort, List.of());
  }

  /** Adds neighbours on an {@link InMemoryNetwork}, where they need no address. */
  public NodeBuilder<T> neighbors(String... names) {
    Arrays.stream(names).forEach(name -> neighbors.add(name, null, List.of()));
    return this;
  }

  /** Removes a neighbour. To change one, remove it and add it again. */
  public NodeBuilder<T> removeNeighbor(String name) {
    neighbors.remove(name);
    return this;
  }

  /** Sets who hears of deliveries and changes. */
  public NodeBuilder<T> listener(NodeListener<T> hearer) {
    listener = requireNonNull(hearer);
    return this;
  }

  /**
   * Has a delivery count as made only once the application {@linkplain Node#commit commits} it. A
   * listener call that throws is then made again, after a pause, until it returns.
   */
  public NodeBuilder<T> manualCommit() {
    manualCommit = true;
    return this;
  }

  /**
   * Has a source's deliveries begin at this number, whatever position the node has stored. An
   * application that stores its position with its data gets each delivery exactly once this way.
   * Any that are no longer retained come as a gap.
   */
  public NodeBuilder<T> deliverFrom(String source, long sequence) {
    firstDeliveries.put(
        NodeId.of(source), Ranges.require("a sequence number", sequence, 1, Long.MAX_VALUE));
    return this;
  }

  /** Names every member of the network, so that no memory is spent on any other source. */
  public NodeBuilder<T> roster(String... members) {
    roster = IdSet.named(members);
    return this;
  }

  /** Changes a setting of the protocol, such as {@code window} or {@code retain}. */
  public NodeBuilder<T> set(String key, String value) {
    protocolSettings = protocolSettings().with(key, value);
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
    NodeBuilder<T> fixed = copy();
    LinkConfig linkConfig = fixed.linkConfig();
    Path file =
        given(
            stateFile, "the node needs a state file, or a restart would make it look like a liar");
    return new Node<>(
        fixed,
        RunningNode.start(fixed.spec(), linkConfig, NodeFiles.open(file, fixed.spec(), true)),
        NodeBuilder::linkConfig);
  }

  /** Starts the node on a network in this JVM. Addresses, keys and the state file are ignored. */
  public Node<T> start(InMemoryNetwork network) {
    NodeBuilder<T> fixed = copy();
    return new Node<>(fixed, network.join(fixed), network::linkConfig);
  }

  /** Checks the description, and returns how it links over TCP. */
  LinkConfig linkConfig() {
    spec().checkMembers();
    require(
        identity != null || plaintext,
        "links need TLS: give an identity, or opt out with plaintext");
    require(identity == null || !plaintext, "an identity and plaintext exclude each other");
    InetSocketAddress local =
        Addresses.resolve(given(address, "the node needs an address to listen on"));
    require(
        !local.isUnresolved(),
        "cannot listen on " + Addresses.format(local) + ": there is no such host");
    return new LinkConfig(
        null,
        local,
        identity == null ? null : identity.toKeyStoreEntry(),
        neighbors.toPeers(identity == null ? null : identity.certificate()),
        peer -> true);
  }

  /** Refuses a new description that differs in more than a running node can change. */
  void checkCanBecome(NodeBuilder<?> next) {
    Protocol<?> protocol = protocolSettings().protocol();
    Map<String, Boolean> same = new LinkedHashMap<>();
    same.put("id", id.equals(next.id));
    same.put("k", k == next.k);
    same.put("protocol", protocol.name().equals(next.protocolSettings().protocol().name()));
    same.put("settings", protocolSettings().settings().equals(next.protocolSettings().settings()));
    same.put("state file", Objects.equals(stateFile, next.stateFile));
    same.put("use of TLS", plaintext == next.plaintext);
    same.put("link timeout", timeoutSeconds == next.timeoutSeconds);
    same.put("way to commit", manualCommit == next.manualCommit);
    same.put(
        "roster under " + protocol.name(),
        roster.equals(next.roster)
            || (protocolSettings().linkChanges() && !protocol.needsStableCore()));
    same.put(
        "neighbours under " + protocol.name(),
        neighbors.ids().equals(next.neighbors.ids()) || protocolSettings().linkChanges());
    same.forEach(
        (what, unchanged) -> require(unchanged, "a running node cannot change its " + what));
  }

  NodeSpec spec() {
    return new NodeSpec(
        id,
        k,
        neighbors.ids(),
        roster,
        protocolSettings(),
        timeoutSeconds,
        manualCommit,
        new TreeMap<>(firstDeliveries),
        new DecodingListener<>(codec, listener));
  }

  ProtocolSettings protocolSettings() {
    if (protocolSettings == null) {
      protocolSettings =
          ProtocolSettings.of(
              Plugins.load(Node.class.getClassLoader()).protocol(ProtocolSettings.DEFAULT_PROTOCOL),
              Settings.none());
    }
    return protocolSettings;
  }

  private static <V> V given(@Nullable V value, String problem) {
    require(value != null, problem);
    return requireNonNull(value);
  }
}
