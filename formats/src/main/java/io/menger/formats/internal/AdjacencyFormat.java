package io.menger.formats.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The plugin for {@link AdjacencyReader}. Detection is left to {@link TableReader}. */
public final class AdjacencyFormat extends BuiltInFormat {

  /** Creates the plugin. */
  public AdjacencyFormat() {
    super("adjacency", "an adjacency list", "adjlist", "adj");
  }

  @Override
  void read(ReaderInput input) {
    List<TableRow> rows = input.rows(TableReader.delimiter(input));
    if (input.isDetected() && !AdjacencyReader.recognises(rows)) {
      refuseOtherTables(rows, input);
    }
    AdjacencyReader.read(rows, input);
    input.draft().noteOddNames();
  }

  private static void refuseOtherTables(List<TableRow> rows, ReaderInput input) {
    if (rows.isEmpty()) {
      return;
    }
    Set<String> nodes = new HashSet<>();
    boolean repeats = !rows.stream().allMatch(row -> nodes.add(row.field(0)));
    boolean even = rows.stream().skip(1).map(TableRow::width).distinct().count() == 1;
    // In rows of equal length, the only sign of an adjacency list is that later fields are nodes.
    boolean strangers =
        rows.stream().flatMap(row -> row.from(2).stream()).noneMatch(nodes::contains);
    if (Columns.named(rows.get(0), input.options()).isPresent()
        || (repeats && rows.stream().anyMatch(row -> row.width() > 2))
        || (even && strangers && rows.size() > 2 && rows.get(1).width() > 2)
        || DeclaredSize.seemsToHead(rows)
        || LglFormat.fits(input.text())) {
      throw input.error(
          "its name says that each row is a node and its neighbours, and its rows seem to be something else. Give --format adjacency, or the format that it has");
    }
  }
}
