package io.menger.formats.internal;

/**
 * The plugin for {@link TableReader}. It claims no file, and gets those that no other format does.
 */
public final class EdgeListFormat extends BuiltInFormat {

  /** Creates the plugin. */
  public EdgeListFormat() {
    super("edges", "an edge list", "edgelist", "el", "txt", "csv", "tsv", "tab", "ncol", "xlsx");
  }

  @Override
  void read(ReaderInput input) {
    TableReader.readEdges(input);
  }
}
