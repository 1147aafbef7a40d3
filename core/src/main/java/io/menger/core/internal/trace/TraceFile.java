package io.menger.core.internal.trace;

import io.menger.api.BadInputException;
import io.menger.core.internal.AtomicFile;
import io.menger.core.trace.Legend;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads and writes trace files, and turns what can go wrong into errors for the user. */
public final class TraceFile {
  /** The latest version of the format, which adds restarts. A trace with none is of version 1. */
  static final int FORMAT = 2;

  private TraceFile() {}

  /** All that a file holds. */
  public record Content(Recording recording, Legend legend) {}

  /** Reads a file, or throws a {@link BadInputException} that names the line at fault. */
  public static Content read(Path file) {
    requireJackson();
    try (InputStream in = Files.newInputStream(file)) {
      return new TraceReader(new CheckedLines(in, file.toString())).read();
    } catch (IOException e) {
      throw new BadInputException(file + ": cannot read it: " + reason(e), e);
    }
  }

  /** Throws a {@link BadInputException} if no trace can be written there. */
  public static void requireWritable(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null
        || (Files.exists(file) && !(Files.isRegularFile(file) && Files.isWritable(file)))) {
      throw new BadInputException(
          file + ": cannot write it: it is a folder, a device or read-only");
    }
    if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw new BadInputException(
          file + ": cannot write it: its folder does not exist or is read-only");
    }
  }

  /** Writes beside the file and then moves into place, so that an earlier file is never spoilt. */
  public static void write(Path file, Content content) {
    requireJackson();
    requireWritable(file);
    try {
      Path target = Files.exists(file) ? file.toRealPath() : file;
      AtomicFile.replace(
          target,
          part -> {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(part))) {
              new TraceWriter(out).write(content);
            }
          });
    } catch (IOException e) {
      throw new BadInputException(file + ": cannot write it: " + reason(e), e);
    }
  }

  private static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "there is no such file";
    }
    return e instanceof AccessDeniedException
        ? "permission denied"
        : String.valueOf(e.getMessage());
  }

  private static void requireJackson() {
    try {
      Class.forName("com.fasterxml.jackson.databind.ObjectMapper");
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(
          "trace files need com.fasterxml.jackson.core:jackson-databind on the class path", e);
    }
  }
}
