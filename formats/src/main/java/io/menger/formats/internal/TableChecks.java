package io.menger.formats.internal;

import io.menger.api.BadInputException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Refuses tables that would give a graph, but probably not the one that their author meant. */
final class TableChecks {
  private static final int MOST_WIDTHS = 3;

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

  void check() {
    if (body.isEmpty()) {
      return;
    }
    head.header().ifPresent(this::refuseSecondTable);
    if (head.header().filter(Columns::namesEnds).isEmpty()) {
      new LinkEvidence(body, head.header(), head.columns(), input).check();
    }
    head.header().ifPresentOrElse(this::checkWidths, this::checkExtraFields);
    TableRow first = body.get(0);
    if (head.rows() == 0 && head.header().isEmpty() && body.size() > 2 && isUnlikeTheRest(first)) {
      input.note(
          first.line(),
          "took "
              + first.quoted()
              + " for a link. If it is a header, name its columns with --columns");
    }
  }

  private void refuseSecondTable(TableRow header) {
    for (TableRow row : body) {
      if (row.afterGap()
          && row.fields().stream().noneMatch(Names::isNumber)
          && Columns.named(row, input.options()).isPresent()) {
        throw input.error(
            row.line(),
            "another table starts here, with other columns than "
                + header.quoted()
                + ". Give only one");
      }
    }
  }

  private boolean isUnlikeTheRest(TableRow first) {
    List<TableRow> rest = body.subList(1, body.size());
    Columns columns = head.columns();
    return !columns.ends(first).allMatch(Names::isNumber)
        && (TableHead.isApart(first, columns, rest)
            || rest.stream().flatMap(columns::ends).allMatch(Names::isNumber));
  }

  /**
   * Refuses a row wider than the header: an unquoted delimiter in a name has shifted its fields.
   */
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
      throw input.error(
          widest.line(),
          "the row "
              + widest.quoted()
              + " could be a link with attributes, or a node with its neighbours."
              + " Give --format edges or --format adjacency");
    }
    if (wordy.isEmpty()
        && !input.isNamedAsLinks()
        && body.stream().map(row -> fields(row).size()).filter(size -> size > 1).distinct().count()
            > 2
        && body.stream().allMatch(row -> fields(row).stream().allMatch(Names::isDigits))) {
      throw input.error(
          body.get(0).line(),
          "its rows of numbers have many lengths, so they are no links with weights. Give --format, such as adjacency or metis");
    }
    if (wordy.isEmpty()) {
      return;
    }
    TableRow example = wordy.get(0);
    if (ragged && delimiter == Delimiter.SPACE) {
      throw unquoted(example, "has more than two words, and rows differ in length");
    }
    Set<String> names = head.columns().namesIn(body);
    Optional<TableRow> naming =
        wordy.stream().filter(row -> names.contains(row.field(2))).findFirst();
    boolean unjoined =
        body.stream()
            .map(row -> row.field(1))
            .noneMatch(
                body.stream().map(row -> row.field(0)).collect(Collectors.toSet())::contains);
    Set<String> shapes = names.stream().map(TableChecks::shapeOf).collect(Collectors.toSet());
    if (naming.isEmpty()
        && unjoined
        && wordy.stream().allMatch(row -> shapes.contains(shapeOf(row.field(2))))) {
      throw input.error(
          example.line(),
          "the third field, "
              + Names.quote(example.field(2))
              + ", looks like a node too. Give --format adjacency if each row is a node and its neighbours, or else the ends' --columns");
    }
    if (naming.isPresent()) {
      throw input.error(
          naming.get().line(),
          "the third field, "
              + Names.quote(naming.get().field(2))
              + ", is a node too, so the ends are in doubt. Give them, as in --columns 1,3, or give --format adjacency if each row is a node and its neighbours");
    }
    input.note(
        example.line(),
        "took the first two fields for the ends, and ignored "
            + Names.quote(example.field(2))
            + " and its like");
  }

  /** Returns a name's pattern of capitals, small letters and numbers, such as "Aa0" for "Sw12". */
  private static String shapeOf(String name) {
    return name.replaceAll("\\p{Lu}", "A").replaceAll("\\p{Ll}", "a").replaceAll("\\d++", "0");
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

  /** Returns the error for a wide row. It advises quotes only if the rows could be links at all. */
  private BadInputException unquoted(TableRow row, String fault) {
    Map<Integer, Long> widths =
        body.stream()
            .collect(Collectors.groupingBy(one -> fields(one).size(), Collectors.counting()));
    if (widths.containsKey(1)
        || widths.size() > MOST_WIDTHS
        || Collections.max(widths.keySet()) - Collections.min(widths.keySet()) > MOST_WIDTHS) {
      return input.error(
          row.line(),
          "this is no edge list, since its rows have many shapes, such as "
              + row.quoted()
              + "; and no other format knows it");
    }
    return input.error(
        row.line(),
        "the row %s %s. Put quotes around names that hold a %s, or give the ends' --columns if no name does"
            .formatted(row.quoted(), fault, delimiter.word()));
  }
}
