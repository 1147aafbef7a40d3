package io.menger.transport.internal.node;

import static java.util.Objects.requireNonNull;

import io.menger.api.BadInputException;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.codec.Decoder;
import io.menger.support.Addresses;
import io.menger.transport.internal.link.Peer;
import java.net.InetSocketAddress;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The neighbours of a node that is being described. */
public final class NeighborList {
  private static final int MAX_PINS = 2;

  private final NodeId self;
  private final SortedMap<NodeId, Neighbor> byId = new TreeMap<>();

  private record Neighbor(@Nullable InetSocketAddress address, List<X509Certificate> pins) {}

  public NeighborList(NodeId self) {
    this.self = self;
  }

  public void addAll(NeighborList others) {
    byId.putAll(others.byId);
  }

  public IdSet ids() {
    return IdSet.copyOf(byId.keySet());
  }

  public void add(String name, @Nullable String hostAndPort, List<X509Certificate> pins) {
    InetSocketAddress address = hostAndPort == null ? null : Addresses.parse(hostAndPort);
    require(address == null || address.getPort() != 0, "a neighbour's port cannot be 0");
    require(
        pins.size() <= MAX_PINS,
        "neighbour " + name + " can have two certificates, not " + pins.size());
    require(!self.name().equals(name), "node " + self + " cannot be its own neighbour");
    require(byId.size() < Decoder.MAX_IDS, "a node can have " + Decoder.MAX_IDS + " neighbours");
    require(!byId.containsKey(NodeId.of(name)), "neighbour " + name + " is listed twice");
    byId.forEach(
        (other, known) ->
            require(
                Collections.disjoint(pins, known.pins()),
                "neighbours %s and %s have the same certificate, so either could pose as the other"
                    .formatted(other, name)));
    byId.put(NodeId.of(name), new Neighbor(address, List.copyOf(pins)));
  }

  public void remove(String name) {
    require(byId.remove(NodeId.of(name)) != null, "node " + self + " has no neighbour " + name);
  }

  /** Returns them as peers over TCP, for a node with this certificate or with none. */
  public List<Peer> toPeers(@Nullable X509Certificate own) {
    List<Peer> peers = new ArrayList<>();
    byId.forEach(
        (name, neighbor) -> {
          List<X509Certificate> pins = neighbor.pins();
          InetSocketAddress address = neighbor.address();
          require(own == null || !pins.isEmpty(), "neighbour " + name + " needs a certificate");
          require(
              own != null || pins.isEmpty(),
              "neighbour " + name + " has a certificate, which plaintext cannot check");
          require(
              own == null || !pins.contains(own),
              "neighbour " + name + " has this node's own certificate");
          require(address != null, "neighbour " + name + " needs an address");
          peers.add(new Peer(name, requireNonNull(address), pins));
        });
    return peers;
  }

  public static void require(boolean fine, String problem) {
    if (!fine) {
      throw new BadInputException(problem);
    }
  }
}
