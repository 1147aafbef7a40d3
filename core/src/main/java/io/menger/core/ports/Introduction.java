package io.menger.core.ports;

import io.menger.api.NodeId;
import io.menger.api.output.Output;

/**
 * The neighbour on a port gave its name, or that link has gone down.
 *
 * @param port the runtime's label for the port, which only the judge may read as an id
 * @param name what the neighbour called itself
 * @param isCurrent false once the link is down; a later one on the same port starts unnamed
 */
public record Introduction(NodeId port, NodeId name, boolean isCurrent) implements Output {}
