package io.menger.formats;

import io.menger.support.Text;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the formats that state a number of nodes, and then name them from 1 up. */
final class NumberedReader {
  private static final Pattern BLANKS = Pattern.compile("[\\s\\h]+");

  private final ReaderInput input;
  private final SourceFile sourceFile;
  private final NetworkDraft draft;
  private final TextCursor cursor;
  private int line = 1;
  private int nodes = -1;
  private long found;

  private NumberedReader(ReaderInput input) {
    this.input = input;
    sourceFile = input.sourceFile();
    draft = input.draft();
    cursor = new TextCursor(input.text());
  }

  static void readDimacs(ReaderInput input) {
    new NumberedReader(input).dimacs();
  }

  static void readMatrixMarket(ReaderInput input) {
    new NumberedReader(input).matrixMarket();
  }

  static void readMetis(ReaderInput input) {
    new NumberedReader(input).metis();
  }

  static void readPajek(ReaderInput input) {
    new NumberedReader(input).pajek();
  }

  /** Returns the words of the next line that is no comment, or null at the end. */
  private @Nullable List<String> next(boolean evenIfBlank) {
    while (!cursor.atEnd()) {
      line = cursor.line();
      String text = cursor.takeLine().trim();
      if (text.isEmpty() ? evenIfBlank : !text.startsWith("%") && !text.startsWith("#")) {
        return text.isEmpty() ? List.of() : List.of(BLANKS.split(text, -1));
      }
    }
    return null;
  }

  private int number(@Nullable List<String> words, int index, String meaning) {
    int value = words == null || index >= words.size() ? -1 : Names.count(words.get(index));
    if (value < 0) {
      String text = words == null ? "" : String.join(" ", words);
      throw sourceFile.error(
          line, "expected " + meaning + " as field " + (index + 1) + " of " + Names.quote(text));
    }
    return value;
  }

  private void declare(@Nullable List<String> words, int index) {
    if (nodes >= 0) {
      throw sourceFile.error(line, "the number of nodes is given a second time");
    }
    nodes = number(words, index, "the number of nodes");
    draft.declareNumbered(1, nodes, line);
  }

  private String node(List<String> words, int index) {
    int node = number(words, index, "a node's number");
    if (nodes < 0) {
      throw sourceFile.error(line, "a node is named before the line that gives their number");
    }
    if (node < 1 || node > nodes) {
      throw sourceFile.error(
          line, "there is no node " + node + ": they are numbered from 1 to " + nodes);
    }
    return Integer.toString(node);
  }

  private void link(String a, String b) {
    draft.link(a, b, line);
    found++;
  }

  private void checkCount(long promised) {
    if (found < promised) {
      throw sourceFile.error(
          line,
          "the file ends after "
              + found
              + " of the "
              + Text.count(promised, "link")
              + " that it announces; it may be cut short");
    }
    if (found > promised) {
      sourceFile.note("it announces " + Text.count(promised, "link") + ", but lists " + found);
    }
  }

  private void dimacs() {
    long promised = 0;
    for (List<String> words = next(false); words != null; words = next(false)) {
      String kind = Names.lower(words.get(0));
      if (kind.equals("p")) {
        declare(words, 2);
        promised = number(words, 3, "the number of links");
      } else if (kind.equals("e") || kind.equals("a")) {
        link(node(words, 1), node(words, 2));
        if (kind.equals("a")) {
          draft.markDirected();
        }
      } else if (Names.isDigits(kind) && words.size() == 2) {
        link(node(words, 0), node(words, 1)); // As the PACE challenges write it.
      } else if (!kind.startsWith("c") && !kind.matches("[nvdx]")) {
        throw sourceFile.error(
            line, "a DIMACS line starts with c, p, e, a or n, not " + Names.quote(kind));
      }
    }
    // Some colouring benchmarks count each link twice, and list it once; others the reverse.
    if (2 * found == promised) {
      sourceFile.note("it announces " + Text.count(promised, "link") + ", and lists half as many");
    } else if (found != 2 * promised) {
      checkCount(promised);
    }
  }

  private void matrixMarket() {
    String banner = Names.lower(new TextCursor(input.text()).takeLine());
    List<String> size = next(false);
    if (banner.contains("array")
        || number(size, 0, "the number of rows") != number(size, 1, "the number of columns")) {
      throw sourceFile.error(line, "only a square matrix in coordinate form is a graph");
    }
    declare(size, 0);
    int promised = number(size, 2, "the number of entries");
    if (banner.contains("general")) {
      draft.markDirected();
    }
    for (List<String> words = next(false); words != null; words = next(false)) {
      link(node(words, 0), node(words, 1));
    }
    checkCount(promised);
  }

  private void metis() {
    List<String> head = next(false);
    declare(head, 0);
    int promised = number(head, 1, "the number of links");
    int width = head == null ? 0 : head.size();
    int code = width > 2 ? number(head, 2, "the code for weights") : 0;
    int weights =
        code / 10 % 10 == 0 ? 0 : width > 3 ? number(head, 3, "the number of weights") : 1;
    long first = (long) weights + (code / 100 == 0 ? 0 : 1);
    for (int v = 1; v <= nodes; v++) {
      List<String> words = Objects.requireNonNullElse(next(true), List.of());
      for (long i = first; i < words.size(); i += code % 10 == 0 ? 1 : 2) {
        String neighbor = node(words, (int) i);
        if (Integer.parseInt(neighbor) >= v) {
          link(Integer.toString(v), neighbor);
        }
      }
    }
    if (next(false) != null) {
      throw sourceFile.error(
          line, "there are more rows than the " + Text.count(nodes, "node") + " announced");
    }
    checkCount(promised);
  }

  private void pajek() {
    String section = "";
    for (TableRow row :
        new RowScanner(input.text(), Delimiter.SPACE, sourceFile).rows(Integer.MAX_VALUE)) {
      line = row.line();
      List<String> words = row.fields();
      if (row.field(0).startsWith("*")) {
        section = Names.lower(row.field(0));
        if (section.equals("*vertices")) {
          declare(words, 1);
        }
        continue;
      }
      if (section.startsWith("*arcs")) {
        draft.markDirected();
      }
      switch (section) {
        case "*vertices" -> {
          Attributes attributes = new Attributes();
          attributes.offer("label", row.field(1));
          attributes.offer("x", row.field(2));
          attributes.offer("y", row.field(3));
          draft.describe(node(words, 0), line, attributes);
        }
        case "*edges", "*arcs" -> link(node(words, 0), node(words, 1));
        case "*edgeslist", "*arcslist" ->
            IntStream.range(1, words.size()).forEach(i -> link(node(words, 0), node(words, i)));
        default ->
            throw sourceFile.error(
                line, "only Pajek's vertices, edges, arcs and their lists are read");
      }
    }
  }
}
