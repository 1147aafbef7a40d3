package io.menger.formats.internal;

import io.menger.api.BadInputException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Refuses a table whose header does not name a link's ends, unless its rows behave like links. */
record LinkEvidence(
    List<TableRow> body, Optional<TableRow> header, Columns columns, ReaderInput input) {
  private static final int LEAST_ROWS = 3;
  private static final long FRACTIONS_ONE_IN = 10;
  private static final int MESH_ROWS = 50;
  private static final int MESH_SAMPLE = 1000;
  private static final long SELF_LOOPS_ONE_IN = 20;
  private static final int MOST_HEAD_ROWS = 3;
  private static final Set<String> OF_A_NODE =
      Set.of(
          "label",
          "name",
          "hostname",
          "type",
          "ip",
          "site",
          "role",
          "description",
          "group",
          "value");
  private static final Pattern JOINED = Pattern.compile("\\w(<->|<=>|->|=>)\\w");

  void check() {
    if (body.size() < LEAST_ROWS) {
      return;
    }
    refuseMatrix();
    refuseSections();
    Set<String> sources = column(body, columns.source());
    Set<String> targets = column(body, columns.target());
    refuseFractions();
    refuseConstant(sources, targets);
    refuseRowIds(sources, targets);
    refuseNodeTable(sources, targets);
    refuseMesh(sources.size());
    if (sources.stream().allMatch(name -> JOINED.matcher(name).find())) {
      throw atFirstRow(
          Names.quote(body.get(0).field(columns.source()))
              + " seems to be a whole link. Put blanks around its arrow");
    }
  }

  private static Set<String> column(List<TableRow> rows, int column) {
    return rows.stream().map(row -> row.field(column)).collect(Collectors.toSet());
  }

  private static long shared(Set<String> one, Set<String> other) {
    return one.stream().filter(other::contains).count();
  }

  private static boolean areNumbers(Set<String> values) {
    return values.stream().allMatch(Names::isNumber);
  }

  private static boolean differInKind(Set<String> one, Set<String> other) {
    return (areNumbers(one) && other.stream().noneMatch(Names::isNumber))
        || (areNumbers(other) && one.stream().noneMatch(Names::isNumber));
  }

  private static boolean isFraction(String value) {
    return !Names.isDigits(value) && Names.number(value).orElse(0) % 1 != 0;
  }

  private static boolean hasFractions(Set<String> values) {
    return areNumbers(values) && values.stream().anyMatch(LinkEvidence::isFraction);
  }

  private boolean countsUp(List<TableRow> rows) {
    int first = Names.count(rows.get(0).field(columns.source()));
    return (first == 0 || first == 1)
        && IntStream.range(0, rows.size())
            .allMatch(i -> Names.count(rows.get(i).field(columns.source())) == first + i);
  }

  private BadInputException atFirstRow(String cause) {
    return input.error(body.get(0).line(), cause);
  }

  private BadInputException changesShape(int index, String what) {
    return input.error(
        body.get(index).line(),
        "the rows change shape here, so those above seem to be "
            + what
            + ", not links. Keep only the links, or export the graph as GraphML");
  }

  /**
   * Finds a few rows of counts above the links, a second header, or a section that lists the nodes.
   */
  private void refuseSections() {
    int width = body.get(body.size() - 1).width();
    int start = body.size();
    while (start > 0 && body.get(start - 1).width() == width) {
      start--;
    }
    List<TableRow> top = body.subList(0, start);
    String below = Integer.toString(body.size() - start);
    if (start > 0
        && start <= MOST_HEAD_ROWS
        && body.size() - start >= LEAST_ROWS
        && top.stream().allMatch(row -> row.fields().stream().allMatch(Names::isDigits))
        && (top.stream().map(TableRow::width).filter(other -> other != width).distinct().count() > 1
            || (top.get(0).width() != width
                && top.get(0).from(1).contains(below)
                && !column(body.subList(1, body.size()), columns.target()).contains(below)))) {
      throw changesShape(start, "counts");
    }
    Set<String> listed = new HashSet<>();
    int nodes =
        (int) body.stream().takeWhile(row -> listed.add(row.field(columns.source()))).count();
    if (nodes < 2 || nodes == body.size()) {
      return;
    }
    List<TableRow> first = body.subList(0, nodes);
    List<TableRow> rest = body.subList(nodes, body.size());
    Set<String> seconds = column(first, columns.target());
    Set<String> ends = columns.namesIn(rest);
    boolean otherShape =
        first.get(nodes - 1).width() != rest.get(0).width()
            || differInKind(seconds, ends)
            || (hasFractions(seconds) && !hasFractions(ends))
            || (countsUp(first)
                && areNumbers(seconds)
                && first.get(nodes - 1).width() > 2
                && 2 * seconds.stream().filter(x -> Names.count(x) > 4 * nodes).count()
                    > seconds.size());
    if (otherShape
        && 10 * shared(ends, listed) >= 7L * ends.size()
        && 2 * shared(seconds, listed) < seconds.size()) {
      throw changesShape(nodes, "a list of nodes");
    }
  }

  /** Refuses a damaged matrix, which no format claims. Even its "ends" are mostly 0 or 1. */
  private void refuseMatrix() {
    if (body.get(0).width() > LEAST_ROWS
        && column(body, columns.target()).size() > 1
        && areMostlyBits(body.stream().map(row -> row.field(columns.target())).toList())
        && areMostlyBits(body.stream().flatMap(row -> row.from(1).stream()).toList())) {
      throw atFirstRow(
          "this seems to be a matrix, not a list of links. An adjacency matrix must be a square of numbers, with the same names, if any, on its top and left");
    }
  }

  private static boolean areMostlyBits(List<String> cells) {
    return 2 * cells.stream().filter(cell -> cell.equals("0") || cell.equals("1")).count()
        > cells.size();
  }

  /** Refuses ends that are measurements. A name such as 1.2 recurs, and a measurement does not. */
  private void refuseFractions() {
    List<String> fractions =
        body.stream()
            .flatMap(row -> columns.ends(row).filter(LinkEvidence::isFraction).distinct())
            .toList();
    if (FRACTIONS_ONE_IN * fractions.size() >= body.size()
        && Set.copyOf(fractions).size() == fractions.size()) {
      throw figures();
    }
  }

  private BadInputException figures() {
    return atFirstRow(
        "its columns seem to hold coordinates or other figures, not nodes. "
            + PositionsFormat.ADVICE
            + " if they are positions, or --format edges if they are links");
  }

  /**
   * Refuses a column that holds the same tag in every row. The hub of a star does that too, but it
   * looks like the other names, and the next column would not make better ends.
   */
  private void refuseConstant(Set<String> sources, Set<String> targets) {
    if (sources.size() > 1 && targets.size() > 1) {
      return;
    }
    int constant = sources.size() == 1 ? columns.source() : columns.target();
    int other = sources.size() == 1 ? columns.target() : columns.source();
    Set<String> others = sources.size() == 1 ? targets : sources;
    String name = body.get(0).field(constant);
    Set<String> thirds = column(body, columns.last() + 1);
    boolean better =
        thirds.size() > 1
            && (couldBeEnds(other)
                || (constant > 0
                    && !Names.isNumber(name)
                    && !areNumbers(thirds)
                    && !thirds.contains("")));
    if (better
        || differInKind(Set.of(name), others)
        || name.matches("[(\\[].*[^\\d)\\]][)\\]]|\\p{Punct}++")) {
      throw atFirstRow(
          "column %s holds %s in every row, which seems to be a tag and no node. %s"
              .formatted(
                  constant + 1,
                  Names.quote(name),
                  better
                      ? choose(other + 1, columns.last() + 2)
                      : "If it is the hub of a star, give --format edges"));
    }
  }

  /**
   * Returns whether a column and the one after the ends would make links: they share names, as
   * weights would not, and no row is a loop.
   */
  private boolean couldBeEnds(int column) {
    Set<String> firsts = column(body, column);
    Set<String> thirds = column(body, columns.last() + 1);
    return thirds.size() > 1
        && !thirds.contains("")
        && 2 * thirds.size() >= firsts.size()
        && 2 * shared(thirds, firsts) >= Math.min(thirds.size(), firsts.size())
        && SELF_LOOPS_ONE_IN
                * body.stream()
                    .filter(row -> row.field(column).equals(row.field(columns.last() + 1)))
                    .count()
            < body.size();
  }

  private static String choose(int one, int other) {
    return "Give the ends' columns, as in --columns " + one + "," + other;
  }

  /** Refuses row numbers as ends. A ring counts up too, but its second column is one ahead. */
  private void refuseRowIds(Set<String> sources, Set<String> targets) {
    if (sources.size() < body.size() || !couldBeEnds(columns.target())) {
      return;
    }
    boolean ring =
        IntStream.range(1, body.size())
            .allMatch(
                i ->
                    body.get(i - 1)
                        .field(columns.target())
                        .equals(body.get(i).field(columns.source())));
    if (!ring && !hasFractions(targets) && (countsUp(body) || shared(sources, targets) == 0)) {
      throw atFirstRow(
          "column %s seems to number the rows, not to name nodes. %s"
              .formatted(columns.source() + 1, choose(columns.target() + 1, columns.last() + 2)));
    }
  }

  /**
   * Refuses rows of three nodes, such as a mesh's triangles. A weight may equal a node's number by
   * chance, but in a sparse graph that node is seldom a neighbour of the link's ends.
   */
  private void refuseMesh(long nodes) {
    if (header.isPresent()
        || body.size() < MESH_ROWS
        || 20L * body.size() > nodes * nodes
        || !body.stream().allMatch(row -> Names.isDigits(row.field(2)))
        || 2L * column(body, 2).size() < nodes) {
      return;
    }
    List<TableRow> sample = body.subList(0, Math.min(body.size(), MESH_SAMPLE));
    Set<List<String>> sides = new HashSet<>();
    sample.forEach(row -> sides.addAll(List.of(pair(row, 0, 2), pair(row, 1, 2))));
    if (4 * body.stream().map(row -> pair(row, 0, 1)).filter(sides::contains).distinct().count()
        > sample.size()) {
      throw atFirstRow(
          "its third column holds nodes too, so the rows seem to be a mesh's elements or paths, not links. Export the graph as links");
    }
  }

  private static List<String> pair(TableRow row, int one, int other) {
    return Stream.of(row.field(one), row.field(other)).sorted().toList();
  }

  /** Refuses a table of nodes, in which each has one row and the second column names no node. */
  private void refuseNodeTable(Set<String> sources, Set<String> targets) {
    if (targets.size() == 1
        || sources.size() == 1
        || 4 * shared(targets, sources) >= targets.size()) {
      return;
    }
    boolean oneRowEach = sources.size() == body.size();
    boolean numbers =
        areNumbers(targets)
            && (areNumbers(sources) || areNumbers(column(body, columns.last() + 1)));
    boolean unrelated =
        oneRowEach
            && targets.size() == body.size()
            && body.size() > LEAST_ROWS
            && shared(targets, sources) == 0;
    if (hasFractions(targets)
        || (numbers
            && (unrelated || (oneRowEach && (countsUp(body) || differInKind(sources, targets)))))) {
      throw figures();
    }
    if (oneRowEach
        && (differInKind(sources, targets)
            || OF_A_NODE.contains(
                Columns.key(header.orElse(body.get(0)).field(columns.target()))))) {
      throw atFirstRow(
          "this seems to be a table of nodes: each has one row, and column %s names none of them. Give the table of links"
              .formatted(columns.target() + 1));
    }
    if (unrelated
        && body.stream().anyMatch(row -> row.width() > 2 && !Names.isNumber(row.field(2)))) {
      throw atFirstRow(
          "no name stands in two rows, so these do not seem to be links. If they are, give --format edges");
    }
  }
}
