package io.menger.formats.internal;

import io.menger.api.internal.Text;
import java.util.regex.Pattern;

/** Reads nauty's graph6, sparse6 and digraph6: one graph a line, in six bits a character. */
final class Graph6Reader {
  private static final Pattern HEADER = Pattern.compile("^>>(graph|sparse|digraph)6<<");
  private static final int BIAS = 63;
  private static final int WIDE = 63;

  private final String code;
  private long bit;

  private Graph6Reader(String code) {
    this.code = code;
  }

  /** Returns whether this line is a whole graph in one of the three codes. */
  static boolean recognises(String line) {
    if (HEADER.matcher(line).lookingAt()) {
      return true;
    }
    boolean marked = line.startsWith(":") || line.startsWith("&");
    Graph6Reader reader = new Graph6Reader(marked ? line.substring(1) : line);
    if (line.length() < 2 || reader.strayCharacter() >= 0) {
      return false;
    }
    long nodes = reader.size();
    return marked || (nodes <= FileLimits.NODES && reader.fits(nodes * (nodes - 1) / 2));
  }

  static void read(ReaderInput input) {
    TextCursor cursor = new TextCursor(input.text());
    cursor.skipWhile(TextCursor::isBlank);
    int line = cursor.line();
    String first = HEADER.matcher(cursor.takeLine().strip()).replaceFirst("");
    if (first.isEmpty()) {
      line = cursor.line();
      first = cursor.takeLine().strip();
    }
    boolean marked = first.startsWith(":") || first.startsWith("&");
    new Graph6Reader(marked ? first.substring(1) : first)
        .graph(marked ? first.charAt(0) : ' ', line, input);
    int graphs = 1;
    while (!cursor.atEnd()) {
      graphs += cursor.takeLine().isBlank() ? 0 : 1;
    }
    input.sourceFile().noteIfSeveralGraphs(graphs);
  }

  private void graph(char mark, int line, ReaderInput input) {
    int stray = strayCharacter();
    if (stray >= 0) {
      throw input.error(
          line,
          Names.quote(Character.toString(stray)) + " is not a character of graph6 or sparse6");
    }
    long nodes = size();
    long bits = mark == ':' ? 0 : mark == '&' ? nodes * nodes : nodes * (nodes - 1) / 2;
    if (left() < 0 || (mark != ':' && nodes <= FileLimits.NODES && !fits(bits))) {
      throw input.error(
          line, "the line has the wrong length for a graph of " + Text.count(nodes, "node"));
    }
    NetworkDraft draft = input.draft();
    draft.declareNumbered(0, nodes, line);
    if (mark == ':') {
      sparse(nodes, line, draft);
      return;
    }
    if (mark == '&') {
      draft.markDirected();
    }
    for (int v = 0; v < nodes; v++) {
      for (int u = 0; u < (mark == '&' ? nodes : v); u++) {
        if (take(1) == 1) {
          draft.link(Integer.toString(u), Integer.toString(v), line);
        }
      }
    }
  }

  private void sparse(long nodes, int line, NetworkDraft draft) {
    int width = nodes <= 1 ? 0 : Long.SIZE - Long.numberOfLeadingZeros(nodes - 1);
    long v = 0;
    while (left() > width) {
      v += take(1);
      long u = take(width);
      if (u >= nodes || v >= nodes) {
        return; // The padding of the last character.
      }
      if (u > v) {
        v = u;
      } else {
        draft.link(Long.toString(u), Long.toString(v), line);
      }
    }
  }

  private int strayCharacter() {
    return code.codePoints().filter(c -> c < BIAS || c > BIAS + WIDE).findFirst().orElse(-1);
  }

  private long size() {
    long small = take(6);
    if (small != WIDE) {
      return small;
    }
    long next = take(6);
    return next != WIDE ? next << 12 | take(12) : take(36);
  }

  private boolean fits(long bits) {
    return left() >= bits && left() < bits + 6;
  }

  private long left() {
    return 6L * code.length() - bit;
  }

  /** Returns the next bits, which are zero past the end. */
  private long take(int count) {
    long value = 0;
    for (int i = 0; i < count; i++, bit++) {
      int six = left() > 0 ? code.charAt((int) (bit / 6)) - BIAS : 0;
      value = value << 1 | (six >> (5 - bit % 6) & 1);
    }
    return value;
  }
}
