package io.menger.core.simulation;

/**
 * What a run cost.
 *
 * @param messages what correct nodes sent, one per copy per link
 * @param bytes the encoded size of those messages
 * @param rounds the longest chain of messages and waiting turns that ends with one correct node
 *     hearing from another; in lock-step, the number of rounds
 * @param steps deliveries and turns, faulty nodes' included
 */
public record Cost(long messages, long bytes, long rounds, long steps) {}
