package io.menger.core.trace;

import io.menger.api.BadInputException;
import io.menger.core.internal.trace.Recording;
import io.menger.support.FileErrors;
import io.menger.support.OutputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads and writes trace files, and turns what can go wrong into errors for the user. */
final class TraceFile {
  /** The latest version of the format, which adds restarts. A trace with none is of version 1. */
  static final int FORMAT = 2;

  private TraceFile() {}

  /** All that a file holds. */
  record Content(Recording recording, Legend legend) {}

  /** Reads a file, or throws a {@link BadInputException} that names the line at fault. */
  static Content read(Path file) {
    requireJackson();
    try (InputStream in = Files.newInputStream(file)) {
      return new TraceReader(new CheckedLines(in, file.toString())).read();
    } catch (IOException e) {
      throw FileErrors.cannot("read", file, e);
    }
  }

  static void write(Path file, Content content) {
    requireJackson();
    OutputFile.at(file).write(out -> new TraceWriter(out).write(content));
  }

  private static void requireJackson() {
    try {
      Class.forName("com.fasterxml.jackson.databind.ObjectMapper");
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(
          "trace files need com.fasterxml.jackson.core:jackson-databind on the class path, or its module required",
          e);
    }
  }
}
