package io.menger.formats.internal;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Cytoscape's rows of a node, a kind of interaction, and neighbours. */
public final class SifFormat extends BuiltInFormat {

  /** Creates the plugin. */
  public SifFormat() {
    super("sif", "SIF", "cytoscape");
  }

  @Override
  void read(ReaderInput input) {
    List<TableRow> rows = input.rows(input.text().contains("\t") ? Delimiter.TAB : Delimiter.SPACE);
    Set<String> sources = rows.stream().map(row -> row.field(0)).collect(Collectors.toSet());
    List<String> kinds =
        rows.stream().map(row -> row.field(1)).filter(kind -> !kind.isEmpty()).distinct().toList();
    if (input.isDetected()
        && (2 * rows.stream().filter(row -> row.field(0).matches(".*[,;|].*[,;|].*")).count()
                > rows.size()
            || 4 * kinds.stream().filter(sources::contains).count() > kinds.size()
            || (kinds.size() > 2 && kinds.stream().allMatch(Names::isDigits)))) {
      throw input.error(
          "SIF has a kind of interaction in its second column, and this does not seem to. Give --format");
    }
    for (TableRow row : rows) {
      if (row.width() == 2) {
        throw input.error(row.line(), "expected a node, an interaction and its targets");
      }
      input.draft().mention(row.field(0), row.line());
      row.from(2).forEach(target -> input.draft().link(row.field(0), target, row.line()));
    }
  }
}
