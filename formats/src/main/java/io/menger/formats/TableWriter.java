package io.menger.formats;

import io.menger.api.NodeId;
import io.menger.formats.internal.Delimiter;
import io.menger.formats.internal.Names;
import io.menger.formats.internal.RowScanner;
import io.menger.formats.internal.TableReader;
import java.util.List;
import java.util.regex.Pattern;

/** Writes a network as rows of two names. Labels and positions have no place there. */
final class TableWriter {
  private static final Pattern BARE_NAME =
      Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.:+@/,-]*");

  private final NetworkWriter out;
  private final Network network;
  private final List<NodeId> ids;

  TableWriter(NetworkWriter out) {
    this.out = out;
    this.network = out.network();
    this.ids = network.ids();
  }

  void edgeList() {
    // igraph cannot read comments, so the marker is left out where the list is clear without it.
    if (!isPlainlyNumbered()) {
      out.line(TableReader.MARKER + TableReader.VERSION);
    }
    rows(out.spelled(name -> BARE_NAME.matcher(name).matches() ? name : cell(name)), " ");
  }

  /** Returns whether the first row starts with 0. A row such as "5 4" could be read as counts. */
  private boolean isPlainlyNumbered() {
    return hasOnlyNumbers() && ids.get(0).name().equals("0") && network.graph().degree(0) > 0;
  }

  private boolean hasOnlyNumbers() {
    return ids.stream().allMatch(id -> Names.isDigits(id.name()));
  }

  void table(Delimiter delimiter) {
    out.line("source" + delimiter.symbol() + "target");
    rows(
        out.spelled(hasOnlyNumbers() ? name -> name : name -> cell(disarmed(name))),
        "" + delimiter.symbol());
  }

  /** Puts an apostrophe before a name that a spreadsheet would run as a formula. */
  private static String disarmed(String name) {
    return RowScanner.FORMULA.matcher(name).matches() && !Names.isNumber(name) ? "'" + name : name;
  }

  private static String cell(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }

  /** A node with no link is written as a loop, which keeps it in any reader. */
  private void rows(String[] names, String delimiter) {
    out.links(names, "", delimiter, "");
    for (int v = 0; v < names.length; v++) {
      if (network.graph().degree(v) == 0) {
        out.line(names[v] + delimiter + names[v]);
      }
    }
  }
}
