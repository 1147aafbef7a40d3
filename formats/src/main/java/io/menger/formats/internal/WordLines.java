package io.menger.formats.internal;

import io.menger.api.BadInputException;
import io.menger.api.internal.Text;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads a file line by line as words, for the formats that state their size and number their nodes.
 */
final class WordLines {
  private static final Pattern BLANKS = Pattern.compile("[\\s\\h]+");

  private final ReaderInput input;
  private final TextCursor cursor;
  private int line = 1;
  private int first = 1;
  private int nodes = -1;

  WordLines(ReaderInput input) {
    this.input = input;
    this.cursor = new TextCursor(input.text());
  }

  int line() {
    return line;
  }

  int nodes() {
    return nodes;
  }

  /** Returns the words of the next line that is no comment, and none at the end. */
  List<String> next() {
    List<String> words = List.of();
    while (words.isEmpty() && !cursor.atEnd()) {
      words = nextEvenIfBlank();
    }
    return words;
  }

  List<String> nextEvenIfBlank() {
    while (!cursor.atEnd()) {
      line = cursor.line();
      String text = cursor.takeLine().trim();
      if (!text.startsWith("%") && !text.startsWith("#")) {
        return text.isEmpty() ? List.of() : List.of(BLANKS.split(text, -1));
      }
    }
    return List.of();
  }

  /** Returns the fields of another scanner's row, and makes later errors name its line. */
  List<String> at(TableRow row) {
    line = row.line();
    return row.fields();
  }

  /** Returns the next of a section's rows, which has at least so many words. */
  List<String> row(long index, long promised, String noun, int width) {
    List<String> words = next();
    if (words.size() < width) {
      throw words.isEmpty()
          ? cutShort(index, promised, noun)
          : error(
              "expected %s %s of %s, but found %s"
                  .formatted(noun, index + 1, promised, quoted(words)));
    }
    return words;
  }

  void expectEnd() {
    if (!next().isEmpty()) {
      throw error("there are more rows than it announces");
    }
  }

  BadInputException error(String cause) {
    return input.error(line, cause);
  }

  static String quoted(List<String> words) {
    return Names.quote(String.join(" ", words));
  }

  int number(List<String> words, int index, String meaning) {
    int value = index >= words.size() ? -1 : Names.count(words.get(index));
    if (value < 0) {
      throw error("expected " + meaning + " as field " + (index + 1) + " of " + quoted(words));
    }
    return value;
  }

  /** Takes the number of nodes from a field, and adds them. */
  void declare(List<String> words, int index, int firstNumber) {
    if (nodes >= 0) {
      throw error("the number of nodes is given a second time");
    }
    first = firstNumber;
    nodes = number(words, index, "the number of nodes");
    input.draft().declareNumbered(first, nodes, line);
  }

  String node(List<String> words, int index) {
    int node = number(words, index, "a node's number");
    if (nodes < 0) {
      throw error("a node is named before the line that gives their number");
    }
    if (node < first || node - first >= nodes) {
      throw error(
          "there is no node %s: they are numbered from %s to %s"
              .formatted(node, first, first + nodes - 1));
    }
    if (index == words.size() - 1 && cursor.atEnd()) {
      noteIfCut(node, first + nodes - 1, input, line);
    }
    return Integer.toString(node);
  }

  /** Warns if the file may have been cut inside its last number, which no count would show. */
  static void noteIfCut(int last, int highest, ReaderInput input, int line) {
    if (last > 0
        && 10L * last <= highest
        && Character.isDigit(input.text().charAt(input.text().length() - 1))) {
      input.note(line, "the last line has no end, so its last number may be cut short");
    }
  }

  void link(List<String> words, int index) {
    input.draft().link(node(words, index), node(words, index + 1), line);
  }

  /** Links two nodes, counted from 0, unless their entry in a matrix is 0. */
  void entry(String value, long row, long column) {
    if (Names.number(value).orElseThrow(() -> error(Names.quote(value) + " is no number")) != 0) {
      input.draft().link(Long.toString(first + row), Long.toString(first + column), line);
    }
  }

  void checkCount(long found, long promised) {
    if (found < promised) {
      throw cutShort(found, promised, "link");
    }
    if (found > promised) {
      input.note("it announces " + Text.count(promised, "link") + ", but lists " + found);
    }
  }

  BadInputException cutShort(long found, long promised, String noun) {
    return error(
        "the file ends after %s of the %s that it announces; it may be cut short"
            .formatted(found, Text.count(promised, noun)));
  }
}
