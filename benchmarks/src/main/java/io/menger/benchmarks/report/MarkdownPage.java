package io.menger.benchmarks.report;

import io.menger.api.BadInputException;

/** A Markdown page in which only the text between a section's two markers is ever replaced. */
final class MarkdownPage {
  private MarkdownPage() {}

  /** Returns the page with this section's text replaced. */
  static String replace(String page, String section, String text) {
    String begin = "<!-- begin " + section + " -->";
    String end = "<!-- end " + section + " -->";
    int from = page.indexOf(begin);
    int to = page.indexOf(end);
    if (from < 0 || to < from) {
      throw new BadInputException(
          "the page needs the lines " + begin + " and " + end + ", in that order");
    }
    return page.substring(0, from) + begin + "\n\n" + text + "\n" + page.substring(to);
  }
}
