package io.menger.api.output;

import io.menger.api.IdSet;
import io.menger.api.NodeId;

/**
 * How one source's broadcasts stand at one node. No k liars can make it show a correct source's lag
 * as larger than it is.
 *
 * @param source who broadcasts
 * @param position the last broadcast that this node has. If slow neighbours hold the node back, it
 *     is the last one that the node has passed on.
 * @param behind how many later ones are known to exist
 * @param waitingFor the neighbours whose word this node needs to move on; none if it is not behind
 * @param goneUpTo the end of the shortest range that some node says is no longer retained. That
 *     node may be lying. If no node says so, this equals the position.
 */
public record Lag(NodeId source, long position, long behind, IdSet waitingFor, long goneUpTo) {}
