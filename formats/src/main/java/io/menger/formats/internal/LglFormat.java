package io.menger.formats.internal;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The Large Graph Layout's rows: "# node", and then one for each neighbour. */
public final class LglFormat extends BuiltInFormat {

  private static final Pattern ROW = Pattern.compile("# \\S++|[^#\\s]\\S*+( [-+.\\deE]++)?");
  private static final int LINES = 1000;

  /** Creates the plugin. */
  public LglFormat() {
    super("lgl", "LGL");
  }

  /** An edge list may have one-word comments too, but they do not name its nodes. */
  static boolean fits(String text) {
    if (!text.startsWith("# ")) {
      return false;
    }
    List<String> top = text.lines().limit(LINES).toList();
    Set<String> firstWords =
        top.stream().map(line -> line.split(" ", 2)[0]).collect(Collectors.toSet());
    return top.stream().allMatch(line -> ROW.matcher(line).matches())
        && top.stream()
            .skip(1)
            .anyMatch(line -> line.startsWith("# ") && firstWords.contains(line.substring(2)));
  }

  @Override
  Certainty certainty(ReaderInput input) {
    return Certainty.LIKELY.when(fits(input.text()));
  }

  @Override
  void read(ReaderInput input) {
    noteGuess(input);
    TextCursor cursor = new TextCursor(input.text());
    String node = "";
    while (!cursor.atEnd()) {
      int line = cursor.line();
      String row = cursor.takeLine().strip();
      if (row.startsWith("#")) {
        node = row.substring(1).strip();
        input.draft().mention(node, line);
      } else if (!row.isEmpty()) {
        String[] words = row.split("\\s++", 3);
        if (node.isEmpty()
            || (input.isDetected()
                && (node.chars().anyMatch(TextCursor::isBlank)
                    || words.length > 2
                    || (words.length > 1 && !Names.isNumber(words[1]))))) {
          throw input.error(
              line, "expected LGL's neighbour and weight, below a line such as '# node'");
        }
        input.draft().link(node, words[0], line);
      }
    }
  }
}
