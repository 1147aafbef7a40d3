package io.menger.transport.internal.link;

import io.menger.api.NodeId;
import java.security.KeyStore;
import org.jspecify.annotations.Nullable;

/**
 * How one node makes its connections.
 *
 * @param protocol the name that both ends must agree on
 * @param revision this node's revision of that protocol
 * @param k its k, which should be its neighbours' too
 * @param key this node's key and certificate at first, or null for no TLS
 * @param timeoutSeconds how long a handshake may take, and a neighbour may be silent
 * @param sendLimit the most bytes that may wait to be sent to one neighbour
 * @param reconnect whether a lost connection is made again
 */
public record LinkOptions(
    NodeId self,
    String protocol,
    int revision,
    int k,
    Medium medium,
    KeyStore.@Nullable PrivateKeyEntry key,
    int timeoutSeconds,
    long sendLimit,
    boolean reconnect) {}
