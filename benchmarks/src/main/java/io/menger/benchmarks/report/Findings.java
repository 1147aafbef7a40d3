package io.menger.benchmarks.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one section shows of its results: a table, perhaps a chart, and its rows of the README. */
record Findings(MarkdownTable table, @Nullable BarChart chart, List<Headline> headlines) {
  /** A row of the README. */
  record Headline(String what, String result) {}

  Findings(MarkdownTable table, @Nullable BarChart chart, Headline... headlines) {
    this(table, chart, List.of(headlines));
  }

  Findings(MarkdownTable table) {
    this(table, null, List.of());
  }
}
