package io.menger.core.internal.search;

import io.menger.api.BadInputException;
import io.menger.api.NodeId;

/**
 * A 128-bit hash of all that can be reached from some objects, field by field.
 *
 * <p>It leaves out static and transient fields. Collections count by their items, in order unless
 * they are hashed. Records and Menger's value types count by value; for other objects it also
 * matters which references share one.
 *
 * @param high half of the hash
 * @param low the other half
 */
public record Fingerprint(long high, long low) implements Comparable<Fingerprint> {
  /** Stands for something outside a process's state, such as its context or a channel. */
  interface Opaque {
    /** Returns what tells it from others of its class. */
    NodeId token();
  }

  /**
   * Returns the fingerprint of these objects.
   *
   * @throws BadInputException if they hold a JDK object whose state cannot be read
   */
  public static Fingerprint of(Object... roots) {
    return new ObjectWalk().fingerprint(roots);
  }

  @Override
  public int compareTo(Fingerprint other) {
    return high != other.high ? Long.compare(high, other.high) : Long.compare(low, other.low);
  }
}
