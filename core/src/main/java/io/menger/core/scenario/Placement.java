package io.menger.core.scenario;

import java.util.Locale;

/** Where the k faulty nodes go when the user names none. They never go on a source. */
public enum Placement {
  /** Anywhere. */
  RANDOM,
  /** Around one node: the first source, or else a random victim. */
  NEIGHBORS,
  /** In a minimum cut. */
  CUT;

  /** Returns the name that users type. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
