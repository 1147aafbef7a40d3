package io.menger.formats.spi;

import io.menger.api.BadInputException;
import java.util.Map;

/**
 * Takes what a format finds, in any order, with the line for errors. It merges parallel links,
 * drops self-loops, and throws a {@link BadInputException} at a limit.
 */
public interface NetworkBuilder {
  /** Adds a node if it is new. */
  void mention(String id, int line);

  /**
   * Adds a node that must be listed only once.
   *
   * @param attributes of these it uses {@code label}, {@code lon} and {@code lat}, or {@code x} and
   *     {@code y}
   */
  void declare(String id, int line, Map<String, String> attributes);

  /** Adds a link, and its ends if they are new. */
  void link(String one, String other, int line);

  /** Refuses links to nodes that were neither mentioned nor declared. */
  void requireDeclaredEnds();
}
