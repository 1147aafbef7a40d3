package io.menger.formats.internal;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Pajek's networks, alone or as the first of a project. */
public final class PajekFormat extends BuiltInFormat {
  private static final Pattern MARK = Pattern.compile("(?i)\\*(vertices|network)\\s");

  /** Creates the plugin. */
  public PajekFormat() {
    super(MARK, "pajek", "Pajek", "paj");
  }

  @Override
  void read(ReaderInput input) {
    WordLines lines = new WordLines(input);
    List<TableRow> rows = input.rows(Delimiter.SPACE);
    int firstMode = 0;
    boolean inOtherObject = false;
    for (int at = 0, end; at < rows.size(); at = end) {
      List<String> title = lines.at(rows.get(at));
      end = at + 1;
      while (end < rows.size() && !rows.get(end).field(0).startsWith("*")) {
        end++;
      }
      List<TableRow> body = rows.subList(at + 1, end);
      String section = Names.lower(title.get(0));
      if (section.equals("*network") && lines.nodes() >= 0) {
        input.note(lines.line(), "another network starts here; read only the first");
        return;
      }
      inOtherObject =
          section.matches("\\*(partition|vector|permutation|cluster|hierarchy)")
              || (inOtherObject && !section.equals("*network"));
      if (section.startsWith("*arcs")) {
        input.draft().markDirected();
      }
      switch (inOtherObject ? "" : section) {
        case "" -> {}
        case "*network" -> {
          if (!body.isEmpty()) {
            throw input.error(body.get(0).line(), "expected *Vertices");
          }
        }
        case "*vertices" -> {
          lines.declare(title, 1, 1);
          firstMode = title.size() > 2 ? Math.max(0, Names.count(title.get(2))) : 0;
          body.forEach(row -> vertex(row, lines, input.draft()));
        }
        case "*edges", "*arcs" -> body.forEach(row -> lines.link(lines.at(row), 0));
        case "*edgeslist", "*arcslist" -> body.forEach(row -> neighbors(row, lines, input.draft()));
        case "*matrix" -> matrix(body, firstMode, lines);
        default ->
            throw lines.error(
                "expected a section of Pajek's, such as *Vertices or *Edges, not "
                    + Names.quote(title.get(0)));
      }
    }
  }

  private static void vertex(TableRow row, WordLines lines, NetworkDraft draft) {
    Map<String, String> given = Map.of("label", row.field(1), "x", row.field(2), "y", row.field(3));
    draft.describe(lines.node(lines.at(row), 0), row.line(), Attributes.of(given));
  }

  private static void neighbors(TableRow row, WordLines lines, NetworkDraft draft) {
    for (int i = 1; i < row.width(); i++) {
      draft.link(lines.node(lines.at(row), 0), lines.node(row.fields(), i), row.line());
    }
  }

  /** In a network of two modes, the rows are the first's nodes and the columns the second's. */
  private static void matrix(List<TableRow> body, int firstMode, WordLines lines) {
    long columns = (long) lines.nodes() - firstMode;
    long promised = columns * (firstMode > 0 ? firstMode : columns);
    long found = body.stream().mapToLong(TableRow::width).sum();
    if (columns <= 0 || found != promised) {
      throw lines.error(
          "this matrix has "
              + found
              + " entries, where its vertices need "
              + Math.max(0, promised));
    }
    long at = 0;
    for (TableRow row : body) {
      for (String value : lines.at(row)) {
        lines.entry(value, at / columns, firstMode + at % columns);
        at++;
      }
    }
  }
}
