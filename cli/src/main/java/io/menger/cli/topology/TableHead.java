package io.menger.cli.topology;

import io.menger.core.internal.Text;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * What stands above a table's links: titles, a header, or counts.
 *
 * @param rows how many rows that is
 * @param header the row that names the columns
 * @param columns where the links' ends are
 */
record TableHead(int rows, Optional<Row> header, Columns columns) {
  static final int MAX_ROWS = 30;

  private static final Set<String> ROW_KEYS =
      Set.of("id", "suid", "index", "no", "edge", "edgeid", "link", "linkid");

  static TableHead of(List<Row> rows, List<Row> comments, Input input) {
    Optional<Columns> given = Columns.numbered(input.hints());
    TableHead head =
        named(rows, input)
            .or(() -> commentedOut(rows, comments, input))
            .orElseGet(() -> unnamed(rows, given.orElse(Columns.FIRST_TWO), input));
    return new TableHead(head.rows, head.header, given.orElse(head.columns));
  }

  /** Finds a header by its words. Words that recur as nodes are a link, as in a flow network. */
  private static Optional<TableHead> named(List<Row> rows, Input input) {
    for (int i = 0; i < Math.min(rows.size(), MAX_ROWS); i++) {
      Row row = rows.get(i);
      Optional<Columns> sure = Columns.named(row, input.hints());
      Optional<Columns> found = sure.or(() -> Columns.paired(row));
      if (found.isEmpty()) {
        continue;
      }
      List<Row> above = rows.subList(0, i);
      List<Row> below = rows.subList(i + 1, rows.size());
      Columns columns = fit(found.get(), row, below);
      List<String> words = found.get().ends(row).toList();
      boolean insisted = sure.isPresent() && !input.hints().columns().isEmpty();
      boolean linksAbove = above.stream().anyMatch(title -> recurs(title, columns, below));
      boolean wordsRecur =
          below.stream()
              .filter(other -> !other.fields().equals(row.fields()))
              .flatMap(columns::ends)
              .anyMatch(name -> words.contains(name) || (sure.isEmpty() && isSibling(name, words)));
      if (insisted || (!wordsRecur && (!linksAbove || (sure.isPresent() && row.afterGap())))) {
        if (i > 0) {
          input.origin().note(row.line(), "skipped " + Text.count(i, "row") + " above this header");
        }
        return Optional.of(new TableHead(i + 1, Optional.of(row), columns));
      }
    }
    if (!input.hints().columns().isEmpty() && Columns.numbered(input.hints()).isEmpty()) {
      throw input
          .origin()
          .error(
              "no row near the top has the columns "
                  + String.join(" and ", input.hints().columns()));
    }
    return Optional.empty();
  }

  private static boolean recurs(Row row, Columns columns, List<Row> others) {
    if (!columns.areFilledIn(row)) {
      return false;
    }
    return columns
        .ends(row)
        .allMatch(end -> others.stream().flatMap(columns::ends).anyMatch(end::equals));
  }

  /** Returns whether a name is of a kind with the words, as host3 is with host1, and w with u. */
  private static boolean isSibling(String name, List<String> words) {
    String word = words.get(0);
    return name.length() == word.length()
        && !Names.isNumber(name)
        && name.startsWith(word.substring(0, word.length() - 1));
  }

  private static Columns fit(Columns columns, Row header, List<Row> below) {
    if (below.isEmpty()) {
      return columns;
    }
    // R writes row numbers, and no name above them.
    if (IntStream.range(0, below.size())
            .allMatch(
                i ->
                    below.get(i).width() == header.width() + 1
                        && Names.count(below.get(i).field(0)) == i + 1)
        && below.size() > 2) {
      return columns.shifted();
    }
    // "Source node  Target node" above rows of two fields.
    boolean tooWide = columns.last() >= 2 && below.stream().allMatch(row -> row.width() == 2);
    return tooWide && columns.source() == 0 ? Columns.FIRST_TWO : columns;
  }

  /** Finds a header in the comment just above the links, as numpy writes it. */
  private static Optional<TableHead> commentedOut(List<Row> rows, List<Row> comments, Input input) {
    Row first = rows.get(0);
    return comments.stream()
        .filter(comment -> comment.line() == first.line() - 1)
        .map(
            comment ->
                Columns.key(comment.field(0)).isEmpty() ? comment.with(comment.from(1)) : comment)
        .filter(comment -> comment.width() == first.width())
        .flatMap(
            comment ->
                Columns.named(comment, input.hints())
                    .map(columns -> new TableHead(0, Optional.of(comment), columns))
                    .stream())
        .findFirst();
  }

  /** Finds the rows at the top that name no node and are not shaped like the links below. */
  private static TableHead unnamed(List<Row> rows, Columns columns, Input input) {
    int count = 0;
    for (int top = Math.min(MAX_ROWS, rows.size() - 1); top > 0 && count == 0; top--) {
      List<Row> below = rows.subList(top, rows.size());
      if (standsOut(rows.get(top - 1), columns, below)
          && rows.subList(0, top - 1).stream().allMatch(row -> isTitle(row, columns, below))) {
        count = top;
      }
    }
    if (count == 0) {
      return new TableHead(0, Optional.empty(), columns);
    }
    Row last = rows.get(count - 1);
    input
        .origin()
        .note(
            last.line(),
            "took "
                + last.quoted()
                + (count > 1 ? " and the rows above it" : "")
                + " for a heading, not a link");
    Row first = rows.get(count);
    if (last.width() != first.width() || first.afterGap() || last.width() < 2) {
      return new TableHead(count, Optional.empty(), columns);
    }
    if (last.field(0).isEmpty() && last.width() > 2) {
      return new TableHead(count, Optional.of(last), columns.shifted());
    }
    if (ROW_KEYS.contains(Columns.key(last.field(0))) && !input.hints().insistsOnLinks()) {
      throw input
          .origin()
          .error(
              last.line(),
              "cannot tell which columns hold a link's ends. Name them, as in --columns from,to");
    }
    return new TableHead(count, Optional.of(last), columns);
  }

  private static boolean isTitle(Row row, Columns columns, List<Row> below) {
    return !row.fields().stream().allMatch(Names::isNumber) && isApart(row, columns, below);
  }

  /** Returns whether none of a row's ends is an end in the other rows. */
  static boolean isApart(Row row, Columns columns, List<Row> others) {
    List<String> ends = columns.ends(row).filter(end -> !end.isEmpty()).toList();
    return others.stream().flatMap(columns::ends).noneMatch(ends::contains);
  }

  private static boolean standsOut(Row row, Columns columns, List<Row> below) {
    if (row.fields().stream().allMatch(Names::isNumber)) {
      return row.width() == 1 && below.stream().allMatch(other -> other.width() > 1);
    }
    int width = below.get(0).width();
    boolean odd =
        !columns.areFilledIn(row)
            ? columns.areFilledIn(below.get(0))
            : below.size() > 1
                && ((row.width() != width
                        && below.stream().allMatch(other -> other.width() == width))
                    || (below.get(0).afterGap()
                        && below.stream().skip(1).noneMatch(Row::afterGap)));
    boolean wordAboveNumbers =
        IntStream.range(0, Math.min(row.width(), width))
            .anyMatch(
                i ->
                    row.field(i).chars().anyMatch(Character::isLetter)
                        && !Names.isNumber(row.field(i))
                        && below.stream().allMatch(other -> isFigure(other.field(i))));
    return (odd || wordAboveNumbers) && isApart(row, columns, below);
  }

  /** Numbers, and things made of them such as addresses. */
  private static boolean isFigure(String field) {
    return Names.isNumber(field)
        || (!field.isEmpty() && field.chars().noneMatch(Character::isLetter));
  }
}
