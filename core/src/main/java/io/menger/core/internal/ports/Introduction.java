package io.menger.core.internal.ports;

import io.menger.api.NodeId;
import io.menger.api.output.Output;

/**
 * The neighbour on a port gave its name.
 *
 * @param port the runtime's label for the port, which only the judge may read as an id
 * @param name what the neighbour called itself
 */
public record Introduction(NodeId port, NodeId name) implements Output {}
