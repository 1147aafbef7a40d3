package io.menger.formats.internal;

import io.menger.api.internal.Text;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What stands above a table's links: titles, a header, or counts.
 *
 * @param rows how many rows that is
 * @param header the row that names the columns
 * @param columns where the links' ends are
 */
record TableHead(int rows, Optional<TableRow> header, Columns columns) {
  static final int MAX_ROWS = 30;

  private static final Set<String> ROW_KEYS =
      Set.of("id", "suid", "index", "no", "edge", "edgeid", "link", "linkid");

  private static final Set<String> LINK_ATTRIBUTES =
      Set.of("type", "weight", "id", "label", "cost", "capacity", "length", "distance");

  static TableHead of(
      List<TableRow> rows, List<TableRow> comments, Delimiter delimiter, ReaderInput input) {
    Optional<Columns> given = Columns.numbered(input.options());
    TableHead head =
        named(rows, delimiter, input)
            .or(() -> commentedOut(rows, comments, input))
            .orElseGet(() -> unnamed(rows, given.orElse(Columns.FIRST_TWO), input));
    return new TableHead(head.rows, head.header, given.orElse(head.columns));
  }

  /** Finds a header by its words. */
  private static Optional<TableHead> named(
      List<TableRow> rows, Delimiter delimiter, ReaderInput input) {
    List<String> wanted = input.options().columns();
    boolean insisted = !wanted.isEmpty() && Columns.numbered(input.options()).isEmpty();
    for (int i = 0; i < Math.min(rows.size(), MAX_ROWS); i++) {
      TableRow row = rows.get(i);
      Optional<Columns> sure = Columns.named(row, input.options());
      Optional<Columns> found = insisted ? sure : sure.or(() -> Columns.paired(row));
      if (found.isEmpty()) {
        continue;
      }
      Columns columns = fit(found.get(), row, rows.subList(i + 1, rows.size()), delimiter);
      List<String> words = found.get().ends(row).toList();
      Set<String> alike =
          rows.stream()
              .filter(other -> !other.fields().equals(row.fields()))
              .flatMap(columns::ends)
              .filter(
                  name -> words.contains(name) || (sure.isEmpty() && isSibling(name, words.get(0))))
              .collect(Collectors.toSet());
      // Words that recur as nodes are a link, as "source sink" may be in a flow network.
      boolean isLink =
          alike.size() >= (sure.isPresent() ? 2 : 1)
              || rows.subList(0, i).stream().anyMatch(above -> isLinkOf(above, columns, rows));
      if (insisted || !isLink) {
        if (i > 0 || sure.isEmpty() || !alike.isEmpty()) {
          noteHeading(row, i, input.sourceFile());
        }
        return Optional.of(new TableHead(i + 1, Optional.of(row), columns));
      }
    }
    if (insisted) {
      throw input.error("no row near the top has the columns " + String.join(" and ", wanted));
    }
    if (wanted.isEmpty() && lacksAnEnd(rows.get(0), rows)) {
      throw input.error(
          "its header "
              + rows.get(0).quoted()
              + " names only one end of a link. Add the other column, or choose two with --columns");
    }
    return Optional.empty();
  }

  /** Without its target column, a Gephi table would link every node to one named "Undirected". */
  private static boolean lacksAnEnd(TableRow top, List<TableRow> rows) {
    List<String> words = Columns.FIRST_TWO.ends(top).toList();
    List<String> keys = words.stream().map(Columns::key).toList();
    return (Columns.lacksOwnDevice(top)
            || ((keys.contains("source") || keys.contains("target"))
                && keys.stream().anyMatch(LINK_ATTRIBUTES::contains)))
        && others(top, rows).flatMap(Columns.FIRST_TWO::ends).noneMatch(words::contains);
  }

  private static void noteHeading(TableRow last, int above, SourceFile sourceFile) {
    String more = above > 0 ? " and " + Text.count(above, "row") + " above it" : "";
    sourceFile.note(last.line(), "took " + last.quoted() + more + " for a heading, not a link");
  }

  /** Returns whether a row's two ends differ, and other rows have each of them. */
  private static boolean isLinkOf(TableRow row, Columns columns, List<TableRow> rows) {
    return columns.areFilledIn(row)
        && columns
                .ends(row)
                .distinct()
                .filter(end -> others(row, rows).flatMap(columns::ends).anyMatch(end::equals))
                .count()
            == 2;
  }

  private static Stream<TableRow> others(TableRow row, List<TableRow> rows) {
    return rows.stream().filter(other -> other.line() != row.line());
  }

  /** Returns whether a name and a word differ only in the last character, as host3 and host1 do. */
  private static boolean isSibling(String name, String word) {
    int last = word.length() - 1;
    return last > 0
        && name.length() == word.length()
        && name.startsWith(word.substring(0, last))
        && Character.getType(name.charAt(last)) == Character.getType(word.charAt(last));
  }

  private static Columns fit(
      Columns columns, TableRow header, List<TableRow> below, Delimiter delimiter) {
    // R writes row numbers, and no name above them.
    if (below.size() > 2
        && IntStream.range(0, below.size())
            .allMatch(
                i ->
                    below.get(i).width() == header.width() + 1
                        && Names.count(below.get(i).field(0)) == i + 1)) {
      return columns.shifted();
    }
    // Split at spaces, "Source node Target node" has more words than the table has columns.
    boolean wordy =
        delimiter == Delimiter.SPACE
            && below.stream().allMatch(row -> row.width() < header.width());
    return wordy && columns.source() == 0 ? Columns.FIRST_TWO : columns;
  }

  /** Finds a header in the comment just above the links, as numpy writes it. */
  private static Optional<TableHead> commentedOut(
      List<TableRow> rows, List<TableRow> comments, ReaderInput input) {
    TableRow first = rows.get(0);
    return comments.stream()
        .filter(comment -> comment.line() == first.line() - 1)
        .map(
            comment ->
                Columns.key(comment.field(0)).isEmpty() ? comment.with(comment.from(1)) : comment)
        .filter(comment -> comment.width() == first.width())
        .flatMap(
            comment ->
                Columns.named(comment, input.options())
                    .map(columns -> new TableHead(0, Optional.of(comment), columns))
                    .stream())
        .findFirst();
  }

  /** Finds the rows at the top that name no node and are not shaped like the links below. */
  private static TableHead unnamed(List<TableRow> rows, Columns columns, ReaderInput input) {
    int count = 0;
    for (int top = Math.min(MAX_ROWS, rows.size() - 1); top > 0 && count == 0; top--) {
      TableRow first = rows.get(top);
      if (standsOut(rows.get(top - 1), columns, rows.subList(top, rows.size()))
          && rows.subList(0, top - 1).stream()
              .allMatch(row -> isTitle(row, first, columns, rows))) {
        count = top;
      }
    }
    if (count == 0) {
      return new TableHead(0, Optional.empty(), columns);
    }
    TableRow last = rows.get(count - 1);
    noteHeading(last, count - 1, input.sourceFile());
    TableRow first = rows.get(count);
    if (last.width() != first.width() || first.afterGap() || last.width() < 2) {
      return new TableHead(count, Optional.empty(), columns);
    }
    if (last.field(0).isEmpty() && last.width() > 2) {
      return new TableHead(count, Optional.of(last), columns.shifted());
    }
    if (ROW_KEYS.contains(Columns.key(last.field(0))) && !input.options().insistsOnLinks()) {
      throw input.error(
          last.line(),
          "cannot tell which columns hold a link's ends. Name them, as in --columns from,to");
    }
    return new TableHead(count, Optional.of(last), columns);
  }

  private static boolean isTitle(
      TableRow row, TableRow firstLink, Columns columns, List<TableRow> rows) {
    return !row.fields().stream().allMatch(Names::isNumber)
        && (row.width() == firstLink.width()
            ? isApart(row, columns, rows)
            : !isLinkOf(row, columns, rows));
  }

  /** Returns whether none of a row's ends is an end in any other of the rows. */
  static boolean isApart(TableRow row, Columns columns, List<TableRow> rows) {
    List<String> ends = columns.ends(row).filter(end -> !end.isEmpty()).toList();
    return others(row, rows).flatMap(columns::ends).noneMatch(ends::contains);
  }

  /**
   * Returns whether a row is the last of a heading. The signs are another width, a blank line below
   * it, and a word above numbers. One sign is enough if the row names no node, and otherwise two
   * are needed.
   */
  private static boolean standsOut(TableRow row, Columns columns, List<TableRow> below) {
    TableRow next = below.get(0);
    if (row.fields().stream().allMatch(Names::isNumber)) {
      return row.width() == 1 && below.stream().allMatch(other -> other.width() > 1);
    }
    if (!columns.areFilledIn(row)) {
      // pandas leaves the cell above its row numbers empty.
      return (row.line() == 1 && row.field(0).isEmpty())
          || (columns.areFilledIn(next) && isApart(row, columns, below));
    }
    boolean otherWidth =
        row.width() != next.width()
            && below.stream().allMatch(other -> other.width() == next.width());
    boolean setOff = next.afterGap() && below.stream().skip(1).noneMatch(TableRow::afterGap);
    boolean wordAboveFigures =
        IntStream.range(0, Math.min(row.width(), next.width()))
            .anyMatch(
                i ->
                    !isFigure(row.field(i))
                        && !row.field(i).isEmpty()
                        && below.stream().allMatch(other -> isFigure(other.field(i))));
    long signs = Stream.of(otherWidth, setOff, wordAboveFigures).filter(sign -> sign).count();
    if (below.size() == 1 && !wordAboveFigures) {
      return false;
    }
    return signs > 1 ? !isLinkOf(row, columns, below) : signs == 1 && isApart(row, columns, below);
  }

  /** Numbers, and things made of them such as addresses. */
  private static boolean isFigure(String field) {
    return Names.isNumber(field)
        || (!field.isEmpty() && field.chars().noneMatch(Character::isLetter));
  }
}
