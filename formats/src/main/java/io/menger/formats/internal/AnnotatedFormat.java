package io.menger.formats.internal;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The sections "router" and "link" of ndnSIM's and Abilene's topologies. */
public final class AnnotatedFormat extends BuiltInFormat {
  private static final Pattern MARK =
      Pattern.compile(
          "router[ \\t]*+\\R(?=(?s:.*)\\Rlink\\s*?\\R|(#.*+\\s++)*+\\S++[ \\t]++\\S++[ \\t]++\\S++[ \\t]++\\S)");

  /** Creates the plugin. */
  public AnnotatedFormat() {
    super(MARK, "ndnsim", "an annotated topology of ndnSIM");
  }

  @Override
  void read(ReaderInput input) {
    WordLines lines = new WordLines(input);
    String section = "";
    for (List<String> words = lines.next(); !words.isEmpty(); words = lines.next()) {
      if (words.equals(List.of("router")) || words.equals(List.of("link"))) {
        section = words.get(0);
      } else if (section.equals("router")) {
        input
            .draft()
            .declare(
                words.get(0),
                lines.line(),
                words.size() > 3 ? Map.of("y", words.get(2), "x", words.get(3)) : Map.of());
      } else if (section.equals("link") && words.size() > 1) {
        input.draft().link(words.get(0), words.get(1), lines.line());
      } else {
        throw lines.error("expected a router or a link, but found " + WordLines.quoted(words));
      }
    }
    input.draft().requireDeclaredEnds();
  }
}
