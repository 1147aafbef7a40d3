package io.menger.formats.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads edge lists, and adjacency lists, which look much the same. */
public final class TableReader {
  /** Opens the edge lists that Menger writes, when their names could be taken for a header. */
  public static final String MARKER = "# Menger edge list ";

  public static final String VERSION = "1";

  private static final Set<String> ARROWS = Set.of("-", "--", "->", "-->", "<->", "<-", "=>", "→");
  private static final Pattern EXCEL_SEPARATOR = Pattern.compile("(?i)\"?sep=([,;|\t])\"?[\r\n]");
  private static final Pattern BIPARTITE = Pattern.compile("% ?bip\\b");
  private static final Pattern RULE = Pattern.compile("[-=:+]{3,}");

  private final ReaderInput input;

  private final NetworkDraft draft;

  private TableReader(ReaderInput input) {
    this.input = input;

    this.draft = input.draft();
  }

  static void readEdges(ReaderInput input) {
    new TableReader(input).edges();
    input.draft().noteOddNames();
  }

  private void edges() {
    if (input.text().startsWith(MARKER)) {
      ownList();
      return;
    }
    Delimiter delimiter = delimiter(input);
    RowScanner scanner = new RowScanner(input.text(), delimiter, input.sourceFile());
    List<TableRow> rows = scanner.rows(Integer.MAX_VALUE);
    // A bare header above quoted names, as Menger writes tables, leaves nothing to guess.
    if (scanner.unquotedFields() == 2
        && input.options().columns().isEmpty()
        && input.text().startsWith("source" + delimiter.symbol() + "target\n\"")) {
      link(rows.subList(1, rows.size()), Columns.FIRST_TWO);
      return;
    }
    tidy(rows);
    if (rows.isEmpty()) {
      return;
    }
    if (!input.isNamedAsLinks() && AdjacencyReader.recognises(rows)) {
      input.note("read it as an adjacency list. If each row is one link, give --format edges");
      AdjacencyReader.read(rows, input);
      return;
    }
    TableHead head = TableHead.of(rows, scanner.comments(), delimiter, input);
    List<TableRow> body = new ArrayList<>(rows.subList(head.rows(), rows.size()));
    head.header().ifPresent(header -> body.removeIf(row -> row.fields().equals(header.fields())));
    dropSummaries(body, head.columns(), head.header().isPresent());
    boolean doubted = !input.options().insistsOnLinks() && !isAsMengerNumbersThem(rows, scanner);
    Optional<DeclaredSize> size =
        doubted
            ? DeclaredSize.of(rows.subList(0, head.rows()), body, head.columns(), input)
            : Optional.empty();
    if (size.isPresent() && size.get().rows() > 0) {
      skip(body, 0);
    }
    if (doubted) {
      new TableChecks(body, head, delimiter, input).check();
    }
    body.addAll(notComments(scanner.comments(), body, head.columns()));
    boolean ofDevices =
        head.header()
            .filter(header -> Columns.ofDevices(header).filter(head.columns()::equals).isPresent())
            .isPresent();
    link(ofDevices ? DeviceTable.links(body, head.columns(), input) : body, head.columns());
    size.ifPresent(declared -> declared.apply(body, head.columns(), input));
    if (head.header().isPresent() && body.stream().anyMatch(TableReader::saysDirected)) {
      draft.markDirected();
    }
  }

  /**
   * Recognises the edge list that Menger writes without a marker: nodes numbered from 0, the links
   * in order, and then a loop for each isolated node.
   */
  private static boolean isAsMengerNumbersThem(List<TableRow> rows, RowScanner scanner) {
    long before = -1;
    for (TableRow row : rows) {
      int low = Names.count(row.field(0));
      int high = Names.count(row.field(1));
      long place = (low == high ? 1L << 62 : 0) | (long) low << 31 | high;
      if (row.width() != 2 || low < 0 || high < low || place <= before) {
        return false;
      }
      before = place;
    }
    return rows.get(0).field(0).equals("0") && scanner.comments().isEmpty();
  }

  static Delimiter delimiter(ReaderInput input) {
    Delimiter given = input.options().delimiter();
    if (given != null) {
      return given;
    }
    Matcher excel = EXCEL_SEPARATOR.matcher(input.text());
    return excel.lookingAt() ? Delimiter.named(excel.group(1)) : DelimiterGuess.of(input);
  }

  private void ownList() {
    String version = new TextCursor(input.text()).takeLine().substring(MARKER.length()).strip();
    if (!version.equals(VERSION)) {
      throw input.error(
          1, "edge lists of version " + Names.quote(version) + " need a newer Menger");
    }
    link(input.rows(Delimiter.SPACE), Columns.FIRST_TWO);
  }

  /** Removes what only draws the table: rules, an empty first column, arrows between the ends. */
  private void tidy(List<TableRow> rows) {
    if (!rows.isEmpty() && EXCEL_SEPARATOR.matcher(input.text()).lookingAt()) {
      rows.remove(0);
    }
    rows.removeIf(
        row ->
            !Names.isDigits(row.field(0))
                && row.fields().stream().allMatch(f -> f.isEmpty() || RULE.matcher(f).matches()));
    if (input.options().columns().isEmpty()
        && rows.stream().allMatch(row -> row.field(0).isEmpty())) {
      rows.replaceAll(row -> row.with(row.from(1)));
    }
    boolean arrows = 2 * rows.stream().filter(TableReader::hasArrow).count() > rows.size();
    for (int i = 0; arrows && i < rows.size(); i++) {
      TableRow row = rows.get(i);
      if (hasArrow(row)) {
        if (row.field(1).contains(">") != row.field(1).contains("<")) {
          draft.markDirected();
        }
        List<String> fields = new ArrayList<>(row.fields());
        fields.remove(1);
        rows.set(i, row.with(fields));
      }
    }
  }

  private static boolean hasArrow(TableRow row) {
    return row.width() > 2 && ARROWS.contains(row.field(1));
  }

  /** Removes a row of units above the links, and a row of totals below them. */
  private void dropSummaries(List<TableRow> body, Columns columns, boolean headed) {
    if (body.size() > 1 && headed && isUnits(body.get(0), columns)) {
      skip(body, 0);
    }
    int last = body.size() - 1;
    if (last > 0
        && body.get(last).fields().stream()
            .anyMatch(f -> Columns.key(f).matches("(grand)?totals?|sum"))
        && TableHead.isApart(body.get(last), columns, body.subList(0, last))) {
      skip(body, last);
    }
  }

  private void skip(List<TableRow> body, int index) {
    TableRow row = body.remove(index);
    input.note(row.line(), "took " + row.quoted() + " for a summary, not a link");
  }

  private static boolean isUnits(TableRow row, Columns columns) {
    return columns.ends(row).allMatch(end -> end.isEmpty() || end.matches("\\[.*]|-"));
  }

  /** A line like "#ops,#dev" is a link, not a comment, if links elsewhere have that node. */
  private List<TableRow> notComments(
      List<TableRow> comments, List<TableRow> body, Columns columns) {
    List<TableRow> marked =
        comments.stream()
            .filter(row -> row.field(0).length() > 1 && columns.areFilledIn(row))
            .toList();
    if (marked.isEmpty()) {
      return marked;
    }
    Set<String> names = columns.namesIn(body);
    boolean markedNames = names.stream().anyMatch(name -> name.startsWith("#"));
    Set<Integer> widths = body.stream().map(TableRow::width).collect(Collectors.toSet());
    List<TableRow> links = new ArrayList<>();
    TableRow doubtful = null;
    for (TableRow row : marked) {
      if (names.contains(row.field(0))) {
        links.add(row);
      } else if (widths.contains(row.width()) && names.contains(row.field(columns.target()))) {
        if (markedNames && !names.contains(row.field(0).substring(1))) {
          links.add(row);
        } else if (doubtful == null) {
          doubtful = row;
        }
      }
    }
    if (doubtful != null) {
      input.note(
          doubtful.line(),
          "took " + doubtful.quoted() + " for a comment. If it is a link, quote its first name");
    }
    return links;
  }

  private void link(List<TableRow> body, Columns columns) {
    // KONECT numbers each side of a bipartite graph from 1.
    boolean sides = BIPARTITE.matcher(input.text()).lookingAt();
    if (sides) {
      input.note(1, "the graph is bipartite, so its nodes are named L1, L2, ... and R1, R2, ...");
    }
    if (input.text().startsWith("% asym") || input.text().startsWith("# Directed graph")) {
      draft.markDirected();
    }
    for (TableRow row : body) {
      if (!columns.areFilledIn(row)) {
        throw input.error(
            row.line(),
            "a link needs a name in columns %s and %s, but the row is %s"
                .formatted(columns.source() + 1, columns.target() + 1, row.quoted()));
      }
      String source = row.field(columns.source());
      String target = row.field(columns.target());
      draft.link(sides ? "L" + source : source, sides ? "R" + target : target, row.line());
    }
  }

  /** Gephi's tables have a column that says "Directed" or "Undirected". */
  private static boolean saysDirected(TableRow row) {
    return row.from(2).stream().anyMatch("directed"::equalsIgnoreCase);
  }
}
