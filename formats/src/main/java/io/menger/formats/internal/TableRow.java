package io.menger.formats.internal;

import java.util.List;

/**
 * One row of a table, without any empty fields at its end.
 *
 * @param line where it starts
 * @param fields its fields, without quotes or the blanks around them
 * @param afterGap whether a blank line comes before it
 * @param dictionary whether a dictionary of attributes, which is not a field, ends it
 */
record TableRow(int line, List<String> fields, boolean afterGap, boolean dictionary) {
  int width() {
    return fields.size();
  }

  /** Returns a field, which is empty if the row is too short for it. */
  String field(int column) {
    return column < fields.size() ? fields.get(column) : "";
  }

  List<String> from(int column) {
    return fields.subList(Math.min(column, width()), width());
  }

  TableRow with(List<String> others) {
    return new TableRow(line, others, afterGap, dictionary);
  }

  String quoted() {
    return Names.quote(String.join(" ", fields));
  }
}
