package io.menger.benchmarks.report;

import java.util.List;

/** A Markdown table whose first column is text and whose others are figures. */
final class Table {
  private final StringBuilder text = new StringBuilder();

  Table(String... headings) {
    row(headings);
    text.append("|---").append("|--:".repeat(headings.length - 1)).append("|\n");
  }

  static Table of(List<Target> targets) {
    Table table = new Table("Target", "Aim", "Worst case", "Result");
    targets.forEach(target -> table.row(target.cells().toArray(String[]::new)));
    return table;
  }

  void row(String... cells) {
    text.append("| ").append(String.join(" | ", cells)).append(" |\n");
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
