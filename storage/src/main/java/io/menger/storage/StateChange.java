package io.menger.storage;

import io.menger.api.NodeId;
import io.menger.api.Payload;
import java.util.List;
import java.util.Map;

/**
 * One atomic change to a node's state.
 *
 * @param released own broadcasts up to this one are forgotten
 * @param payloads new own broadcasts, which take the next sequence numbers
 * @param delivered new delivery positions
 */
public record StateChange(long released, List<Payload> payloads, Map<NodeId, Long> delivered) {}
