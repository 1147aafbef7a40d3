package io.menger.benchmarks.report;

/** A Markdown table whose first column is text and whose others are figures. */
final class MarkdownTable {
  private final StringBuilder text = new StringBuilder();

  MarkdownTable(String... headings) {
    this(headings, "|--:");
  }

  private MarkdownTable(String[] headings, String alignment) {
    row(headings);
    text.append("|---").append(alignment.repeat(headings.length - 1)).append("|\n");
  }

  /** Returns a table that has text in every column. */
  static MarkdownTable ofText(String... headings) {
    return new MarkdownTable(headings, "|---");
  }

  void row(String... cells) {
    text.append("| ").append(String.join(" | ", cells)).append(" |\n");
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
