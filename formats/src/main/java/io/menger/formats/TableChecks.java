package io.menger.formats;

import io.menger.api.BadInputException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Stops at tables that would give a graph, but probably not the one that their author meant. */
final class TableChecks {
  private static final String INSIST = " If the first two fields are the ends, give --format edges";

  private final List<TableRow> body;
  private final TableHead head;
  private final Delimiter delimiter;
  private final ReaderInput input;

  TableChecks(List<TableRow> body, TableHead head, Delimiter delimiter, ReaderInput input) {
    this.body = body;
    this.head = head;
    this.delimiter = delimiter;
    this.input = input;
  }

  /** Refuses a square of numbers with an empty diagonal, with or without names along its sides. */
  static void refuseMatrix(List<TableRow> rows, SourceFile sourceFile) {
    int size = rows.size();
    TableRow top = rows.get(0);
    if (size < 3 || rows.get(size - 1).width() > size) {
      return;
    }
    boolean bare =
        IntStream.range(0, size)
            .allMatch(i -> rows.get(i).width() == size && isZero(rows.get(i).field(i)));
    int shift = size - top.width();
    boolean named =
        size > 3
            && (shift == 0 || shift == 1)
            && IntStream.range(1, size)
                .allMatch(i -> rows.get(i).field(0).equals(top.field(i - shift)));
    if (bare || named) {
      throw sourceFile.error(
          top.line(), "this looks like an adjacency matrix. Save it as a list of links." + INSIST);
    }
  }

  private static boolean isZero(String field) {
    return Names.number(field).orElse(1) == 0;
  }

  void check() {
    if (body.isEmpty() || input.options().insistsOnLinks()) {
      return;
    }
    head.header().ifPresentOrElse(this::checkWidths, this::checkExtraFields);
    TableRow first = body.get(0);
    if (head.rows() == 0 && head.header().isEmpty() && body.size() > 2 && isUnlikeTheRest(first)) {
      input
          .sourceFile()
          .note(
              first.line(),
              "took "
                  + first.quoted()
                  + " for a link. If it is a header, name its columns with --columns");
    }
  }

  private boolean isUnlikeTheRest(TableRow first) {
    List<TableRow> rest = body.subList(1, body.size());
    Columns columns = head.columns();
    return !columns.ends(first).allMatch(Names::isNumber)
        && (TableHead.isApart(first, columns, rest)
            || rest.stream().flatMap(columns::ends).allMatch(Names::isNumber));
  }

  /** An unquoted name that holds the delimiter pushes the fields after it along. */
  private void checkWidths(TableRow header) {
    int narrowest = body.stream().mapToInt(row -> fields(row).size()).min().orElse(0);
    for (TableRow row : body) {
      List<String> fields = fields(row);
      if (fields.size() > Math.max(header.width(), narrowest)
          && (header.width() > 2 || !fields.stream().skip(2).allMatch(Names::isNumber))) {
        throw unquoted(row, "has more fields than the header");
      }
    }
  }

  private void checkExtraFields() {
    int width = fields(body.get(0)).size();
    boolean ragged = body.stream().anyMatch(row -> fields(row).size() != width);
    List<TableRow> wordy =
        body.stream().filter(row -> fields(row).size() > 2 && !isValue(row.field(2))).toList();
    if (delimiter == Delimiter.SPACE) {
      for (TableRow row : body) {
        if (row.dictionary() && row.width() > 2) {
          throw unquoted(row, "has more than two names before its attributes");
        }
      }
    }
    if (ragged && !input.isNamedAsLinks() && AdjacencyReader.couldBe(body)) {
      TableRow widest = Collections.max(body, Comparator.comparing(TableRow::width));
      throw input
          .sourceFile()
          .error(
              widest.line(),
              "the row "
                  + widest.quoted()
                  + " could be a link with attributes, or a node with its neighbours."
                  + " Give --format edges or --format adjacency");
    }
    if (wordy.isEmpty()) {
      return;
    }
    TableRow example = wordy.get(0);
    if (ragged && delimiter == Delimiter.SPACE) {
      throw unquoted(example, "has more than two words, and rows differ in length");
    }
    Set<String> names = body.stream().flatMap(head.columns()::ends).collect(Collectors.toSet());
    Optional<TableRow> naming =
        wordy.stream().filter(row -> names.contains(row.field(2))).findFirst();
    if (naming.isPresent()) {
      throw input
          .sourceFile()
          .error(
              naming.get().line(),
              "the third field, "
                  + Names.quote(naming.get().field(2))
                  + ", is a node too, so the ends are in doubt. Give them, as in --columns 1,3, or add a header");
    }
    input
        .sourceFile()
        .note(
            example.line(),
            "took the first two fields for the ends, and ignored "
                + Names.quote(example.field(2))
                + " and its like");
  }

  private static boolean isValue(String field) {
    return Names.isNumber(field)
        || field.isEmpty()
        || field.contains("=")
        || Names.lower(field).matches("nan|-?inf(inity)?|n/?a|null|none");
  }

  /** Returns the fields before any remark. */
  private List<String> fields(TableRow row) {
    for (int i = 2; i < row.width() && delimiter == Delimiter.SPACE; i++) {
      if (row.field(i).startsWith("#")) {
        return row.fields().subList(0, i);
      }
    }
    return row.fields();
  }

  private BadInputException unquoted(TableRow row, String fault) {
    return input
        .sourceFile()
        .error(
            row.line(),
            "the row "
                + row.quoted()
                + " "
                + fault
                + ". Put quotes around names that hold a "
                + delimiter.word()
                + "."
                + INSIST);
  }
}
