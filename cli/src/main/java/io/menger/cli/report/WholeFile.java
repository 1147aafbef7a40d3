package io.menger.cli.report;

import io.menger.api.BadInputException;
import io.menger.core.internal.AtomicFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Writes a text file whole or not at all. */
public final class WholeFile {
  private WholeFile() {}

  /** Returns the path that a name leads to, having made sure that a file can go there. */
  static Path writable(String name) {
    try {
      Path given = Path.of(name);
      Path file = Files.exists(given) ? given.toRealPath() : given;
      if (Files.exists(file) && !(Files.isRegularFile(file) && Files.isWritable(file))) {
        throw new IOException("it is a folder, a device or read-only");
      }
      Files.delete(Files.createFile(AtomicFile.partOf(file)));
      return file;
    } catch (IOException e) {
      throw failure("write", name, e);
    } catch (InvalidPathException e) {
      throw new BadInputException("cannot write " + name + ": " + e.getReason(), e);
    }
  }

  /**
   * Writes the text beside the file, and then moves it into place.
   *
   * @throws BadInputException if that fails; any earlier file of this name is then untouched
   */
  public static void write(Path file, String text) {
    try {
      AtomicFile.replace(
          file,
          part ->
              Files.write(
                  part,
                  text.getBytes(StandardCharsets.UTF_8),
                  StandardOpenOption.CREATE_NEW,
                  StandardOpenOption.WRITE,
                  StandardOpenOption.DSYNC));
    } catch (IOException e) {
      throw failure("write", file, e);
    }
  }

  /** Returns the error for a file that could not be read or written, with the cause in words. */
  public static BadInputException failure(String verb, Object file, IOException e) {
    String reason = e instanceof FileSystemException system ? system.getReason() : e.getMessage();
    if (e instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (e instanceof NoSuchFileException) {
      reason = "there is no such file or folder";
    }
    return new BadInputException(
        "cannot " + verb + " " + file + ": " + (reason == null ? e : reason), e);
  }
}
