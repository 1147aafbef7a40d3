package io.menger.transport.internal.link;

import io.menger.api.NodeId;
import java.net.SocketAddress;
import java.security.cert.X509Certificate;
import org.jspecify.annotations.Nullable;

/**
 * A configured neighbour.
 *
 * @param address where it listens; a host name is looked up at each attempt
 * @param certificate what it must present, or null without TLS
 */
public record Peer(NodeId id, SocketAddress address, @Nullable X509Certificate certificate) {}
