package io.menger.benchmarks.report;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one section shows of its results.
 *
 * @param headlines the rows that it gives the README: what, and the figure
 */
record Findings(
    MarkdownTable table,
    @Nullable BarChart chart,
    List<Target> targets,
    List<List<String>> headlines) {
  Findings(MarkdownTable table, @Nullable BarChart chart, List<Target> targets) {
    this(table, chart, targets, List.of());
  }

  Findings withHeadline(String what, String figure) {
    return new Findings(
        table,
        chart,
        targets,
        Stream.concat(headlines.stream(), Stream.of(List.of(what, figure))).toList());
  }
}
