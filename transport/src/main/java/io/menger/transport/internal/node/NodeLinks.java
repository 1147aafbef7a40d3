package io.menger.transport.internal.node;

import static java.util.Objects.requireNonNull;

import io.menger.api.BadInputException;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.transport.internal.host.Host;
import io.menger.transport.internal.link.Endpoint;
import io.menger.transport.internal.link.Peer;
import java.net.SocketAddress;
import java.security.KeyStore;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/** Keeps a node's port, key and neighbours as its latest {@link LinkConfig} says. */
public final class NodeLinks {
  private final Host<?> host;
  private volatile LinkConfig linkConfig;
  private volatile SocketAddress address;
  private Endpoint.@Nullable Port unopened;

  /** Read and written on the host's thread. */
  private boolean left;

  /** Takes the port. Nobody is let in before {@link #open}, when the neighbours are known. */
  NodeLinks(Host<?> host, LinkConfig linkConfig) {
    this.host = host;
    this.linkConfig = linkConfig;
    Endpoint.Port port = host.endpoint().bind(linkConfig.address());
    this.address = port.address();
    this.unopened = port;
    host.run(() -> host.configure(ids(linkConfig))).join();
  }

  private static IdSet ids(LinkConfig linkConfig) {
    return IdSet.copyOf(linkConfig.peers().stream().map(Peer::id).toList());
  }

  void open() {
    Endpoint.Port port = requireNonNull(unopened);
    unopened = null;
    host.run(
            () -> {
              host.endpoint().accept(port);
              addPeers();
            })
        .join();
  }

  private void addPeers() {
    if (left) {
      host.endpoint().close();
    } else {
      linkConfig.peers().stream()
          .filter(peer -> linkConfig.mayLink().test(peer.id()))
          .forEach(host.endpoint()::add);
    }
  }

  /**
   * Changes over to another config and roster.
   *
   * @throws BadInputException if its port or its key cannot be used; nothing has changed then
   */
  void change(LinkConfig next, IdSet roster) {
    Endpoint.Port port =
        next.address().equals(linkConfig.address()) ? null : host.endpoint().bind(next.address());
    try {
      host.run(() -> change(next, roster, port)).join();
    } catch (CompletionException e) {
      Optional.ofNullable(port).ifPresent(Endpoint.Port::close);
      throw e.getCause() instanceof BadInputException refusal ? refusal : e;
    }
  }

  private void change(LinkConfig next, IdSet roster, Endpoint.@Nullable Port port) {
    KeyStore.PrivateKeyEntry key = next.key();
    KeyStore.PrivateKeyEntry before = linkConfig.key();
    if (key != null && before != null && !key.getCertificate().equals(before.getCertificate())) {
      host.endpoint().useKey(key);
    }
    if (port != null) {
      host.endpoint().accept(port);
      address = port.address();
    }
    host.configure(ids(next));
    ids(linkConfig).minus(ids(next)).forEach(host.endpoint()::remove);
    linkConfig = next;
    host.roster(roster);
    addPeers();
  }

  /** Lets a configured neighbour's link come up. */
  public void connect(NodeId neighbor) {
    if (ids(linkConfig).contains(neighbor)) {
      host.run(this::addPeers).join();
    }
  }

  /** Closes a link, and waits until nothing more can come over it. */
  public void disconnect(NodeId neighbor) {
    host.run(() -> host.endpoint().remove(neighbor)).join();
  }

  /** Closes the port and every link for good. Only on the host's thread. */
  void leave() {
    left = true;
    host.endpoint().close();
  }

  public SocketAddress address() {
    return address;
  }

  int configured() {
    return linkConfig.peers().size();
  }
}
