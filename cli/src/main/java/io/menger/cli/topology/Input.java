package io.menger.cli.topology;

import java.util.Set;

/**
 * What a format's reader works with.
 *
 * @param text the whole file
 * @param extension its name's last part, in lower case, without any {@code .gz}
 * @param hints what the user said of it
 * @param origin makes errors and notes
 * @param draft takes the nodes and links
 */
record Input(String text, String extension, Hints hints, Origin origin, Draft draft) {
  /** Returns whether the user or the file's name says that it is no adjacency list. */
  boolean isNamedAsLinks() {
    return hints.insistsOnLinks() || Set.of("edges", "edgelist", "el", "ncol").contains(extension);
  }
}
