package io.menger.benchmarks.report;

import static io.menger.benchmarks.report.Figures.count;
import static io.menger.benchmarks.report.Figures.number;

import java.util.List;

/** The sections on liars that aim at the limits. {@code benchmarks/record} measures them all. */
final class LimitSections {
  private LimitSections() {}

  static Findings soak(Harness harness) {
    return RecordedSections.counts(
        harness, "[Liars that aim at the limits](docs/measurements/attacks.md#soak-of-the-limits)");
  }

  static Findings cost(Harness harness) {
    MarkdownTable table = new MarkdownTable("Run", "Messages", "Time");
    return pairs(harness.results(), table, "messages", "time");
  }

  static Findings steps(Harness harness) {
    MarkdownTable table = new MarkdownTable("Attack", "Slowest step, ms", "Of a discovery");
    return pairs(harness.results(), table, "ms", "ratio");
  }

  /** Makes a row of each two figures that are named "row|first" and "row|second". */
  private static Findings pairs(
      RawResults results, MarkdownTable table, String first, String second) {
    for (String name : results.names()) {
      if (name.endsWith("|" + first)) {
        String row = name.substring(0, name.indexOf('|'));
        table.row(
            row, number(results.estimate(name)), number(results.estimate(row + "|" + second)));
      }
    }
    return new Findings(table, null, List.of());
  }

  static Findings nodes(Harness harness) {
    RawResults results = harness.results();
    MarkdownTable table =
        new MarkdownTable("Protocol", "Delivered by all", "Copies dropped", "Largest live heap");
    for (String protocol : List.of("broadcast", "bulk")) {
      table.row(
          "`" + protocol + "`",
          count(results.mean(protocol + " delivered")),
          count(results.mean(protocol + " dropped")),
          Figures.bytes(results.mean(protocol + " heap")));
    }
    return new Findings(table, null, List.of());
  }
}
