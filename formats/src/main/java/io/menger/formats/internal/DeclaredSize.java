package io.menger.formats.internal;

import io.menger.api.BadInputException;
import io.menger.api.internal.Text;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The numbers of nodes and links that an edge list announces, in its first rows or in a comment.
 * Either is -1 if it does not.
 *
 * @param rows how many of the table's rows say so
 */
record DeclaredSize(int nodes, int links, int rows, int line) {
  private static final Pattern IN_WORDS =
      Pattern.compile("(?im)^[#%] *+nodes: *+(\\d{1,9})[,;]?\\s++edges: *+(\\d{1,9})\\b");
  private static final Pattern OF_KONECT =
      Pattern.compile("\\A% ?a?sym\\b.*+\\R% ?(\\d{1,9}) (\\d{1,9}) \\2\\b");
  private static final int HEAD_CHARS = 4096;

  /** In a graph of up to this many nodes, an ordinary link too often looks like a row of counts. */
  private static final int TINY = 4;

  /**
   * Finds them.
   *
   * @param headings the rows above the body
   */
  static Optional<DeclaredSize> of(
      List<TableRow> headings, List<TableRow> body, Columns columns, ReaderInput input) {
    String head = input.text().substring(0, Math.min(input.text().length(), HEAD_CHARS));
    Matcher words = IN_WORDS.matcher(head);
    Matcher konect = OF_KONECT.matcher(head);
    if (words.find()) {
      return Optional.of(
          new DeclaredSize(Names.count(words.group(1)), Names.count(words.group(2)), 0, 1));
    } else if (konect.find()) {
      return Optional.of(
          new DeclaredSize(Names.count(konect.group(2)), Names.count(konect.group(1)), 0, 2));
    }
    List<TableRow> lone =
        headings.stream()
            .filter(row -> row.width() == 1 && Names.count(row.field(0)) >= 0)
            .toList();
    if (body.size() > 2
        && !Names.isNumber(body.get(0).field(0))
        && Names.isDigits(body.get(2).field(0))
        && seemsToHead(body.subList(1, body.size()))) {
      throw input.error(
          body.get(0).line(),
          body.get(0).quoted()
              + " seems to be a title above the numbers of nodes and links. Delete it");
    }
    return lone.isEmpty()
        ? inFirstRow(body, columns, input.sourceFile())
        : inLoneRows(lone, body, columns, input.sourceFile());
  }

  /** Returns whether a table's first row seems to count the others. */
  static boolean seemsToHead(List<TableRow> rows) {
    try {
      return inFirstRow(rows, Columns.FIRST_TWO, new SourceFile("", note -> {})).isPresent();
    } catch (BadInputException inDoubt) {
      return true;
    }
  }

  private static Optional<DeclaredSize> inLoneRows(
      List<TableRow> lone, List<TableRow> body, Columns columns, SourceFile sourceFile) {
    int first = Names.count(lone.get(0).field(0));
    int line = lone.get(0).line();
    if (lone.size() > 1) {
      return Optional.of(new DeclaredSize(first, Names.count(lone.get(1).field(0)), 0, line));
    }
    Set<String> names = columns.namesIn(body);
    if (first == body.size() || first <= names.size() || !areNumberedUpTo(names, first)) {
      // The number counts the links, or only the linked nodes, or is no count at all.
      if (first > body.size() && first > names.size() && first <= 2 * body.size()) {
        return Optional.of(new DeclaredSize(-1, first, 0, line));
      }
      return Optional.empty();
    }
    if (first > body.size()) {
      throw sourceFile.error(
          line,
          first
              + " counts either links, of which some are missing, or nodes, of which some have no link. Write both counts in this row");
    }
    return Optional.of(new DeclaredSize(first, -1, 0, line));
  }

  private static Optional<DeclaredSize> inFirstRow(
      List<TableRow> body, Columns columns, SourceFile sourceFile) {
    if (body.size() < 2 || !columns.equals(Columns.FIRST_TWO)) {
      return Optional.empty();
    }
    TableRow first = body.get(0);
    List<TableRow> rest = body.subList(1, body.size());
    int nodes = Names.count(first.field(0));
    int links = Names.count(first.field(first.width() - 1));
    if (nodes < 2
        || links < 1
        || first.width() < 2
        || first.width() > 3
        || (first.width() == 3 && !first.field(0).equals(first.field(1)))) {
      return Optional.empty();
    }
    Set<String> names = columns.namesIn(rest);
    boolean otherWidth = rest.stream().allMatch(row -> row.width() > first.width());
    boolean wordsBelow = names.stream().noneMatch(Names::isNumber);
    if (nodes < names.size() || !(areNumberedUpTo(names, nodes) || wordsBelow)) {
      return Optional.empty();
    }
    DeclaredSize size = new DeclaredSize(nodes, links, 1, first.line());
    boolean couldBeLink = first.width() == 2 && names.contains(first.field(1)) && !otherWidth;
    if (links != rest.size()) {
      boolean unlikeALink =
          otherWidth
              || wordsBelow
              || first.width() == 3
              || links == nodes
              || links > nodes + (nodes > TINY ? 0 : 1)
              || (names.contains("0") && links > rest.size());
      return unlikeALink
              && (2 * names.size() >= nodes
                  || (links > rest.size() && (names.contains("0") || names.contains("1"))))
              && (nodes > TINY || links >= rest.size())
          ? Optional.of(size)
          : Optional.empty();
    }
    if (couldBeLink
        && nodes == names.size()
        && names.contains("0")
        && !names.contains(first.field(0))) {
      return Optional.of(size);
    }
    if (couldBeLink && nodes > TINY && links != nodes) {
      throw sourceFile.error(
          first.line(),
          first.quoted()
              + " could be a link, or the numbers of nodes and links. Delete it, or give --format edges if it is a link");
    }
    return couldBeLink && links != nodes ? Optional.empty() : Optional.of(size);
  }

  private static boolean areNumberedUpTo(Set<String> names, int most) {
    return names.stream().map(Names::count).allMatch(number -> number >= 0 && number <= most);
  }

  /**
   * Refuses a file that does not list as many links as it announces, each once or from both ends.
   * Then adds the announced nodes that have no link.
   */
  void apply(List<TableRow> body, Columns columns, ReaderInput input) {
    if (links >= 0
        && body.size() != links
        && (body.size() < links || distinct(body, columns) > links)) {
      throw input.error(
          line,
          "it announces %s, and lists %s%s. Mend the count, or take it out"
              .formatted(
                  Text.count(links, "link"),
                  body.size(),
                  body.size() < links ? ": it may be cut short" : ""));
    }
    if (body.isEmpty()) {
      return;
    }
    TableRow last = body.get(body.size() - 1);
    if (last.width() == columns.last() + 1) {
      WordLines.noteIfCut(Names.count(last.field(columns.last())), nodes, input, last.line());
    }
    Set<String> names = columns.namesIn(body);
    if (nodes >= 0 && names.size() > nodes) {
      throw input.error(
          line,
          "it announces " + Text.count(nodes, "node") + ", and its links have " + names.size());
    }
    for (int number = names.contains("0") ? 0 : 1; input.draft().nodeCount() < nodes; number++) {
      input
          .draft()
          .mention(
              Names.isDigits(body.get(0).field(columns.source()))
                  ? Integer.toString(number)
                  : "unlinked " + number,
              line);
    }
    if (names.size() < nodes) {
      input.note(
          line,
          "added "
              + Text.count(nodes - names.size(), "node")
              + " that it announces and no link names");
    }
  }

  private static long distinct(List<TableRow> body, Columns columns) {
    return body.stream().map(row -> columns.ends(row).sorted().toList()).distinct().count();
  }
}
