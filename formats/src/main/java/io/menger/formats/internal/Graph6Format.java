package io.menger.formats.internal;

import io.menger.api.internal.Text;
import java.util.regex.Pattern;

/** nauty's graph6, sparse6 and digraph6: one graph a line, in six bits a character. */
public final class Graph6Format extends BuiltInFormat {
  private static final Pattern HEADER = Pattern.compile("^>>(graph|sparse|digraph)6<<");
  private static final int BIAS = 63;
  private static final int WIDE = 63;

  /** Creates the plugin. */
  public Graph6Format() {
    super("graph6", "graph6", "g6", "s6", "d6", "sparse6", "digraph6");
  }

  @Override
  Certainty certainty(ReaderInput input) {
    TextCursor cursor = new TextCursor(input.text());
    cursor.skipBlanksAndComments();
    if (!recognises(cursor.takeLine().strip())) {
      return Certainty.NONE;
    }
    String second = cursor.takeLine().strip();
    return Certainty.SURE.when(second.isEmpty() ? cursor.takeLine().isBlank() : recognises(second));
  }

  /** Returns whether this line is a whole graph in one of the three codes. */
  private static boolean recognises(String line) {
    if (HEADER.matcher(line).lookingAt()) {
      return true;
    }
    Decoder decoder = new Decoder(line);
    if (line.length() < 2 || decoder.strayCharacter() >= 0) {
      return false;
    }
    long nodes = decoder.size();
    return decoder.mark != ' '
        || (nodes <= FileLimits.NODES && decoder.fits(nodes * (nodes - 1) / 2));
  }

  @Override
  void read(ReaderInput input) {
    TextCursor cursor = new TextCursor(input.text());
    cursor.skipWhile(TextCursor::isBlank);
    int line = cursor.line();
    String first = HEADER.matcher(cursor.takeLine().strip()).replaceFirst("");
    if (first.isEmpty()) {
      line = cursor.line();
      first = cursor.takeLine().strip();
    }
    new Decoder(first).graph(line, input);
    int graphs = 1;
    while (!cursor.atEnd()) {
      graphs += cursor.takeLine().isBlank() ? 0 : 1;
    }
    input.sourceFile().noteIfSeveralGraphs(graphs);
  }

  private static final class Decoder {
    /** ':' for sparse6, '&' for digraph6, and a space for graph6. */
    private final char mark;

    private final String code;
    private long bit;

    Decoder(String line) {
      mark = line.startsWith(":") || line.startsWith("&") ? line.charAt(0) : ' ';
      code = mark == ' ' ? line : line.substring(1);
    }

    private void graph(int line, ReaderInput input) {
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
}
