package io.menger.formats;

import io.menger.api.BadInputException;
import io.menger.api.NodeId;
import io.menger.api.internal.Text;
import io.menger.core.generator.Generators;
import io.menger.formats.internal.Delimiter;
import io.menger.formats.internal.FileLimits;
import io.menger.formats.internal.Formats;
import io.menger.formats.internal.NetworkDraft;
import io.menger.formats.internal.ReadOptions;
import io.menger.formats.internal.SourceFile;
import io.menger.formats.spi.TopologyFormat;
import io.menger.support.FileErrors;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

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
  private final Formats formats;
  private final ReadOptions options;
  private final Consumer<String> notes;

  /** Creates a reader that is told nothing of its files, and has the formats on the class path. */
  public TopologyReader() {
    this(Thread.currentThread().getContextClassLoader());
  }

  /** Creates a reader that has the {@link TopologyFormat} plugins of this loader too. */
  public TopologyReader(ClassLoader plugins) {
    this(Formats.load(plugins), ReadOptions.NONE, note -> {});
  }

  private TopologyReader(Formats formats, ReadOptions options, Consumer<String> notes) {
    this.formats = formats;
    this.options = options;
    this.notes = notes;
  }

  private TopologyReader with(
      @Nullable TopologyFormat format,
      @Nullable Charset encoding,
      @Nullable Delimiter delimiter,
      List<String> columns) {
    return new TopologyReader(
        formats, new ReadOptions(format, encoding, delimiter, columns, options.range()), notes);
  }

  /** Returns the formats that it has, by name. */
  public List<TopologyFormat> formats() {
    return formats.all();
  }

  /** Returns a reader for the format with this name or extension, such as {@code gml}. */
  public TopologyReader format(String name) {
    return with(formats.named(name), options.encoding(), options.delimiter(), options.columns());
  }

  /** Returns a reader for text in this encoding. */
  public TopologyReader encoding(Charset charset) {
    return with(options.format(), charset, options.delimiter(), options.columns());
  }

  /**
   * Returns a reader for fields separated by a space, tab, comma, semicolon or pipe: its name, or
   * itself.
   */
  public TopologyReader delimiter(String name) {
    return with(options.format(), options.encoding(), Delimiter.named(name), options.columns());
  }

  /**
   * Returns a reader that takes a link's ends from two columns, given by name or from 1; or with a
   * range, x and y.
   */
  public TopologyReader columns(String one, String other) {
    if (one.isEmpty() || other.isEmpty() || one.equals(other)) {
      throw new BadInputException("--columns takes two different columns, as in from,to or 2,3");
    }
    return with(options.format(), options.encoding(), options.delimiter(), List.of(one, other));
  }

  /**
   * Returns a reader that takes only the nodes and their positions from a file, and links those
   * {@linkplain RadioRange within this distance}.
   */
  public TopologyReader range(double distance) {
    RadioRange.check(distance);
    return new TopologyReader(
        formats,
        new ReadOptions(
            options.format(), options.encoding(), options.delimiter(), options.columns(), distance),
        notes);
  }

  /** Returns a reader that passes on its remarks, such as that it dropped a repeated link. */
  public TopologyReader onNote(Consumer<String> listener) {
    return new TopologyReader(formats, options, listener);
  }

  /**
   * Returns the network of a file, or else of a generator such as {@code harary:n=20,d=5}.
   *
   * @param base the folder that a relative path starts from
   */
  public Network load(String fileOrGenerator, Path base) {
    return Generators.isSpec(fileOrGenerator) && !isFile(base, fileOrGenerator)
        ? linked(
            Network.of(Generators.generate(fileOrGenerator)),
            new SourceFile(fileOrGenerator, notes))
        : read(base.resolve(FileErrors.path(fileOrGenerator)), fileOrGenerator);
  }

  /** On Windows a generator's name is an invalid path, because of its colon. */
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
        throw sourceFile.tooLarge();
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
    try {
      NetworkDraft.Parts parts = formats.read(in, options, sourceFile);
      Map<NodeId, Position> positions = new HashMap<>();
      parts.positions().forEach((node, at) -> positions.put(node, new Position(at.x(), at.y())));
      return linked(
          new Network(parts.graph(), parts.ids(), parts.labels(), positions, parts.geographic()),
          sourceFile);
    } catch (IOException e) {
      throw FileErrors.cannot("read", name, e);
    }
  }

  private Network linked(Network network, SourceFile sourceFile) {
    if (!options.byRange()) {
      return network;
    }
    if (network.graph().edgeCount() > 0) {
      sourceFile.note(
          "left out its "
              + Text.count(network.graph().edgeCount(), "link")
              + ", since a range is given");
    }
    try {
      return new RadioRange(network).linkedWithin(options.range());
    } catch (BadInputException e) {
      throw sourceFile.error(String.valueOf(e.getMessage()));
    }
  }
}
