package io.menger.api.output;

/**
 * An immutable result of a process. Menger shows the kinds in this package; a protocol may add its
 * own records for its own properties.
 */
public interface Output {}
