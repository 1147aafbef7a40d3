package io.menger.api.output;

import io.menger.api.NodeId;
import io.menger.api.Payload;

/**
 * A broadcast reached this node. A source delivers its own too.
 *
 * @param source who broadcast it
 * @param sequence its place among that source's broadcasts, from 1
 * @param payload what was broadcast
 */
public record Delivery(NodeId source, long sequence, Payload payload) implements Output {}
