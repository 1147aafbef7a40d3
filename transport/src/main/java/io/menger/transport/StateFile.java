package io.menger.transport;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import io.menger.api.BadInputException;
import io.menger.api.NodeId;
import io.menger.api.codec.MalformedMessageException;
import io.menger.transport.internal.PrivateFiles;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A ledger on disk: appended to, and replaced by an atomic rename when most of it is stale. */
final class StateFile implements Storage {
  private static final long STALE_BYTES = 4 << 20;

  /**
   * Closing any channel to a file drops this JVM's lock on it, so a rival here must not open one.
   */
  private static final Set<Path> IN_USE = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel lock;
  private final Ledger ledger;
  private @Nullable FileChannel out;

  private StateFile(Path file, FileChannel lock, Ledger ledger) {
    this.file = file;
    this.lock = lock;
    this.ledger = ledger;
  }

  /**
   * Locks and reads a node's file. One that does not exist stands for a node that has never run.
   *
   * @throws BadInputException if it is damaged, in use or another node's
   */
  static StateFile open(Path path, NodeId owner) {
    try {
      Path file = realPath(path);
      if (!IN_USE.add(file)) {
        throw inUse(file);
      }
      FileChannel lock = null;
      try {
        lock = PrivateFiles.open(sibling(file, ".lock"), CREATE, WRITE);
        if (lock.tryLock() == null) {
          throw inUse(file);
        }
        return new StateFile(
            file, lock, Files.exists(file) ? read(file, owner) : new Ledger(owner, 0));
      } catch (IOException | RuntimeException e) {
        if (lock != null) {
          lock.close();
        }
        IN_USE.remove(file);
        throw e;
      }
    } catch (IOException e) {
      throw new BadInputException(
          "cannot use the state file '" + path + "': " + PrivateFiles.describe(e), e);
    }
  }

  private static Path realPath(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      throw new IOException("it is a folder");
    }
    if (Files.exists(path)) {
      return path.toRealPath();
    }
    Path folder = requireNonNull(path.toAbsolutePath().getParent());
    PrivateFiles.createFolders(folder);
    return folder.toRealPath().resolve(path.getFileName());
  }

  private static BadInputException inUse(Path file) {
    return new BadInputException("the state file '" + file + "' is in use by a running node");
  }

  private static Ledger read(Path file, NodeId owner) throws IOException {
    try (FileChannel in = FileChannel.open(file, READ)) {
      Ledger ledger = StateFormat.read(in);
      if (!ledger.owner().equals(owner)) {
        throw new BadInputException(
            "the state file '"
                + file
                + "' belongs to node "
                + ledger.owner()
                + ", not to node "
                + owner);
      }
      return ledger;
    } catch (MalformedMessageException e) {
      throw new BadInputException(
          "the state file '"
              + file
              + "' is damaged: "
              + e.getMessage()
              + ". Without it this id would reuse sequence numbers and look like a liar:"
              + " give the node a new id and a new state file.",
          e);
    }
  }

  private static Path sibling(Path file, String suffix) {
    return file.resolveSibling(file.getFileName() + suffix);
  }

  @Override
  public Ledger ledger() {
    return ledger;
  }

  @Override
  public Path spillFolder() {
    return requireNonNull(file.getParent());
  }

  @Override
  public void rewrite() throws IOException {
    Path next = sibling(file, ".new");
    try (FileChannel fresh = PrivateFiles.open(next, CREATE, TRUNCATE_EXISTING, WRITE)) {
      StateFormat.writeOwner(fresh.position(StateFormat.HEADER_BYTES), ledger);
      StateFormat.writeEntry(fresh, ledger.snapshot());
      commit(fresh);
    }
    closeOutput();
    Files.move(next, file, StandardCopyOption.ATOMIC_MOVE);
    // Windows cannot open a folder, and has no need to.
    if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      try (FileChannel folder = FileChannel.open(spillFolder(), READ)) {
        folder.force(true);
      }
    }
    out = FileChannel.open(file, WRITE);
    out.position(out.size());
  }

  @Override
  public void append(Ledger.Entry entry) throws IOException {
    if (out == null || out.position() > 2 * ledger.weight() + STALE_BYTES) {
      rewrite();
    } else {
      StateFormat.writeEntry(out, entry);
      // The records must be on the disk before a header that counts them can be.
      out.force(false);
      commit(out);
    }
  }

  private static void commit(FileChannel channel) throws IOException {
    long length = channel.position();
    PrivateFiles.writeFully(channel.position(0), StateFormat.header(length));
    channel.position(length).force(false);
  }

  private void closeOutput() throws IOException {
    if (out != null) {
      out.close();
      out = null;
    }
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      closeOutput();
    } finally {
      IN_USE.remove(file);
    }
  }
}
