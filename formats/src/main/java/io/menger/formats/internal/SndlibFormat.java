package io.menger.formats.internal;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** SNDlib's native networks. Demands and paths are no links. */
public final class SndlibFormat extends BuiltInFormat {
  private static final Pattern MARK = Pattern.compile("(?i)\\?SNDlib|(META|NODES) \\(\\s*+\\R");

  /** Creates the plugin. */
  public SndlibFormat() {
    super(MARK, "sndlib", "SNDlib's native format");
  }

  @Override
  void read(ReaderInput input) {
    WordLines lines = new WordLines(input);
    String section = "";
    int depth = 0;
    for (List<String> line = lines.next(); !line.isEmpty(); line = lines.next()) {
      String text = String.join(" ", line).replaceFirst("#.*", "");
      List<String> words =
          List.of(text.replace("(", " ( ").replace(")", " ) ").strip().split(" ++", -1));
      if (depth == 0 && words.indexOf("(") == 1 && (words.size() == 2 || words.indexOf(")") == 2)) {
        section = words.get(0).toUpperCase(Locale.ROOT);
      } else if (depth == 0 && !text.startsWith("?")) {
        throw lines.error(
            "expected a section such as 'LINKS (', but found " + WordLines.quoted(line));
      } else if (depth == 1 && !words.get(0).equals(")")) {
        entry(section, words, lines, input.draft());
      }
      depth += Collections.frequency(words, "(") - Collections.frequency(words, ")");
    }
    if (depth != 0) {
      throw lines.error(
          "the section " + Names.quote(section) + " is never closed; the file may be cut short");
    }
    input.draft().requireDeclaredEnds();
  }

  private static void entry(
      String section, List<String> words, WordLines lines, NetworkDraft draft) {
    boolean pair = words.indexOf("(") == 1 && words.indexOf(")") == 4;
    if (section.equals("NODES") && (pair || words.size() == 1)) {
      draft.declare(
          words.get(0),
          lines.line(),
          pair ? Map.of("lon", words.get(2), "lat", words.get(3)) : Map.of());
    } else if (section.equals("LINKS") && pair) {
      draft.link(words.get(2), words.get(3), lines.line());
    } else if (section.equals("NODES") || section.equals("LINKS")) {
      throw lines.error(
          "expected a name and two fields in brackets, but found " + WordLines.quoted(words));
    }
  }
}
