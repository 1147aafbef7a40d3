package io.menger.api.output;

import io.menger.api.IdSet;
import io.menger.api.NodeId;

/**
 * How one source's broadcasts stand at one node. No k liars can make it show a correct source's lag
 * as larger than it is.
 *
 * @param source who broadcasts
 * @param position the last broadcast that this node has or, if others hold it back, has passed on
 * @param behind how many later ones are known to exist
 * @param waitingFor the neighbours whose word this node needs to move on; none if it is not behind
 * @param goneUpTo the least range that somebody, maybe a liar, says is no longer retained ends
 *     here; if nobody says so, this is the position
 */
public record Lag(NodeId source, long position, long behind, IdSet waitingFor, long goneUpTo) {}
