package io.menger.storage;

import io.menger.api.NodeId;

/** Whose files they are: a node, and the protocol that it runs. */
public record Owner(NodeId id, String protocol) {}
