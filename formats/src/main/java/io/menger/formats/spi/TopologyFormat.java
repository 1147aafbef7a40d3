package io.menger.formats.spi;

import java.util.List;

/**
 * A format of topology files, found through {@link java.util.ServiceLoader}. It is stateless, and
 * has a public constructor without parameters.
 *
 * <p>A file goes to the format that is surest of it, and among equals to the one with its
 * extension. If none knows it, it goes to the one with its extension, or else is tried as an edge
 * list.
 */
public interface TopologyFormat {
  /** How sure a format is that a file is its own. */
  enum Certainty {
    /** It is not, or its content cannot tell. */
    NONE,
    /** Its rows have the right shape, and other formats' rows hardly would. */
    LIKELY,
    /** It bears the format's mark, even if it is damaged. */
    SURE;

    /** Returns this if a condition holds, and otherwise {@link #NONE}. */
    public Certainty when(boolean condition) {
      return condition ? this : NONE;
    }
  }

  /** Returns the name that {@code --format} takes, in lower case. */
  String name();

  /** Returns what messages call it, such as "GML" or "an edge list". */
  String description();

  /**
   * Returns the extensions that only its files have, in lower case and without the dot. {@code
   * --format} accepts them too, and the format's name also counts as an extension.
   */
  default List<String> extensions() {
    return List.of();
  }

  /**
   * Says how sure it is of a file. Every format is asked, so this should look no further than it
   * must, and not throw.
   */
  Certainty recognize(TopologyFile file);

  /**
   * Reads a file. Rather than leave out what it does not understand, it throws {@link
   * TopologyFile#error}.
   */
  void read(TopologyFile file, NetworkBuilder network);
}
