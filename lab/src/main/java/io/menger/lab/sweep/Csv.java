package io.menger.lab.sweep;

import io.menger.api.internal.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** Writes and reads rows of results: one line each, with no cell that a spreadsheet would run. */
final class Csv {
  // Where the comma is the decimal mark, a spreadsheet starts a cell after each semicolon.
  private static final Pattern FORMULA = Pattern.compile("(^|;)(?=[\\s\"]*[=+\\-@])");

  private Csv() {}

  /** Returns a row, without its line end. */
  static String line(List<?> cells) {
    return CSVFormat.RFC4180.format(
        cells.stream()
            .map(cell -> FORMULA.matcher(Text.printable(cell)).replaceAll("$1'"))
            .toArray());
  }

  /** Returns a line's cells, or none if it is not CSV. */
  static List<String> cells(String line) {
    try (CSVParser parser = CSVParser.parse(line, CSVFormat.RFC4180)) {
      return parser.stream().findFirst().map(row -> List.of(row.values())).orElse(List.of());
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  /** Returns a number to four decimal places, with no exponent and no trailing zeros. */
  static String number(double value) {
    return String.format(Locale.ROOT, "%.4f", value).replaceFirst("\\.?0+$", "");
  }
}
