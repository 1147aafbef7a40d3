package io.menger.formats.internal;

import io.menger.api.internal.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** An adjacency matrix as a table, with or without names along its sides. */
public final class MatrixFormat extends BuiltInFormat {

  private static final Pattern NO_LINK = Pattern.compile("(?i)|-|inf(inity)?|∞|nan?|false");

  /** Creates the plugin. */
  public MatrixFormat() {
    super("matrix", "an adjacency matrix");
  }

  @Override
  Certainty certainty(ReaderInput input) {
    return Certainty.LIKELY.when(
        !input.options().byRange() && MatrixTable.find(input, false).isPresent());
  }

  static boolean isEntry(String field) {
    return Names.isNumber(field)
        || NO_LINK.matcher(field).matches()
        || field.equalsIgnoreCase("true");
  }

  static double value(String entry) {
    return Names.number(entry).orElse(entry.equalsIgnoreCase("true") ? 1 : 0);
  }

  @Override
  void read(ReaderInput input) {
    noteGuess(input);
    MatrixTable table =
        MatrixTable.find(input, !input.isDetected() || input.extension().equals(name()))
            .orElseThrow(
                () ->
                    input.error(
                        "found no square of numbers, with or without names along its sides"));
    List<String> names = table.names();
    List<TableRow> rows = table.rows();
    if (rows.size() != names.size()) {
      throw input.error(
          rows.get(rows.size() - 1).line(),
          "this adjacency matrix has %s and %s: it may be cut short, or be no square"
              .formatted(Text.count(rows.size(), "row"), Text.count(names.size(), "column")));
    }
    names.forEach(name -> input.draft().declare(name, rows.get(0).line(), Map.of()));
    // A matrix with names and no zeros uses blanks for "no link", so its rows may be short.
    boolean blanks =
        table.hasRowNames()
            && rows.stream()
                .flatMap(row -> row.from(1).stream())
                .noneMatch(entry -> entry.equals("0"));
    Set<Double> values = new HashSet<>();
    for (int i = 0; i < rows.size(); i++) {
      TableRow row = rows.get(i);
      String name = table.hasRowNames() ? row.field(0) : names.get(i);
      List<String> entries = row.from(table.hasRowNames() ? 1 : 0);
      if (entries.size() > names.size()
          || (entries.size() < names.size() && !blanks)
          || !entries.stream().allMatch(MatrixFormat::isEntry)) {
        throw input.error(
            row.line(),
            "expected "
                + Text.count(names.size(), "number")
                + " of an adjacency matrix, but the row is "
                + row.quoted());
      }
      for (int j = 0; j < names.size(); j++) {
        double value = j < entries.size() ? value(entries.get(j)) : 0;
        if (!name.equals(names.get(j)) && (values.size() < 3 || value <= 0)) {
          values.add(value < 0 ? -1 : value + 0.0);
        }
        if (value != 0) {
          input.draft().link(name, names.get(j), row.line());
        }
      }
    }
    if (!values.contains(0.0) && values.size() > 1 && input.isDetected()) {
      throw input.error(
          "every entry of this matrix would be a link, so it may hold distances, or mark 'no link' with a number. Write 0 for those, or give --format matrix");
    }
  }
}
