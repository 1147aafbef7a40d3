package io.menger.support;

import io.menger.api.BadInputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Says in words why a file could not be used. */
public final class FileErrors {
  private FileErrors() {}

  /** Returns the cause, where the exception's own message is only a path. */
  public static String describe(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file";
    } else if (failure instanceof FileAlreadyExistsException) {
      return "'" + failure.getMessage() + "' is in the way";
    }
    return failure instanceof AccessDeniedException
        ? "permission denied"
        : String.valueOf(failure.getMessage());
  }

  /** Returns the error for a file that could not be read or written. */
  public static BadInputException cannot(String verb, Object file, IOException failure) {
    String reason =
        failure instanceof FileSystemException system && system.getReason() != null
            ? system.getReason()
            : describe(failure);
    return new BadInputException(file + ": cannot " + verb + " it: " + reason, failure);
  }

  /** Returns the path with this name, or says why this system has none. */
  public static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new BadInputException(
          name
              + ": this system cannot use that name for a file. If it has accents, set LC_ALL=C.UTF-8",
          e);
    }
  }
}
