package io.menger.benchmarks.report;

import static io.menger.benchmarks.report.Figures.count;

import java.util.ArrayList;
import java.util.List;

/** The sections that count the runs of a soak test. */
final class SoakSections {
  private static final List<String> MODES = List.of("FIXED", "CHURN", "PORTS", "RESTARTS");
  private static final List<String> PROTOCOLS =
      List.of(
          "explorer",
          "detector",
          "composed",
          "broadcast",
          "bulk",
          "bracha",
          "bracha-bulk",
          "routes",
          "dolev");

  private SoakSections() {}

  static Findings everyProtocol(Harness harness) {
    RawResults results = harness.results();
    MarkdownTable table =
        new MarkdownTable(
            "Protocol",
            "Runs on a fixed graph",
            "With `--churn`",
            "With `--ports`",
            "With `--restarts`",
            "Violated",
            "Undecided");
    for (String protocol : PROTOCOLS) {
      if (total(results, protocol, "runs") == 0) {
        continue;
      }
      List<String> row = new ArrayList<>(List.of("`" + protocol + "`"));
      MODES.stream()
          .map(mode -> protocol + " " + mode + " runs")
          .forEach(name -> row.add(results.has(name) ? count(results.mean(name)) : ""));
      row.add(count(total(results, protocol, "violated")));
      row.add(count(total(results, protocol, "undecided")));
      table.row(row.toArray(String[]::new));
    }
    return new Findings(table);
  }

  /** Lists every count that a soak printed, under the name that it gave. */
  static Findings counts(Harness harness) {
    RawResults results = harness.results();
    MarkdownTable table = new MarkdownTable("Runs", "Count");
    for (String name : results.names()) {
      table.row(name.equals("runs") ? "all" : name, count(results.mean(name)));
    }
    return new Findings(table);
  }

  private static double total(RawResults results, String protocol, String figure) {
    return MODES.stream()
        .map(mode -> protocol + " " + mode + " " + figure)
        .filter(results::has)
        .mapToDouble(results::mean)
        .sum();
  }
}
