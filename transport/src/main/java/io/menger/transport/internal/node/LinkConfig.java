package io.menger.transport.internal.node;

import io.menger.api.NodeId;
import io.menger.transport.internal.link.Medium;
import io.menger.transport.internal.link.Peer;
import io.netty.channel.EventLoopGroup;
import java.net.SocketAddress;
import java.security.KeyStore;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Where a node listens, and how it reaches its neighbours.
 *
 * @param sharedLoop the thread of its in-memory network, or null for TCP and a thread of its own
 * @param key null for no TLS
 * @param mayLink whether a neighbour's link may come up, which it may unless a test has cut it
 */
public record LinkConfig(
    @Nullable EventLoopGroup sharedLoop,
    SocketAddress address,
    KeyStore.@Nullable PrivateKeyEntry key,
    List<Peer> peers,
    Predicate<NodeId> mayLink) {
  Medium medium() {
    return sharedLoop == null ? Medium.TCP : Medium.MEMORY;
  }
}
