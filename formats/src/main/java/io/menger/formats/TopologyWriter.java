package io.menger.formats;

import io.menger.api.BadInputException;
import io.menger.formats.internal.Delimiter;
import io.menger.formats.internal.FileLimits;
import io.menger.formats.internal.Formats;
import io.menger.formats.internal.Names;
import io.menger.formats.internal.SourceFile;
import io.menger.support.OutputFile;
import java.io.BufferedWriter;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;

/**
 * Writes a network so that it reads back the same, whole or not at all.
 *
 * <pre>{@code
 * TopologyWriter.to(Path.of("net.graphml")).write(network);
 * }</pre>
 */
public final class TopologyWriter {
  private final SourceFile sourceFile;
  private final OutputFile file;
  private final Consumer<NetworkWriter> format;

  private TopologyWriter(SourceFile sourceFile, OutputFile file, Consumer<NetworkWriter> format) {
    this.sourceFile = sourceFile;
    this.file = file;
    this.format = format;
  }

  /**
   * Returns a writer in the format that the file's extension names: .gml, .graphml, .dot, .json,
   * .edges, .csv or .tsv, with or without .gz.
   *
   * @throws BadInputException if it names no format, or no place for a file
   */
  public static TopologyWriter to(Path file) {
    SourceFile sourceFile = new SourceFile(file.toString(), note -> {});
    Consumer<NetworkWriter> format =
        switch (file.toString().matches("(?i).*\\.(bz2|xz|zip)(\\.gz)?")
            ? ""
            : Formats.extension(file.toString())) {
          case "gml" -> NetworkWriter::gml;
          case "graphml", "xml" -> NetworkWriter::graphml;
          case "dot", "gv" -> NetworkWriter::dot;
          case "json" -> NetworkWriter::json;
          case "edges", "edgelist", "el", "txt" -> writer -> new TableWriter(writer).edgeList();
          case "csv" -> writer -> new TableWriter(writer).table(Delimiter.COMMA);
          case "tsv", "tab" -> writer -> new TableWriter(writer).table(Delimiter.TAB);
          default ->
              throw sourceFile.error(
                  "cannot tell which format to write. End the name in .gml, .graphml, .dot, .json, .edges, .csv or .tsv");
        };
    return new TopologyWriter(sourceFile, OutputFile.at(file), format);
  }

  /** Writes a network as an edge list, to a stream that stays open. */
  public static void writeEdgeList(Network network, Writer out) {
    new TableWriter(new NetworkWriter(network, out)).edgeList();
  }

  /**
   * Writes the file.
   *
   * @throws BadInputException if that fails; any earlier file of this name is then untouched
   */
  public void write(Network network) {
    if (network.graph().edgeCount() == 0) {
      throw sourceFile.error("the graph has no links, so the file could not be read back");
    }
    file.write(raw -> fill(raw, network));
  }

  private void fill(OutputStream raw, Network network) throws IOException {
    try (OutputStream packed =
            Names.lower(sourceFile.file()).endsWith(".gz")
                ? new GZIPOutputStream(raw, 1 << 16)
                : raw;
        Writer out =
            new BufferedWriter(
                new OutputStreamWriter(new Bounded(packed), StandardCharsets.UTF_8))) {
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
      if (written > FileLimits.BYTES) {
        throw new IOException(
            "it would pass the limit of "
                + FileLimits.MEBIBYTES
                + " MiB. An edge list is the shortest format");
      }
      out.write(bytes, start, length);
    }
  }
}
