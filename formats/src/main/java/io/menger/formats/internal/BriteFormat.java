package io.menger.formats.internal;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the generator BRITE writes. */
public final class BriteFormat extends BuiltInFormat {
  private static final int NODE_FIELDS = 5;
  private static final int LINK_FIELDS = 4;
  private static final Pattern MARK = Pattern.compile("Topology:\\s*+\\(");

  /** Creates the plugin. */
  public BriteFormat() {
    super(MARK, "brite", "BRITE");
  }

  @Override
  void read(ReaderInput input) {
    WordLines lines = new WordLines(input);
    List<String> words = lines.next();
    while (!words.isEmpty() && !words.get(0).startsWith("Nodes")) {
      words = lines.next();
    }
    int nodes = announced(words, "Nodes", lines);
    for (int i = 0; i < nodes; i++) {
      words = lines.row(i, nodes, "node", NODE_FIELDS);
      input
          .draft()
          .declare(words.get(0), lines.line(), Map.of("x", words.get(1), "y", words.get(2)));
    }
    int links = announced(lines.next(), "Edges", lines);
    for (int i = 0; i < links; i++) {
      words = lines.row(i, links, "link", LINK_FIELDS);
      input.draft().link(words.get(1), words.get(2), lines.line());
    }
    lines.expectEnd();
    input.draft().requireDeclaredEnds();
  }

  private static int announced(List<String> words, String section, WordLines lines) {
    Matcher count =
        Pattern.compile(section + ":? ?\\( ?(\\d{1,9}) ?\\):?").matcher(String.join(" ", words));
    if (!count.matches()) {
      throw lines.error(
          "expected BRITE's line '" + section + ": (count)', but found " + WordLines.quoted(words));
    }
    return Integer.parseInt(count.group(1));
  }
}
