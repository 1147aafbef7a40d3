package io.menger.formats;

import io.menger.api.BadInputException;
import io.menger.core.generator.Generators;
import io.menger.support.FileErrors;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads topology files, and finds out their format and encoding unless it is told. Immutable.
 *
 * <pre>{@code
 * Network network = new TopologyReader().read(Path.of("germany50.gml"));
 * }</pre>
 *
 * <p>Every method throws a {@link BadInputException} that names the cause, and the file and line if
 * there are any.
 */
public final class TopologyReader {
  private static final Pattern FENCED = Pattern.compile("\\A\\s*+```[^\r\n]*+");

  private final ReadOptions options;
  private final Consumer<String> notes;

  /** Creates a reader that is told nothing of its files. */
  public TopologyReader() {
    this(ReadOptions.NONE, note -> {});
  }

  TopologyReader(ReadOptions options, Consumer<String> notes) {
    this.options = options;
    this.notes = notes;
  }

  private TopologyReader with(ReadOptions changed) {
    return new TopologyReader(changed, notes);
  }

  /** Returns a reader for the format with this name or extension, such as {@code gml}. */
  public TopologyReader format(String name) {
    return with(
        new ReadOptions(
            Format.named(name), options.encoding(), options.delimiter(), options.columns()));
  }

  /** Returns a reader for text in this encoding. */
  public TopologyReader encoding(Charset charset) {
    return with(new ReadOptions(options.format(), charset, options.delimiter(), options.columns()));
  }

  /**
   * Returns a reader for fields parted by a space, tab, comma, semicolon or pipe: its name, or
   * itself.
   */
  public TopologyReader delimiter(String name) {
    return with(
        new ReadOptions(
            options.format(), options.encoding(), Delimiter.named(name), options.columns()));
  }

  /** Returns a reader that takes a link's ends from two columns, given by name or from 1. */
  public TopologyReader columns(String one, String other) {
    if (one.isEmpty() || other.isEmpty() || one.equals(other)) {
      throw new BadInputException("--columns takes two different columns, as in from,to or 2,3");
    }
    return with(
        new ReadOptions(
            options.format(), options.encoding(), options.delimiter(), List.of(one, other)));
  }

  /** Returns a reader that passes on its remarks, such as that it dropped a repeated link. */
  public TopologyReader onNote(Consumer<String> listener) {
    return new TopologyReader(options, listener);
  }

  /**
   * Returns the network of a file, or else of a generator such as {@code harary:n=20,d=5}.
   *
   * @param base the folder that a relative path starts from
   */
  public Network load(String fileOrGenerator, Path base) {
    return Generators.isSpec(fileOrGenerator) && !isFile(base, fileOrGenerator)
        ? Network.of(Generators.generate(fileOrGenerator))
        : read(base.resolve(FileErrors.path(fileOrGenerator)), fileOrGenerator);
  }

  /** Windows has no paths with a colon in them. */
  private static boolean isFile(Path base, String name) {
    try {
      return Files.isRegularFile(base.resolve(name));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  /** Reads a file. */
  public Network read(Path file) {
    return read(file, file.toString());
  }

  private Network read(Path file, String name) {
    SourceFile sourceFile = new SourceFile(name, notes);
    try {
      if (Files.isDirectory(file)) {
        throw sourceFile.error("this is a folder. Give a file in it");
      }
      if (Files.size(file) > FileLimits.BYTES) {
        throw TextDecoding.tooLarge(sourceFile);
      }
      try (InputStream in = Files.newInputStream(file)) {
        return read(in, name);
      }
    } catch (NoSuchFileException e) {
      throw sourceFile.error(
          "there is no such file. Give a file, - for standard input, or a generator such as harary:n=20,d=5");
    } catch (IOException e) {
      throw FileErrors.cannot("read", name, e);
    }
  }

  /** Reads a stream to its end. The name is for messages, and its extension hints at a format. */
  public Network read(InputStream in, String name) {
    SourceFile sourceFile = new SourceFile(name, notes);
    String text;
    try {
      text = unfenced(TextDecoding.read(in, options.encoding(), sourceFile));
    } catch (IOException e) {
      throw FileErrors.cannot("read", name, e);
    }
    if (text.isBlank()) {
      throw sourceFile.error("it is empty");
    }
    ReaderInput input =
        new ReaderInput(
            text, Format.extension(name), options, sourceFile, new NetworkDraft(sourceFile));
    Format format = FormatDetection.of(input);
    format.reader().accept(input);
    return input.draft().finish(format);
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
