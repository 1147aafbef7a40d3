package io.menger.formats.internal;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Matrix Market's square matrices, as coordinates or as an array. */
public final class MatrixMarketFormat extends BuiltInFormat {

  private static final Pattern COMMENTED_SIZE = Pattern.compile("% *+(\\d++) ++\\1 ++(\\d++)\\s*+");

  /** Creates the plugin. */
  public MatrixMarketFormat() {
    super("mtx", "Matrix Market", "matrixmarket");
  }

  @Override
  Certainty certainty(ReaderInput input) {
    return Certainty.SURE.when(input.text().regionMatches(true, 0, "%%MatrixMarket", 0, 14));
  }

  @Override
  void read(ReaderInput input) {
    String banner = Names.lower(new TextCursor(input.text()).takeLine());
    WordLines lines = new WordLines(input);
    List<String> size = commentedSize(input).orElseGet(lines::next);
    boolean array = banner.contains("array");
    if (!array && size.size() == 2) {
      throw lines.error("the line with the numbers of rows, columns and entries is missing");
    }
    if (lines.number(size, 0, "the number of rows")
        != lines.number(size, 1, "the number of columns")) {
      throw lines.error("only a square matrix is a graph");
    }
    lines.declare(size, 0, 1);
    if (banner.contains("general")) {
      input.draft().markDirected();
    }
    if (array) {
      array(lines, banner);
      return;
    }
    int promised = lines.number(size, 2, "the number of entries");
    long found = 0;
    for (List<String> words = lines.next(); !words.isEmpty(); words = lines.next()) {
      lines.link(words, 0);
      found++;
    }
    lines.checkCount(found, promised);
  }

  /** Some collections put the size in the last comment. It is used if the entries match it. */
  private static Optional<List<String>> commentedSize(ReaderInput input) {
    Matcher size =
        COMMENTED_SIZE.matcher(
            input
                .text()
                .lines()
                .takeWhile(line -> line.startsWith("%"))
                .reduce("", (before, last) -> last));
    return size.matches()
            && Names.count(size.group(2))
                == input
                    .text()
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("%"))
                    .count()
            && !input.head().startsWith(size.group(1) + " " + size.group(1) + " " + size.group(2))
        ? Optional.of(List.of(size.group(1), size.group(1), size.group(2)))
        : Optional.empty();
  }

  /** Reads a dense matrix, column by column. A symmetric one has only its lower triangle. */
  private static void array(WordLines lines, String banner) {
    long n = lines.nodes();
    boolean general = banner.contains("general");
    int skew = banner.contains("skew") ? 1 : 0;
    long promised = general ? n * n : n * (n + 1) / 2 - skew * n;
    long found = 0;
    for (long column = 0; column < n; column++) {
      for (long row = general ? 0 : column + skew; row < n; row++) {
        List<String> parts = lines.row(found++, promised, "value", 1);
        String value =
            parts.size() > 1 && Names.number(parts.get(0)).orElse(1) == 0
                ? parts.get(1)
                : parts.get(0);
        lines.entry(value, row, column);
      }
    }
    lines.expectEnd();
  }
}
