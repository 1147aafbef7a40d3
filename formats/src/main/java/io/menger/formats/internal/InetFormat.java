package io.menger.formats.internal;

import java.util.List;
import java.util.Map;

/** What the generator Inet writes: two counts, each node with its position, and the links. */
public final class InetFormat extends BuiltInFormat {

  private static final int SAMPLE_ROWS = 20;

  /** Creates the plugin. */
  public InetFormat() {
    super("inet", "Inet");
  }

  /** Weighted links may begin with counts too, but their second column holds nodes, not places. */
  @Override
  Certainty certainty(ReaderInput input) {
    WordLines lines = new WordLines(input);
    List<String> head = lines.next();
    int nodes = head.size() == 2 && Names.isDigits(head.get(1)) ? Names.count(head.get(0)) : 0;
    int outside = 0;
    int previous = -1;
    for (int i = 0; i < Math.min(nodes - 1, SAMPLE_ROWS); i++) {
      List<String> words = lines.next();
      if (words.size() != 3) {
        return Certainty.LIKELY.when(i > 0 && outside == i && lines.next().isEmpty());
      }
      int id = Names.count(words.get(0));
      if (id <= previous || id > i + 1 || !Names.isNumber(words.get(1))) {
        return Certainty.NONE;
      }
      previous = id;
      outside += Names.count(words.get(1)) < 0 || Names.count(words.get(1)) > nodes ? 1 : 0;
    }
    return Certainty.LIKELY.when(
        nodes > 2 && (2 * outside > Math.min(nodes - 1, SAMPLE_ROWS) || canRead(input)));
  }

  @Override
  void read(ReaderInput input) {
    noteGuess(input);
    WordLines lines = new WordLines(input);
    List<String> head = lines.next();
    lines.declare(head, 0, 0);
    int links = lines.number(head, 1, "the number of links");
    for (int i = 0; i < lines.nodes(); i++) {
      List<String> words = lines.row(i, lines.nodes(), "node", 3);
      if (Names.count(words.get(0)) != i) {
        throw lines.error(
            "expected Inet's row for node " + i + ", but found " + WordLines.quoted(words));
      }
      Attributes attributes = Attributes.of(Map.of("x", words.get(1), "y", words.get(2)));
      input.draft().describe(Integer.toString(i), lines.line(), attributes);
    }
    for (int i = 0; i < links; i++) {
      lines.link(lines.row(i, links, "link", 3), 0);
    }
    lines.expectEnd();
  }
}
