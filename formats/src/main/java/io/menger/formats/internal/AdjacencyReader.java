package io.menger.formats.internal;

import io.menger.api.BadInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads rows of a node and its neighbours. */
final class AdjacencyReader {
  private AdjacencyReader() {}

  static void read(List<TableRow> scanned, ReaderInput input) {
    // "a: b, c" mixes two delimiters, and is split again whichever was guessed.
    boolean colons = hasColons(scanned);
    List<TableRow> rows = colons ? splitAtColons(input) : scanned;
    if (isMultiline(rows)) {
      readMultiline(rows, input.draft());
      return;
    }
    Set<List<String>> listed = new HashSet<>();
    for (TableRow row : rows) {
      input.draft().mention(row.field(0), row.line());
      for (String neighbor : row.from(1)) {
        // This format may list a link from both ends, so the second listing is not a parallel link.
        if (!neighbor.isEmpty() && !listed.remove(List.of(neighbor, row.field(0)))) {
          listed.add(List.of(row.field(0), neighbor));
          input.draft().link(row.field(0), neighbor, row.line());
        }
      }
    }
  }

  private static boolean hasColons(List<TableRow> rows) {
    return rows.stream()
        .allMatch(
            row -> {
              String first = row.field(0);
              boolean opens =
                  first.contains(": ")
                      || (first.endsWith(":") && !first.endsWith("::"))
                      || row.field(1).equals(":");
              return opens && row.from(1).stream().noneMatch(other -> other.contains(": "));
            });
  }

  private static List<TableRow> splitAtColons(ReaderInput input) {
    List<TableRow> rows = new ArrayList<>();
    Pattern colon = Pattern.compile(":(\\s|$)");
    TextCursor cursor = new TextCursor(input.text());
    Delimiter delimiter = input.text().contains(",") ? Delimiter.COMMA : Delimiter.SPACE;
    while (!cursor.atEnd()) {
      int line = cursor.line();
      String[] halves = colon.split(cursor.takeLine().strip(), 2);
      if (halves.length == 2 && !halves[0].matches("(#|%|//).*")) {
        List<String> fields = new ArrayList<>(List.of(halves[0].strip()));
        String neighbors = halves[1].strip().replaceAll("^\\[(.*)]$", "$1");

        try {
          new RowScanner(neighbors, delimiter, input.sourceFile())
              .rows(1)
              .forEach(row -> fields.addAll(row.fields()));
        } catch (BadInputException e) {
          throw input.error(line, "a quote is not closed");
        }
        rows.add(new TableRow(line, fields, false, false));
      }
    }
    return rows;
  }

  /** Recognises networkx's form with a row for a node and its degree, then one per neighbour. */
  private static boolean isMultiline(List<TableRow> rows) {
    long at = 0;
    while (at < rows.size()) {
      TableRow row = rows.get((int) at);
      int degree = Names.count(row.field(1));
      if (degree < 0 || row.width() != 2 || at + degree >= rows.size()) {
        return false;
      }
      if (!rows.subList((int) at + 1, (int) at + 1 + degree).stream()
          .allMatch(next -> next.field(1).startsWith("{"))) {
        return false;
      }
      at += degree + 1L;
    }
    return rows.stream().anyMatch(row -> row.field(1).startsWith("{"));
  }

  private static void readMultiline(List<TableRow> rows, NetworkDraft draft) {
    String node = "";
    for (TableRow row : rows) {
      if (row.field(1).startsWith("{")) {
        draft.link(node, row.field(0), row.line());
      } else {
        node = row.field(0);
        draft.mention(node, row.line());
      }
    }
  }

  /** Returns whether these rows can hardly be anything but an adjacency list. */
  static boolean recognises(List<TableRow> rows) {
    if (hasColons(rows) || isMultiline(rows)) {
      return true;
    }
    Map<String, TableRow> byNode = byNode(rows);
    if (byNode.isEmpty()
        || !rows.stream().allMatch(row -> row.from(1).stream().allMatch(byNode::containsKey))) {
      return false;
    }
    if (rows.stream().allMatch(row -> row.width() <= 2)) {
      // Only a path's last node has a row of one field. Any other such row is a title or a mistake.
      TableRow last = rows.get(rows.size() - 1);
      return last.width() == 1 && rows.stream().anyMatch(row -> row.field(1).equals(last.field(0)));
    }
    if (rows.stream().anyMatch(row -> row.width() == 1)) {
      return true;
    }
    // These rows could be weighted links, unless every link is listed from both ends.
    Set<List<String>> listed = new HashSet<>();
    rows.forEach(row -> row.from(1).forEach(other -> listed.add(List.of(row.field(0), other))));
    return listed.stream().allMatch(link -> listed.contains(List.of(link.get(1), link.get(0))));
  }

  /** Returns whether no node has two rows, and some row's further fields are nodes. */
  static boolean couldBe(List<TableRow> rows) {
    if (byNode(rows).isEmpty()) {
      return false;
    }
    Set<String> names = Columns.FIRST_TWO.namesIn(rows);
    return rows.stream().anyMatch(row -> row.from(2).stream().anyMatch(names::contains));
  }

  /** Returns nothing unless each row has its own node, and names no node twice. */
  private static Map<String, TableRow> byNode(List<TableRow> rows) {
    Map<String, TableRow> byNode = new HashMap<>();
    for (TableRow row : rows) {
      if (byNode.put(row.field(0), row) != null || Set.copyOf(row.fields()).size() < row.width()) {
        return Map.of();
      }
    }
    return byNode;
  }
}
