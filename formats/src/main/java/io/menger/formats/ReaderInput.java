package io.menger.formats;

import java.util.Set;

/**
 * What a format's reader works with.
 *
 * @param text the whole file
 * @param extension its name's last part, in lower case, without any {@code .gz}
 * @param options what the user said of it
 * @param sourceFile makes errors and notes
 * @param draft takes the nodes and links
 */
record ReaderInput(
    String text, String extension, ReadOptions options, SourceFile sourceFile, NetworkDraft draft) {
  /** Returns whether the user or the file's name says that it is no adjacency list. */
  boolean isNamedAsLinks() {
    return options.insistsOnLinks()
        || Set.of("edges", "edgelist", "el", "ncol").contains(extension);
  }
}
