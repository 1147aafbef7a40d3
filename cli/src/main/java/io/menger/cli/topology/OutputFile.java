package io.menger.cli.topology;

import static java.util.Objects.requireNonNull;

import io.menger.api.BadInputException;
import io.menger.core.internal.AtomicFile;
import java.io.BufferedWriter;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;

/** A topology file to be written, in the format that its extension names, whole or not at all. */
public final class OutputFile {
  /** The help text of an option that takes such a file. */
  public static final String HELP =
      "The file to write: .gml, .graphml, .dot, .json, .edges, .csv or .tsv, with or without .gz.";

  private final Origin origin;
  private final Path file;
  private final Consumer<NetworkWriter> format;

  private OutputFile(Origin origin, Path file, Consumer<NetworkWriter> format) {
    this.origin = origin;
    this.file = file;
    this.format = format;
  }

  /**
   * Checks the name, so that a slip in it shows before any long work.
   *
   * @throws BadInputException if it names no format, or no place for a file
   */
  public static OutputFile named(String name) {
    Origin origin = new Origin(name, note -> {});
    Consumer<NetworkWriter> format =
        switch (Format.extension(name)) {
          case "gml" -> NetworkWriter::gml;
          case "graphml", "xml" -> NetworkWriter::graphml;
          case "dot", "gv" -> NetworkWriter::dot;
          case "json" -> NetworkWriter::json;
          case "edges", "edgelist", "el", "txt" -> writer -> new TableWriter(writer).edgeList();
          case "csv" -> writer -> new TableWriter(writer).table(Delimiter.COMMA);
          case "tsv", "tab" -> writer -> new TableWriter(writer).table(Delimiter.TAB);
          default ->
              throw origin.error(
                  "cannot tell which format to write. End the name in .gml, .graphml, .dot, .json, .edges, .csv or .tsv");
        };
    try {
      Path given = Path.of(name).toAbsolutePath();
      Path file = Files.exists(given) ? given.toRealPath() : given;
      if (Files.exists(file) && !(Files.isRegularFile(file) && Files.isWritable(file))) {
        throw origin.error("cannot write it: it is a folder, a device or read-only");
      }
      if (!Files.isDirectory(requireNonNull(file.getParent()))) {
        throw origin.error("cannot write it: its folder does not exist");
      }
      return new OutputFile(origin, file, format);
    } catch (IOException e) {
      throw origin.error("cannot write it: " + Topologies.reason(e));
    } catch (InvalidPathException e) {
      throw origin.error(Topologies.invalidPath());
    }
  }

  /** Returns the name as the user gave it. */
  public String name() {
    return origin.file();
  }

  /**
   * Writes the network beside the file, and then moves it into place.
   *
   * @throws BadInputException if that fails; any earlier file of this name is then untouched
   */
  public void write(Network network) {
    if (network.graph().edgeCount() == 0) {
      throw origin.error("the graph has no links, so the file could not be read back");
    }
    try {
      AtomicFile.replace(file, part -> fill(part, network));
    } catch (UncheckedIOException e) {
      throw origin.error("cannot write it: " + Topologies.reason(requireNonNull(e.getCause())));
    } catch (IOException e) {
      throw origin.error("cannot write it: " + Topologies.reason(e));
    }
  }

  private void fill(Path part, Network network) throws IOException {
    part.toFile().deleteOnExit();
    try (OutputStream raw = Files.newOutputStream(part, StandardOpenOption.CREATE_NEW);
        OutputStream packed =
            Names.lower(name()).endsWith(".gz") ? new GZIPOutputStream(raw, 1 << 16) : raw;
        Writer out =
            new BufferedWriter(
                new OutputStreamWriter(new Bounded(packed), StandardCharsets.UTF_8))) {
      if (Files.exists(file)
          && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(part, Files.getPosixFilePermissions(file));
      }
      format.accept(new NetworkWriter(network, out));
    }
  }

  /** Stops at the size beyond which the file could not be read back. */
  private static final class Bounded extends FilterOutputStream {
    private long written;

    Bounded(OutputStream out) {
      super(out);
    }

    @Override
    public void write(byte[] bytes, int start, int length) throws IOException {
      written += length;
      if (written > Limits.BYTES) {
        throw new IOException(
            "it would pass the limit of "
                + Limits.MEBIBYTES
                + " MiB. An edge list is the shortest format");
      }
      out.write(bytes, start, length);
    }
  }
}
