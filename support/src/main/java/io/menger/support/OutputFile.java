package io.menger.support;

import static java.util.Objects.requireNonNull;

import io.menger.api.BadInputException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** A file that is written whole or not at all. It keeps its permissions, and any link to it. */
public final class OutputFile {
  /** Writes all of a file. It may close the stream. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private final Path name;
  private final Path target;

  private OutputFile(Path name, Path target) {
    this.name = name;
    this.target = target;
  }

  /**
   * Checks the place, so that a slip in it shows before any long work.
   *
   * @throws BadInputException if no file can be written there
   */
  public static OutputFile at(Path name) {
    try {
      Path target = Files.exists(name) ? name.toRealPath() : name.toAbsolutePath();
      if (Files.exists(target) && !(Files.isRegularFile(target) && Files.isWritable(target))) {
        throw new IOException("it is a folder, a device or read-only");
      }
      if (!Files.isDirectory(requireNonNull(target.getParent()))) {
        throw new IOException("its folder does not exist");
      }
      Files.delete(Files.createFile(newPart(target)));
      return new OutputFile(name, target);
    } catch (IOException e) {
      throw FileErrors.cannot("write", name, e);
    }
  }

  /** Process ids repeat across the machines that share a sweep's folder, so the name is random. */
  private static Path newPart(Path target) {
    return target.resolveSibling(".menger-" + UUID.randomUUID() + ".part");
  }

  /** Writes a text, in UTF-8. */
  public void write(String text) {
    write(out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  /**
   * Writes beside the file, and then moves the result into place.
   *
   * @throws BadInputException if that fails; any earlier file of this name is then untouched
   */
  public void write(Content content) {
    Path part = newPart(target);
    deleteOnExit(part);
    try {
      fill(part, content);
      Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (UncheckedIOException e) {
      throw FileErrors.cannot("write", name, requireNonNull(e.getCause()));
    } catch (IOException e) {
      throw FileErrors.cannot("write", name, e);
    } finally {
      part.toFile().delete();
    }
  }

  private static void deleteOnExit(Path part) {
    try {
      part.toFile().deleteOnExit();
    } catch (IllegalStateException exiting) {
      // A shutdown hook may write a file too.
    }
  }

  private void fill(Path part, Content content) throws IOException {
    try (FileChannel toSync =
        FileChannel.open(part, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(part))) {
        if (Files.exists(target)
            && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(part, Files.getPosixFilePermissions(target));
        }
        content.writeTo(out);
      }
      toSync.force(false);
    }
  }
}
