package io.menger.transport.internal.link;

import io.menger.api.BadInputException;
import io.menger.api.NodeId;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.EventLoop;
import java.net.SocketAddress;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One node's connections: at most one per neighbour, dialed by the end whose id sorts first. All
 * but {@link #listen} must be called on its event loop.
 */
public final class Endpoint {
  /** How many callers may be in their handshake at once, besides one per neighbour. */
  static final int SPARE_HANDSHAKES = 64;

  private final EventLoop loop;
  private final LinkOptions options;
  private final LinkEvents events;
  private final @Nullable Tls tls;
  private final Map<NodeId, Peer> peers = new HashMap<>();
  private final Map<NodeId, Dialer> dialers = new HashMap<>();
  private final Map<NodeId, Connection> connections = new HashMap<>();
  private final Set<Channel> callers = new LinkedHashSet<>();
  private volatile @Nullable Channel server;

  /** Creates an endpoint with no neighbours, which does not listen yet. */
  public Endpoint(EventLoop loop, LinkOptions options, LinkEvents events) {
    this.loop = loop;
    this.options = options;
    this.events = events;
    KeyStore.PrivateKeyEntry key = options.key();
    this.tls = key == null ? null : new Tls(key, this::isPinned);
  }

  private boolean isPinned(X509Certificate certificate) {
    return peers.values().stream().anyMatch(peer -> certificate.equals(peer.certificate()));
  }

  /**
   * Starts to accept connections, and returns the address with its port filled in. It blocks.
   *
   * @throws BadInputException if the address cannot be used
   */
  public SocketAddress listen(SocketAddress address) {
    ChannelFuture bound =
        options
            .medium()
            .server(loop)
            .childHandler(pipeline(null))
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
    server = bound.channel();
    return bound.channel().localAddress();
  }

  private ChannelInitializer<Channel> pipeline(@Nullable Peer dialed) {
    return new ChannelInitializer<>() {
      @Override
      protected void initChannel(Channel channel) {
        channel.config().setAllocator(Buffers.INSTANCE);
        if (tls != null) {
          channel.pipeline().addLast(tls.newHandler(dialed != null));
        }
        channel.pipeline().addLast(new Frames(), new Handshake(Endpoint.this, options, dialed));
        if (dialed == null) {
          admit(channel);
        }
      }
    };
  }

  /** The oldest caller makes way, so that idle strangers cannot lock a neighbour out. */
  private void admit(Channel caller) {
    callers.add(caller);
    caller.closeFuture().addListener(closed -> callers.remove(caller));
    if (callers.size() > SPARE_HANDSHAKES + peers.size()) {
      Connection.hangUp(callers.iterator().next());
    }
  }

  /** Adds a neighbour, unless it is there already, and connects to it sooner or later. */
  public void add(Peer peer) {
    if (peers.putIfAbsent(peer.id(), peer) == null && dials(peer.id())) {
      Dialer dialer =
          new Dialer(
              loop,
              options.medium().client(loop).handler(pipeline(peer)),
              peer.address(),
              reason -> refused(describe(peer), reason));
      dialers.put(peer.id(), dialer);
      dialer.dial();
    }
  }

  /** Removes a neighbour, and its connection. */
  public void remove(NodeId neighbor) {
    peers.remove(neighbor);
    drop(neighbor, "this node closed it");
    Optional.ofNullable(dialers.remove(neighbor)).ifPresent(Dialer::close);
  }

  /** Closes every connection, and stops listening. */
  public void close() {
    Optional.ofNullable(server).ifPresent(Connection::hangUp);
    List.copyOf(callers).forEach(Connection::hangUp);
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

  void established(NodeId neighbor, int revision, ChannelHandlerContext handshake) {
    Channel channel = handshake.channel();
    callers.remove(channel);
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

  static String describe(Peer peer) {
    return "node " + peer.id() + " at " + Addresses.format(peer.address());
  }
}
