package io.menger.api.output;

import io.menger.api.NodeId;

/**
 * This node knows that some node is faulty. An alarm is for the user, and is never blame: a liar
 * can raise one with any reason.
 *
 * @param reason a word or two, such as "conflict"
 * @param subject the node whose claim gave it away, which is often an innocent one
 */
public record Alarm(String reason, NodeId subject) implements Output {}
