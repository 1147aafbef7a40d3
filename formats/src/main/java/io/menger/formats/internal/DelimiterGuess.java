package io.menger.formats.internal;

import io.menger.api.BadInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Finds a table's delimiter by trying each on the start of the text. Counting characters is not
 * enough, as names hold commas and spaces; but under the true delimiter, names recur at both ends.
 */
final class DelimiterGuess {
  private static final int SAMPLE_CHARS = 200_000;
  private static final Pattern OTHER_DELIMITER = Pattern.compile("[\t,;|]");

  private record Trial(Delimiter delimiter, List<List<String>> links, List<Integer> evidence) {}

  private DelimiterGuess() {}

  static Delimiter of(ReaderInput input) {
    List<Trial> trials = new ArrayList<>();
    BadInputException unreadable = null;
    for (Delimiter delimiter : Delimiter.values()) {
      try {
        trial(input, delimiter).ifPresent(trials::add);
      } catch (BadInputException e) {
        unreadable = e;
      }
    }
    if (trials.isEmpty()) {
      if (unreadable != null) {
        throw unreadable;
      }
      return Delimiter.SPACE;
    }
    trials.sort(DelimiterGuess::strongerFirst);
    Trial best = trials.get(0);
    for (Trial rival : trials) {
      if (rival.evidence.equals(best.evidence) && !rival.links.equals(best.links)) {
        throw input.error(
            "its fields could be parted by %ss or by %ss, which give different graphs. Say which with --delimiter"
                .formatted(best.delimiter.word(), rival.delimiter.word()));
      }
    }
    return best.delimiter;
  }

  private static int strongerFirst(Trial a, Trial b) {
    return Arrays.compare(b.evidence.toArray(Integer[]::new), a.evidence.toArray(Integer[]::new));
  }

  private static Optional<Trial> trial(ReaderInput input, Delimiter delimiter) {
    int start = skipComments(input.text());
    List<TableRow> all =
        new RowScanner(input.text(), delimiter, input.sourceFile()).rows(start + SAMPLE_CHARS);
    List<TableRow> rows = all.stream().dropWhile(row -> row.width() < 2).toList();
    List<TableRow> fitting = rows.stream().filter(row -> row.width() >= 2).toList();
    if (fitting.isEmpty() || (delimiter != Delimiter.SPACE && 2 * fitting.size() < rows.size())) {
      return Optional.empty();
    }
    boolean header =
        fitting.stream()
            .limit(TableHead.MAX_ROWS)
            .anyMatch(row -> Columns.named(row, input.options()).isPresent());
    List<List<String>> links = fitting.stream().map(row -> row.fields().subList(0, 2)).toList();
    Set<String> sources = links.stream().map(link -> link.get(0)).collect(Collectors.toSet());
    long recurring =
        links.stream().map(link -> link.get(1)).distinct().filter(sources::contains).count();
    long tidy =
        links.stream().filter(link -> link.stream().noneMatch(DelimiterGuess::isUntidy)).count();
    boolean wordsBeyond =
        delimiter == Delimiter.SPACE
            && fitting.stream().anyMatch(row -> !row.from(2).stream().allMatch(Names::isNumber));
    boolean suggested =
        delimiter == Delimiter.TAB
            || (delimiter != Delimiter.SPACE && input.extension().equals("csv"));
    // A header proves less under spaces: "Source node,Target node" splits into its words too.
    boolean cleanHeader = header && (delimiter != Delimiter.SPACE || tidy == links.size());
    List<Integer> evidence =
        List.of(
            cleanHeader ? (delimiter == Delimiter.SPACE ? 1 : 2) : 0,
            (int) recurring,
            suggested && 2 * fitting.size() > all.size() ? 1 : 0,
            wordsBeyond && 2 * tidy <= links.size() ? 0 : 1,
            (int) tidy - (wordsBeyond ? 1 : 0),
            fitting.size());
    return Optional.of(new Trial(delimiter, links, evidence));
  }

  private static boolean isUntidy(String name) {
    return OTHER_DELIMITER.matcher(name).find();
  }

  private static int skipComments(String text) {
    TextCursor cursor = new TextCursor(text);
    while (!cursor.atEnd() && (cursor.at("#") || cursor.at("%") || cursor.atLineEnd())) {
      cursor.takeLine();
    }
    return cursor.offset();
  }
}
