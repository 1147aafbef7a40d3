package io.menger.transport.internal.link;

import io.menger.api.NodeId;
import java.net.SocketAddress;
import java.security.cert.X509Certificate;
import java.util.List;

/**
 * A configured neighbour.
 *
 * @param address where it listens; a host name is looked up at each attempt
 * @param pins the certificates of which it must present one; none without TLS
 */
public record Peer(NodeId id, SocketAddress address, List<X509Certificate> pins) {}
