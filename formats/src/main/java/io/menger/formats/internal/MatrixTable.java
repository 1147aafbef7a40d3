package io.menger.formats.internal;

import io.menger.api.BadInputException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The part of a table that is an adjacency matrix, or what is left of one.
 *
 * @param names the columns' nodes
 * @param hasRowNames whether each row begins with its node
 */
record MatrixTable(List<String> names, List<TableRow> rows, boolean hasRowNames) {
  private static final int LEAST_NODES = 3;
  private static final int MOST_TITLES = 3;
  private static final int HEAD_CHARS = 20_000;

  /** A square of numbers with this many columns is too wide to be links with attributes. */
  private static final int PLAINLY_SQUARE = 8;

  /**
   * Finds it under any delimiter, below any titles.
   *
   * @param given whether the user says that it is one, so that any square will do
   */
  static Optional<MatrixTable> find(ReaderInput input, boolean given) {
    for (Delimiter delimiter : input.delimiters()) {
      List<TableRow> rows = rowsIfFewEnough(input, delimiter);
      for (int titles = 0; titles <= MOST_TITLES && titles + 1 < rows.size(); titles++) {
        List<TableRow> rest = rows.subList(titles, rows.size());
        Optional<MatrixTable> found = withNames(rest).or(() -> bare(rest, given));
        if (found.isPresent()) {
          return found;
        }
        if (rows.get(titles).width() == rows.get(titles + 1).width()
            && Names.isNumber(rows.get(titles).field(1))) {
          break;
        }
      }
    }
    return Optional.empty();
  }

  /** Returns no rows if they far outnumber the columns, so a long edge list is not scanned. */
  private static List<TableRow> rowsIfFewEnough(ReaderInput input, Delimiter delimiter) {
    try {
      RowScanner scanner = new RowScanner(input.text(), delimiter, input.sourceFile());
      List<TableRow> top = scanner.rows(HEAD_CHARS);
      int width = top.stream().mapToInt(TableRow::width).max().orElse(0);
      long lines =
          input
              .text()
              .lines()
              .filter(line -> !line.isBlank())
              .limit(2L * width + TableHead.MAX_ROWS)
              .count();
      if (width < LEAST_NODES || lines == 2L * width + TableHead.MAX_ROWS) {
        return List.of();
      }
      List<TableRow> rows = input.rows(delimiter);
      rows.replaceAll(row -> row.with(row.fields().stream().map(String::strip).toList()));
      rows.removeIf(
          row ->
              row.field(0).startsWith("sep=")
                  || row.fields().stream().allMatch(field -> field.matches("[-=:+]{3,}|")));
      if (rows.stream().allMatch(row -> row.field(0).isEmpty())) {
        rows.replaceAll(row -> row.with(row.from(1)));
      }
      return rows;
    } catch (BadInputException notSoParted) {
      return List.of();
    }
  }

  private static Optional<MatrixTable> withNames(List<TableRow> all) {
    TableRow top = all.get(0);
    List<TableRow> rows = all.subList(1, all.size());
    List<String> rowNames = rows.stream().map(row -> row.field(0)).toList();
    int width = rows.stream().mapToInt(TableRow::width).max().orElse(0);
    // R and text files leave out the cell above the rows' names.
    boolean corner = width <= top.width() && !rowNames.contains(top.field(0));
    List<String> names = top.from(corner ? 1 : 0);
    boolean shaped =
        names.size() >= LEAST_NODES
            && Set.copyOf(names).size() == names.size()
            && !names.contains("")
            && (corner ? !Names.isNumber(top.field(0)) : width == top.width() + 1);
    if (shaped
        && areEntries(rows, 1)
        && Set.copyOf(rowNames).size() == rows.size()
        && new HashSet<>(names).containsAll(rowNames)) {
      return Optional.of(new MatrixTable(names, rows, true));
    }
    return areEntries(rows, 0)
            && width == top.width()
            && Set.copyOf(top.fields()).size() == width
            && top.fields().stream().noneMatch(MatrixFormat::isEntry)
            && Columns.named(top, ReadOptions.NONE).isEmpty()
            && isPlausible(rows, width)
        ? Optional.of(new MatrixTable(top.fields(), rows, false))
        : Optional.empty();
  }

  private static Optional<MatrixTable> bare(List<TableRow> rows, boolean given) {
    int width = rows.get(0).width();
    List<String> firsts = rows.stream().map(row -> row.field(0)).toList();
    if (firsts.stream().noneMatch(MatrixFormat::isEntry)
        && width == rows.size() + 1
        && areEntries(rows, 1)
        && isPlausible(rows.stream().map(row -> row.with(row.from(1))).toList(), width - 1)) {
      return Optional.of(new MatrixTable(firsts, rows, true));
    }
    return areEntries(rows, 0) && (given || isPlausible(rows, width))
        ? Optional.of(
            new MatrixTable(
                IntStream.range(0, width).mapToObj(Integer::toString).toList(), rows, false))
        : Optional.empty();
  }

  private static boolean areEntries(List<TableRow> rows, int from) {
    return rows.stream().allMatch(row -> row.from(from).stream().allMatch(MatrixFormat::isEntry));
  }

  /**
   * Returns whether these numbers are too regular to be links with weights, or lists of neighbours.
   */
  private static boolean isPlausible(List<TableRow> rows, int width) {
    if (width < LEAST_NODES
        || rows.size() < 2
        || !rows.subList(0, rows.size() - 1).stream().allMatch(row -> row.width() == width)) {
      return false;
    }
    if (rows.stream()
        .flatMap(row -> row.fields().stream())
        .map(MatrixFormat::value)
        .allMatch(value -> value == 0 || value == 1)) {
      return true;
    }
    if (rows.size() > width) {
      return false;
    }
    boolean symmetric =
        IntStream.range(0, rows.size())
            .allMatch(i -> IntStream.range(0, i).allMatch(j -> at(rows, i, j) == at(rows, j, i)));
    boolean hollow = IntStream.range(0, rows.size()).allMatch(i -> at(rows, i, i) == 0);
    return rows.size() >= LEAST_NODES
        && ((hollow && (symmetric || width > LEAST_NODES + 1))
            || (width > LEAST_NODES && symmetric)
            || (width >= PLAINLY_SQUARE && rows.size() >= width - 1));
  }

  private static double at(List<TableRow> rows, int row, int column) {
    return MatrixFormat.value(rows.get(row).field(column));
  }
}
