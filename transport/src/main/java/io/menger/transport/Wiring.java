package io.menger.transport;

import io.menger.transport.internal.link.Medium;
import io.menger.transport.internal.link.Peer;
import java.net.SocketAddress;
import java.security.KeyStore;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a node listens, and how it reaches its neighbours. Without a key there is no TLS. */
record Wiring(
    Medium medium,
    SocketAddress address,
    KeyStore.@Nullable PrivateKeyEntry key,
    List<Peer> peers) {}
