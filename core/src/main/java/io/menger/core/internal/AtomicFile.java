package io.menger.core.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** Replaces a file whole or not at all. */
public final class AtomicFile {
  /** Creates a file at the path that it is given, and writes all of it. */
  public interface Filler {
    void fill(Path part) throws IOException;
  }

  private AtomicFile() {}

  /**
   * Fills a file beside this one and moves it into place. If that fails, any earlier file stays.
   */
  public static void replace(Path file, Filler filler) throws IOException {
    Path part = partOf(file);
    try {
      filler.fill(part);
      Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(part);
    }
  }

  /** Process ids repeat across the machines that share a sweep's folder, so the name is random. */
  public static Path partOf(Path file) {
    return file.resolveSibling(".menger-" + UUID.randomUUID() + ".part");
  }
}
