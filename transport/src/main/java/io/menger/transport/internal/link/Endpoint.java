package io.menger.transport.internal.link;

import io.menger.api.BadInputException;
import io.menger.api.NodeId;
import io.menger.api.output.Mistake;
import io.menger.support.Addresses;
import io.netty.bootstrap.Bootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelOption;
import io.netty.channel.EventLoop;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.security.KeyStore;
import java.security.SecureRandom;
import java.security.cert.X509Certificate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One node's connections: at most one per neighbour, dialed by the end whose id sorts first. All
 * but {@link #bind} and {@link #listen} must be called on its event loop.
 */
public final class Endpoint {
  private final EventLoop loop;
  private final LinkOptions options;
  private final LinkEvents events;
  private final long instance = new SecureRandom().nextLong() >>> 1;
  private final Map<NodeId, Peer> peers = new HashMap<>();
  private final Map<NodeId, Dialer> dialers = new HashMap<>();
  private final Map<NodeId, Connection> connections = new HashMap<>();
  private final Map<NodeId, DuplicateIdCheck> instances = new HashMap<>();

  /** The host that each neighbour was last linked from. */
  private final Map<NodeId, String> hosts = new HashMap<>();

  private final PendingHandshakes callers;
  private @Nullable Tls tls;
  private @Nullable Channel server;

  /** A bound port. Callers wait on it until it is passed to {@link #accept}. */
  public record Port(Channel channel) {
    /** Returns its address, with the number filled in. */
    public SocketAddress address() {
      return channel.localAddress();
    }

    /** Gives it up. */
    public void close() {
      Connection.hangUp(channel);
    }
  }

  /** Creates an endpoint with no neighbours, which does not listen yet. */
  public Endpoint(EventLoop loop, LinkOptions options, LinkEvents events) {
    this.loop = loop;
    this.options = options;
    this.events = events;
    this.callers = new PendingHandshakes(loop);
    KeyStore.PrivateKeyEntry key = options.key();
    this.tls = key == null ? null : new Tls(key, this::isPinned);
  }

  private boolean isPinned(X509Certificate certificate) {
    return peers.values().stream().anyMatch(peer -> peer.pins().contains(certificate));
  }

  /**
   * Takes a port. It blocks.
   *
   * @throws BadInputException if the address cannot be used
   */
  public Port bind(SocketAddress address) {
    ChannelFuture bound =
        options
            .medium()
            .server(loop)
            .option(ChannelOption.AUTO_READ, false)
            .childOption(ChannelOption.AUTO_READ, false)
            .childHandler(initializer(this::admit))
            .bind(address)
            .awaitUninterruptibly();
    if (!bound.isSuccess()) {
      throw new BadInputException(
          "cannot listen on "
              + Addresses.format(address)
              + ": "
              + Connection.describe(bound.cause()),
          bound.cause());
    }
    return new Port(bound.channel());
  }

  /** Starts to accept callers on a port, in place of any earlier one. Links stay up. */
  public void accept(Port port) {
    Optional.ofNullable(server).ifPresent(Connection::hangUp);
    server = port.channel();
    port.channel().config().setAutoRead(true);
  }

  /** Binds and accepts at once, and returns the address. It blocks. */
  public SocketAddress listen(SocketAddress address) {
    Port port = bind(address);
    loop.execute(() -> accept(port));
    return port.address();
  }

  private static ChannelInitializer<Channel> initializer(Consumer<Channel> action) {
    return new ChannelInitializer<>() {
      @Override
      protected void initChannel(Channel channel) {
        channel.config().setAllocator(Buffers.INSTANCE);
        action.accept(channel);
      }
    };
  }

  private void admit(Channel caller) {
    String host = hostOf(caller.remoteAddress());
    boolean known =
        hosts.containsValue(host)
            || peers.values().stream().anyMatch(peer -> hostOf(peer.address()).equals(host));
    callers.admit(caller, known, peers.size(), () -> begin(caller, null));
  }

  private static String hostOf(@Nullable SocketAddress address) {
    if (address instanceof InetSocketAddress inet) {
      return inet.isUnresolved() ? inet.getHostString() : inet.getAddress().getHostAddress();
    }
    return "";
  }

  private void begin(Channel channel, @Nullable NodeId dialed) {
    Peer peer = dialed == null ? null : peers.get(dialed);
    if (tls != null) {
      channel.pipeline().addLast(tls.newHandler(dialed != null));
    }
    channel.pipeline().addLast(new Frames(), new Handshake(this, options, peer));
    channel.config().setAutoRead(true);
  }

  /**
   * Adds a neighbour and connects to it sooner or later, or changes its address and its pins. A
   * link that is up stays up, unless its certificate is no longer pinned.
   */
  public void add(Peer peer) {
    Peer before = peers.put(peer.id(), peer);
    Connection connection = connections.get(peer.id());
    if (connection != null && !Handshake.presents(connection.channel(), peer)) {
      drop(peer.id(), "its certificate is no longer pinned");
    }
    if (before == null && dials(peer.id())) {
      Bootstrap client =
          options
              .medium()
              .client(loop)
              .option(
                  ChannelOption.CONNECT_TIMEOUT_MILLIS,
                  (int) TimeUnit.SECONDS.toMillis(options.timeoutSeconds()))
              .handler(initializer(channel -> begin(channel, peer.id())));
      Supplier<Peer> latest = () -> peers.getOrDefault(peer.id(), peer);
      Dialer dialer =
          new Dialer(
              loop,
              client,
              () -> latest.get().address(),
              Addresses::lookUp,
              reason -> refused(describe(latest.get()), reason));
      dialers.put(peer.id(), dialer);
      dialer.dial();
    }
  }

  /** Removes a neighbour, and its connection. */
  public void remove(NodeId neighbor) {
    peers.remove(neighbor);
    instances.remove(neighbor);
    hosts.remove(neighbor);
    drop(neighbor, "this node closed it");
    Optional.ofNullable(dialers.remove(neighbor)).ifPresent(Dialer::close);
  }

  /**
   * Proves itself with another key from now on, on every link.
   *
   * @throws BadInputException if TLS cannot use it; nothing has changed then
   */
  public void useKey(KeyStore.PrivateKeyEntry key) {
    tls = new Tls(key, this::isPinned);
    reconnectAll("this node has a new key");
  }

  /** Drops every link, to be made again. */
  public void reconnectAll(String reason) {
    List.copyOf(connections.keySet()).forEach(neighbor -> drop(neighbor, reason));
  }

  /** Closes every connection, and stops listening. */
  public void close() {
    Optional.ofNullable(server).ifPresent(Connection::hangUp);
    callers.hangUpAll();
    List.copyOf(peers.keySet()).forEach(this::remove);
  }

  private void drop(NodeId neighbor, String reason) {
    Connection connection = connections.get(neighbor);
    if (connection != null) {
      connection.close(reason);
      closed(connection);
    }
  }

  private void closed(Connection connection) {
    if (connections.remove(connection.peer(), connection)) {
      events.down(connection, connection.closeReason());
    }
  }

  @Nullable Peer peer(NodeId id) {
    return peers.get(id);
  }

  boolean dials(NodeId neighbor) {
    return options.self().compareTo(neighbor) < 0;
  }

  private DuplicateIdCheck instancesOf(NodeId neighbor) {
    return instances.computeIfAbsent(neighbor, any -> new DuplicateIdCheck());
  }

  Hello.Details detailsFor(NodeId neighbor) {
    return new Hello.Details(
        options.revision(), options.k(), instance, instancesOf(neighbor).hasNewsOfTwins());
  }

  /** Returns whether to link with this instance of a neighbour, and reports a duplicate id. */
  boolean admits(NodeId neighbor, long itsInstance) {
    DuplicateIdCheck known = instancesOf(neighbor);
    boolean admitted = known.admits(itsInstance, connections.containsKey(neighbor));
    if (known.hasNewsOfTwins()) {
      mistake(
          Mistake.Kind.DUPLICATE_ID,
          neighbor,
          "two running nodes have the id " + neighbor + ": stop one");
    }
    return admitted;
  }

  void established(NodeId neighbor, int revision, ChannelHandlerContext handshake) {
    Channel channel = handshake.channel();
    callers.proved(channel);
    hosts.put(neighbor, hostOf(channel.remoteAddress()));
    drop(neighbor, "it connected again");
    if (!options.reconnect()) {
      Optional.ofNullable(dialers.get(neighbor)).ifPresent(Dialer::retire);
    }
    Connection connection =
        new Connection(neighbor, revision, channel, options, events::ready, this::closed);
    channel.pipeline().replace(handshake.handler(), "connection", connection);
    connections.put(neighbor, connection);
    events.up(connection);
  }

  void refused(String who, String reason) {
    events.refused(who, reason);
  }

  void mistake(Mistake.Kind kind, NodeId subject, String description) {
    events.mistake(new Mistake(kind, subject, description));
  }

  static String describe(Peer peer) {
    return "node " + peer.id() + " at " + Addresses.format(peer.address());
  }
}
