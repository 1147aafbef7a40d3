package io.menger.formats.internal;

import io.menger.api.BadInputException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A table of nodes and their positions, which a range links. */
public final class PositionsFormat extends BuiltInFormat {

  static final String ADVICE = "Give --range R to link the nodes within R of each other";

  private static final int HEAD_CHARS = 4096;
  private static final Pattern LONGITUDE =
      Pattern.compile("(longitude|lon|lng|long)(deg|degrees)?");
  private static final Pattern LATITUDE = Pattern.compile("(latitude|lat)(deg|degrees)?");
  private static final String AXIS =
      "(pos|position|coord|coordinate|loc|location)?%s(pos|position|coord|coordinate|loc|location)?(m|km|cm|ft)?";
  private static final Pattern X = Pattern.compile(AXIS.formatted("x") + "|easting");
  private static final Pattern Y = Pattern.compile(AXIS.formatted("y") + "|northing");
  private static final Pattern Z = Pattern.compile(AXIS.formatted("z"));
  private static final Pattern ID =
      Pattern.compile("(node|sensor|mote|station|device)?(id|name|no)?");

  /** Where a table has its positions; a column that it lacks is -1. */
  private record Layout(
      Delimiter delimiter, int firstRow, int id, int x, int y, int z, boolean geographic) {}

  /** Creates the plugin. */
  public PositionsFormat() {
    super("positions", "a table of positions");
  }

  /** Needs an id column or degrees, because a header of only "x y" may also stand above links. */
  @Override
  Certainty certainty(ReaderInput input) {
    return Certainty.LIKELY.when(
        byHeader(input).filter(layout -> layout.id >= 0 || layout.geographic).isPresent());
  }

  private static Optional<Layout> byHeader(ReaderInput input) {
    for (Delimiter delimiter : input.delimiters()) {
      List<TableRow> top;
      try {
        top = new RowScanner(input.text(), delimiter, input.sourceFile()).rows(HEAD_CHARS);
      } catch (BadInputException notSoParted) {
        continue;
      }
      for (int i = 0; i + 1 < top.size() && i < TableHead.MAX_ROWS; i++) {
        Layout layout = layout(top.get(i), delimiter, i + 1, input.options());
        if (layout.x >= 0
            && layout.y >= 0
            && Names.isNumber(top.get(i + 1).field(layout.x))
            && (input.options().byRange() || isNodeTable(top, i, layout))) {
          return Optional.of(layout);
        }
      }
    }
    return Optional.empty();
  }

  /** Returns whether there is one row per node. A table of links may have coordinates too. */
  private static boolean isNodeTable(List<TableRow> top, int header, Layout layout) {
    List<TableRow> rows = top.subList(header + 1, top.size());
    return Columns.named(top.get(header), ReadOptions.NONE).isEmpty()
        && (layout.geographic
            || Math.min(layout.x, layout.y) <= 1
            || top.get(header).fields().stream().map(Columns::key).anyMatch(ID.asMatchPredicate()))
        && (layout.id < 0
            || rows.stream().map(row -> row.field(layout.id)).distinct().count() == rows.size());
  }

  private static Layout layout(
      TableRow header, Delimiter delimiter, int firstRow, ReadOptions options) {
    List<String> keys = header.fields().stream().limit(HEAD_CHARS).map(Columns::key).toList();
    boolean geographic = find(keys, LONGITUDE) >= 0 && find(keys, LATITUDE) >= 0;
    int x = find(keys, geographic ? LONGITUDE : X);
    int y = find(keys, geographic ? LATITUDE : Y);
    if (!options.columns().isEmpty()) {
      Columns given =
          Columns.named(header, options)
              .filter(any -> Columns.numbered(options).isEmpty())
              .orElse(new Columns(-1, -1));
      geographic &= given.source() == x && given.target() == y;
      x = given.source();
      y = given.target();
    }
    int z = options.columns().isEmpty() ? find(keys, Z) : -1;
    int id = find(keys, ID);
    return new Layout(
        delimiter, firstRow, id >= 0 ? id : x > 0 && y > 0 && z != 0 ? 0 : -1, x, y, z, geographic);
  }

  private static int find(List<String> keys, Pattern word) {
    return IntStream.range(0, keys.size())
        .filter(i -> word.matcher(keys.get(i)).matches())
        .findFirst()
        .orElse(-1);
  }

  /** With no header the rows are "x y" or "id x y", unless the user says which columns. */
  private static Layout byWidth(ReaderInput input) {
    Delimiter delimiter = TableReader.delimiter(input);
    List<TableRow> top =
        new RowScanner(input.text(), delimiter, input.sourceFile()).rows(HEAD_CHARS);
    int width = top.isEmpty() ? 0 : top.get(top.size() - 1).width();
    Optional<Columns> given = Columns.numbered(input.options());
    if (given.isEmpty() && (width < 2 || width > 3 || !input.options().columns().isEmpty())) {
      throw input.error("cannot tell which columns hold x and y. Name them, as in --columns 2,3");
    }
    Columns columns = given.orElse(new Columns(width - 2, width - 1));
    int headings =
        (int) top.stream().takeWhile(row -> columns.ends(row).noneMatch(Names::isNumber)).count();
    if (given.isEmpty()
        && width == 3
        && top.stream()
            .skip(headings)
            .map(row -> row.field(0))
            .anyMatch(id -> Names.isNumber(id) && !Names.isDigits(id))) {
      throw input.error(
          "its rows seem to be x, y and z, and only a plane is read. To ignore z, give --columns 1,2");
    }
    return new Layout(
        delimiter,
        headings,
        Math.min(columns.source(), columns.target()) > 0 ? 0 : -1,
        columns.source(),
        columns.target(),
        -1,
        false);
  }

  @Override
  void read(ReaderInput input) {
    if (!input.options().byRange()) {
      throw input.error("this lists positions, not links. " + ADVICE);
    }
    Layout layout = byHeader(input).orElseGet(() -> byWidth(input));
    List<TableRow> rows = input.rows(layout.delimiter);
    for (int i = layout.firstRow; i < rows.size(); i++) {
      TableRow row = rows.get(i);
      if (!Names.isNumber(row.field(layout.x)) || !Names.isNumber(row.field(layout.y))) {
        throw input.error(
            row.line(),
            "expected numbers in columns %s and %s, but the row is %s"
                .formatted(layout.x + 1, layout.y + 1, row.quoted()));
      }
      if (layout.z >= 0 && !row.field(layout.z).equals(rows.get(layout.firstRow).field(layout.z))) {
        throw input.error(
            row.line(),
            "the nodes differ in z, and only a plane is read. To ignore z, name x and y with --columns");
      }
      String id = layout.id < 0 ? Integer.toString(i - layout.firstRow) : row.field(layout.id);
      Attributes at = Attributes.at(row.field(layout.x), row.field(layout.y), layout.geographic);
      input.draft().declare(id, row.line(), at);
    }
  }
}
