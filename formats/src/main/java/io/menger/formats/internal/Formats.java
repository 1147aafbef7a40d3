package io.menger.formats.internal;

import io.menger.api.BadInputException;
import io.menger.api.internal.Text;
import io.menger.formats.spi.TopologyFormat;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The formats that a class loader provides, and the choice of the one that reads a file. */
public record Formats(List<TopologyFormat> all) {
  private static final Pattern FENCED = Pattern.compile("\\A\\s*+```[^\r\n]*+");
  private static final Pattern TITLE = Pattern.compile("\\p{L}.*+");
  private static final Pattern PACKING = Pattern.compile("(\\.(gz|bz2|xz|zip))+$");
  private static final Pattern EXTENSION = Pattern.compile("\\.([^./\\\\]+)$");

  /** Loads the built-in formats and a loader's, by name. */
  public static Formats load(@Nullable ClassLoader loader) {
    SortedMap<String, TopologyFormat> byName = new TreeMap<>();
    try {
      for (ClassLoader source : Arrays.asList(Formats.class.getClassLoader(), loader)) {
        for (TopologyFormat format : ServiceLoader.load(TopologyFormat.class, source)) {
          TopologyFormat rival = byName.put(format.name(), format);
          if (rival != null && rival.getClass() != format.getClass()) {
            throw new BadInputException(
                "two format plugins are named '%s': %s and %s. Rename one or leave it out."
                    .formatted(
                        format.name(), rival.getClass().getName(), format.getClass().getName()));
          }
        }
      }
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new BadInputException(
          "cannot load a format plugin: " + e.getMessage() + ". Mend its jar or leave it out.", e);
    }
    return new Formats(List.copyOf(byName.values()));
  }

  /** Returns the last part of a file's name, in lower case, not counting that of a compression. */
  public static String extension(String file) {
    Matcher last = EXTENSION.matcher(PACKING.matcher(Names.lower(file)).replaceFirst(""));
    return last.find() ? last.group(1) : "";
  }

  /** Returns the format with this name or extension. */
  public TopologyFormat named(String name) {
    return owner(Names.lower(name))
        .orElseThrow(
            () -> Text.unknown("format", name, all.stream().map(TopologyFormat::name).toList()));
  }

  private Optional<TopologyFormat> owner(String word) {
    return all.stream()
        .filter(format -> format.name().equals(word) || format.extensions().contains(word))
        .findFirst();
  }

  /** Reads a stream to its end. */
  public NetworkDraft.Parts read(InputStream in, ReadOptions options, SourceFile sourceFile)
      throws IOException {
    Unpacking.Content content = Unpacking.read(in, sourceFile);
    String text =
        content.isWorkbook()
            ? Workbook.textOf(content.bytes(), options, sourceFile)
            : unfenced(TextDecoding.read(content.bytes(), options.encoding(), sourceFile));
    if (text.isBlank()) {
      throw sourceFile.error("it is empty");
    }
    ReaderInput input =
        ReaderInput.of(
            text,
            extension(content.name()),
            content.isWorkbook() ? options.partedBy(Delimiter.TAB) : options,
            sourceFile);
    TopologyFormat format = options.format() != null ? options.format() : detect(input);
    format.read(input, input.draft());
    return input.draft().finish(format.description(), options.byRange());
  }

  private TopologyFormat detect(ReaderInput input) {
    TopologyFormat table = input.options().byRange() ? new PositionsFormat() : new EdgeListFormat();
    if (input.text().startsWith(TableReader.MARKER) || !input.options().columns().isEmpty()) {
      return table;
    }
    Optional<TopologyFormat> byName =
        owner(input.extension()).filter(format -> !(format instanceof EdgeListFormat));
    List<TopologyFormat> surest = surest(input);
    if (surest.isEmpty()) {
      ForeignFormats.refuse(input);
      refuseTitled(input);
    }
    if (surest.isEmpty() || byName.filter(surest::contains).isPresent()) {
      return byName.orElse(table);
    }
    if (surest.size() > 1) {
      throw input.error(
          "it could be %s or %s. Give --format %s or --format %s"
              .formatted(
                  surest.get(0).description(),
                  surest.get(1).description(),
                  surest.get(0).name(),
                  surest.get(1).name()));
    }
    return surest.get(0);
  }

  private List<TopologyFormat> surest(ReaderInput input) {
    Map<TopologyFormat.Certainty, List<TopologyFormat>> claims =
        all.stream().collect(Collectors.groupingBy(format -> format.recognize(input)));
    return claims.getOrDefault(
        TopologyFormat.Certainty.SURE,
        claims.getOrDefault(TopologyFormat.Certainty.LIKELY, List.of()));
  }

  /** Refuses a known format below a title. The title hides its mark, so it could pass for links. */
  private void refuseTitled(ReaderInput input) {
    TextCursor cursor = new TextCursor(input.text());
    cursor.skipWhile(TextCursor::isBlank);
    int line = cursor.line();
    String title = cursor.takeLine();
    if (!TITLE.matcher(title).matches()) {
      return;
    }
    String below = input.text().substring(cursor.offset());
    for (TopologyFormat format :
        surest(ReaderInput.of(below, input.extension(), input.options(), input.sourceFile()))) {
      if (!(format instanceof Graph6Format || format instanceof MatrixFormat)) {
        throw input.error(
            line,
            "what follows this line seems to be "
                + format.description()
                + ". If the line is a title, delete it");
      }
    }
  }

  /** Text copied from a README may still have its code fence. Lines keep their numbers. */
  private static String unfenced(String text) {
    Matcher opening = FENCED.matcher(text);
    if (!opening.lookingAt()
        || !text.stripTrailing().endsWith("```")
        || text.lastIndexOf("```") < opening.end()) {
      return text;
    }
    return text.substring(opening.end(), text.lastIndexOf("```"));
  }
}
