package io.menger.formats.internal;

import java.util.List;
import java.util.regex.Pattern;

/** The graphs of the Repetita data set, whose links name nodes by their places. */
public final class RepetitaFormat extends BuiltInFormat {
  private static final Pattern MARK = Pattern.compile("NODES \\d++[ \\t]*+\\R");

  /** Creates the plugin. */
  public RepetitaFormat() {
    super(MARK, "repetita", "a Repetita graph");
  }

  @Override
  void read(ReaderInput input) {
    WordLines lines = new WordLines(input);
    lines.declare(section("NODES", lines), 1, 0);
    for (int i = 0; i < lines.nodes(); i++) {
      List<String> words = lines.row(i, lines.nodes(), "node", 3);
      Attributes attributes = new Attributes();
      attributes.offer("label", String.join(" ", words.subList(0, words.size() - 2)));
      attributes.offer("x", words.get(words.size() - 2));
      attributes.offer("y", words.get(words.size() - 1));
      input.draft().describe(Integer.toString(i), lines.line(), attributes);
    }
    int links = lines.number(section("EDGES", lines), 1, "the number of links");
    for (int i = 0; i < links; i++) {
      lines.link(lines.row(i, links, "link", 4), 1);
    }
    lines.expectEnd();
  }

  /** Returns a section's first line, and passes the names of its columns. */
  private static List<String> section(String name, WordLines lines) {
    List<String> words = lines.next();
    if (words.indexOf(name) != 0 || lines.next().indexOf("label") != 0) {
      throw lines.error(
          "expected "
              + name
              + ", a count, and the columns' names, but found "
              + WordLines.quoted(words));
    }
    return words;
  }
}
