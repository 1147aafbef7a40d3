package io.menger.formats.internal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The Trivial Graph Format: nodes with labels, a lone "#", and the links. */
public final class TgfFormat extends BuiltInFormat {

  private static final Pattern DIVIDER = Pattern.compile("(?m)^#[ \\t]*+$");

  /** Creates the plugin. */
  public TgfFormat() {
    super("tgf", "TGF");
  }

  /**
   * A lone "#" may be an edge list's empty comment. The rows above it are then links, not nodes.
   */
  @Override
  Certainty certainty(ReaderInput input) {
    Matcher divider = DIVIDER.matcher(input.text());
    return Certainty.LIKELY.when(
        !input.text().startsWith("#")
            && divider.find()
            && !input.text().substring(divider.end()).isBlank()
            && canRead(input)
            && !hasLinksAbove(input.text().substring(0, divider.start())));
  }

  private static boolean hasLinksAbove(String above) {
    List<String[]> rows = above.lines().map(line -> line.strip().split("\\s++", 2)).toList();
    Set<String> ids = rows.stream().map(words -> words[0]).collect(Collectors.toSet());
    return rows.stream()
        .allMatch(
            words -> words.length > 1 && !words[1].equals(words[0]) && ids.contains(words[1]));
  }

  @Override
  void read(ReaderInput input) {
    noteGuess(input);
    TextCursor cursor = new TextCursor(input.text());
    boolean inLinks = false;
    while (!cursor.atEnd()) {
      int line = cursor.line();
      String text = cursor.takeLine().strip();
      String[] words = text.split("\\s++", inLinks ? 3 : 2);
      if (text.equals("#")) {
        inLinks = true;
      } else if (inLinks && words.length > 1) {
        input.draft().link(words[0], words[1], line);
      } else if (inLinks && !text.isEmpty()) {
        throw input.error(line, "a link needs two nodes");
      } else if (!text.isEmpty()) {
        input
            .draft()
            .declare(words[0], line, words.length > 1 ? Map.of("label", words[1]) : Map.of());
      }
    }
    input.draft().requireDeclaredEnds();
  }
}
