package io.menger.cli.options;

import io.menger.api.BadInputException;
import io.menger.api.internal.Text;
import io.menger.cli.common.Invocation;
import io.menger.cli.common.Terminal;
import io.menger.formats.Network;
import io.menger.formats.TopologyReader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The TOPOLOGY parameter and the options that say how to read it: a picocli mixin. */
public final class TopologyArgument {
  /** The help text of an option that names a topology file to write. */
  public static final String WRITTEN_FORMATS =
      "The file to write: .gml, .graphml, .dot, .json, .edges, .csv or .tsv, with or without .gz.";

  @Parameters(
      index = "0",
      paramLabel = "TOPOLOGY",
      description =
          "A file, - for standard input, or a generator such as regular:n=100,d=5,seed=1.")
  private String spec;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description =
          "The file's format, if it is not detected, such as gml or edges. 'menger list' has all.")
  private @Nullable String format;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The file's encoding, such as windows-1251 or Shift_JIS.")
  private @Nullable String encoding;

  @Option(
      names = "--delimiter",
      paramLabel = "NAME",
      description = "What parts an edge list's fields: space, tab, comma, semicolon or pipe.")
  private @Nullable String delimiter;

  @Option(
      names = "--columns",
      paramLabel = "A,B",
      description =
          "The two columns of an edge list that hold the ends, by name or from 1; with --range, x and y.")
  private @Nullable String columns;

  @Option(
      names = "--range",
      paramLabel = "R",
      description =
          "Link the nodes within R of each other, by their positions; in kilometres if those are degrees.")
  private @Nullable Double range;

  /** Returns whether the links come from a range. */
  public boolean hasRange() {
    return range != null;
  }

  /** Returns the parameter as the user typed it. */
  public String spec() {
    return spec;
  }

  /** Returns the words that give this topology again on a command line, not yet quoted. */
  public List<String> arguments() {
    List<String> words = new ArrayList<>(List.of(spec));
    repeat("--format", format, words);
    repeat("--encoding", encoding, words);
    repeat("--delimiter", delimiter, words);
    repeat("--columns", columns, words);
    repeat("--range", range == null ? null : range.toString(), words);
    return words;
  }

  private static void repeat(String option, @Nullable String value, List<String> words) {
    if (value != null) {
      words.addAll(List.of(option, value));
    }
  }

  /**
   * Reads or generates the network, with any notes on the error stream.
   *
   * @throws BadInputException if it cannot be
   */
  public Network load(Invocation invocation) {
    Terminal terminal = invocation.terminal();
    // The notes wait until reading has succeeded, so that a refused file gets a single message.
    List<String> notes = new ArrayList<>();
    TopologyReader reader = reader(invocation.pluginLoader()).onNote(notes::add);
    Network network =
        spec.equals("-")
            ? reader.read(terminal.in(), "standard input")
            : reader.load(spec, Path.of(""));
    notes.forEach(note -> terminal.note("menger: note: " + note));
    return network;
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw Text.unknown("encoding", name, Charset.availableCharsets().keySet());
    }
  }

  private TopologyReader reader(ClassLoader plugins) {
    TopologyReader reader = new TopologyReader(plugins);
    reader = range == null ? reader : reader.range(range);
    reader = format == null ? reader : reader.format(format);
    reader = encoding == null ? reader : reader.encoding(charset(encoding));
    reader = delimiter == null ? reader : reader.delimiter(delimiter);
    if (columns == null) {
      return reader;
    }
    String[] names = columns.split(",", -1);
    return reader.columns(names[0].strip(), names.length == 2 ? names[1].strip() : "");
  }
}
