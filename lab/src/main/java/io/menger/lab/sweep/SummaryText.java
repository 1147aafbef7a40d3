package io.menger.lab.sweep;

import io.menger.api.internal.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.ToIntFunction;

/** A sweep's summary as a table for a person, with only the columns that vary. */
final class SummaryText {
  private static final int MOST_LINES = 100;

  private SummaryText() {}

  static List<String> table(List<Summary> summaries) {
    List<Integer> varying = Summary.varying(summaries);
    List<String> header = new ArrayList<>(varying.stream().map(Combination.COLUMNS::get).toList());
    header.addAll(List.of("verdicts", "messages", "per link", "bytes", "rounds"));
    List<List<String>> rows = new ArrayList<>(List.of(header));
    for (Summary summary : summaries.stream().limit(MOST_LINES).toList()) {
      List<String> cells = summary.combination().cells();
      List<String> row = new ArrayList<>(varying.stream().map(cells::get).toList());
      row.add(verdicts(summary::count));
      ResultRow.MEASURES.forEach(
          name -> row.add(summary.estimate(name).map(SummaryText::words).orElse("")));
      rows.add(row.stream().map(cell -> cell.isEmpty() ? "-" : Text.printable(cell)).toList());
    }
    List<String> lines = aligned(rows);
    if (summaries.size() > MOST_LINES) {
      lines.add("and " + Text.count(summaries.size() - MOST_LINES, "more combination"));
    }
    return lines;
  }

  /** Returns counts such as "9 hold, 1 violated". */
  static String verdicts(ToIntFunction<String> count) {
    StringJoiner words = new StringJoiner(", ");
    for (String verdict : ResultRow.VERDICTS) {
      int runs = count.applyAsInt(verdict);
      if (runs > 0) {
        String word = runs > 1 && verdict.equals("holds") ? "hold" : verdict;
        words.add(String.format(Locale.ROOT, "%,d %s", runs, word));
      }
    }
    return words.toString();
  }

  private static String words(Summary.Estimate estimate) {
    String pattern = estimate.mean() < 10 ? "%.2f" : estimate.mean() < 100 ? "%.1f" : "%,.0f";
    return String.format(Locale.ROOT, pattern, estimate.mean())
        + estimate
            .margin()
            .map(margin -> String.format(Locale.ROOT, " ± " + pattern, margin))
            .orElse("");
  }

  private static List<String> aligned(List<List<String>> rows) {
    int[] widths = new int[rows.get(0).size()];
    Arrays.setAll(widths, i -> rows.stream().mapToInt(row -> row.get(i).length()).max().orElse(0));
    List<String> lines = new ArrayList<>();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        line.append(row.get(i)).append(" ".repeat(widths[i] - row.get(i).length() + 2));
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }
}
