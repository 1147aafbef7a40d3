package io.menger.formats;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells a file's format: from how it starts where that is plain, and else from its extension. */
final class FormatDetection {
  private static final int HEAD_CHARS = 4096;
  private static final Pattern GML =
      Pattern.compile("(?i)(\\w++\\s++(\"[^\"]*+\"|[\\d.]++)\\s++|#.*+\\s++){0,50}graph\\s*+\\[");
  private static final Pattern DOT =
      Pattern.compile(
          "(?i)(strict\\s++)?(di)?graph\\b\\s*+(\"[^\"]*+\"|[^\\s{\",;]++)?\\s*+(\\{|/[/*])");
  private static final Pattern XML =
      Pattern.compile("(?i)<(\\?xml|!|(\\w+:)?(graphml|gexf|graph|html)[\\s>])");
  private static final Pattern JSON =
      Pattern.compile("\\{\\s*+([\"'}/]|\\w++\\s*+:)|\\[\\s*+[\\[{\\]]");
  private static final Pattern PAJEK = Pattern.compile("(?i)\\*(vertices|network)\\s");
  private static final Pattern PROBLEM = Pattern.compile("(?i)p\\s++[a-z]++\\s++\\d++\\s++\\d++.*");
  private static final Pattern UNREAD =
      Pattern.compile(
          "(?i)nodedef>|dl\\s++n\\s*+=|\\(tlp\\s|\\?SNDlib|LEDA\\.GRAPH|Topology: \\(|@nodes\\s");

  private static final Pattern LGL_ROW = Pattern.compile("# \\S++|[^#\\s]\\S*+( [-+.\\deE]++)?");
  private static final int LGL_LINES = 1000;

  private FormatDetection() {}

  static Format of(ReaderInput input) {
    ReadOptions options = input.options();
    if (options.format() != null) {
      return options.format();
    }
    Optional<Format> byName = Format.called(input.extension());
    if (input.text().startsWith(TableReader.MARKER) || !options.columns().isEmpty()) {
      return Format.EDGES;
    }
    if (input.text().regionMatches(true, 0, "%%MatrixMarket", 0, 14)) {
      return Format.MTX;
    }
    return byContent(
            input, byName.isPresent() && byName.get() != Format.EDGES ? byName.get() : null)
        .or(() -> byName)
        .orElseGet(() -> byShape(input));
  }

  private static Format byShape(ReaderInput input) {
    if (input.extension().equals("graph") && isMetis(input.text())) {
      return Format.METIS;
    }
    if (isLgl(input.text())) {
      input.sourceFile().note("read it as LGL. If its '#' lines are comments, give --format edges");
      return Format.LGL;
    }
    return Format.EDGES;
  }

  /** An edge list may have one-word comments too, but they do not name its nodes. */
  private static boolean isLgl(String text) {
    List<String> top = text.lines().limit(LGL_LINES).toList();
    Set<String> firstWords =
        top.stream().map(line -> line.split(" ", 2)[0]).collect(Collectors.toSet());
    return text.startsWith("# ")
        && top.stream().allMatch(line -> LGL_ROW.matcher(line).matches())
        && top.stream()
            .skip(1)
            .anyMatch(line -> line.startsWith("# ") && firstWords.contains(line.substring(2)));
  }

  private static Optional<Format> byContent(ReaderInput input, @Nullable Format byName) {
    TextCursor cursor = new TextCursor(input.text());
    for (cursor.skipBlanksAndComments(); cursor.at("%"); cursor.skipBlanksAndComments()) {
      cursor.takeLine();
    }
    int start = cursor.offset();
    int line = cursor.line();
    String head =
        input.text().substring(start, Math.min(input.text().length(), start + HEAD_CHARS));
    if (UNREAD.matcher(head).lookingAt()) {
      throw input
          .sourceFile()
          .error(
              line,
              "Menger does not read the format that starts "
                  + Names.quote(cursor.takeLine())
                  + ". Export the graph as GraphML, GML or an edge list");
    }
    String first = cursor.takeLine().strip();
    // A line of graph6 may start with a brace or a bracket, so it is tried before JSON.
    if (byName == null && Graph6Reader.recognises(first)) {
      String second = cursor.takeLine().strip();
      if (second.isEmpty() ? cursor.takeLine().isBlank() : Graph6Reader.recognises(second)) {
        return Optional.of(Format.GRAPH6);
      }
    }
    if (byName == Format.GRAPH6) {
      return Optional.empty();
    }
    return Stream.of(
            Map.entry(XML, Format.GRAPHML),
            Map.entry(JSON, Format.JSON),
            Map.entry(GML, Format.GML),
            Map.entry(DOT, Format.DOT),
            Map.entry(PAJEK, Format.PAJEK))
        .filter(sign -> sign.getKey().matcher(head).lookingAt())
        .map(Map.Entry::getValue)
        .findFirst()
        .or(() -> isDimacs(input.text()) ? Optional.of(Format.DIMACS) : Optional.empty());
  }

  private static boolean isDimacs(String text) {
    return text.lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && "cC#%".indexOf(line.charAt(0)) < 0)
        .findFirst()
        .filter(line -> PROBLEM.matcher(line).matches())
        .isPresent();
  }

  /** Other formats are saved as .graph too, so the first row must count the others. */
  private static boolean isMetis(String text) {
    Supplier<Stream<String>> rows = () -> text.lines().filter(line -> !line.startsWith("%"));
    int nodes = Names.count(rows.get().findFirst().orElse("").strip().split("\\s", 2)[0]);
    return nodes > 0
        && rows.get().count() > nodes
        && rows.get().skip(nodes + 1L).allMatch(String::isBlank);
  }
}
