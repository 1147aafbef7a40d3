package io.menger.transport.internal.node;

import static java.util.Objects.requireNonNull;

import io.menger.api.BadInputException;
import io.menger.storage.FolderDisk;
import io.menger.storage.Owner;
import io.menger.storage.PrivateFiles;
import io.menger.storage.Recovery;
import io.menger.storage.WritePolicy;
import io.menger.support.FileErrors;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A node's state file and the log beside it, locked against any other node. */
public final class NodeFiles implements NodeStorage {
  private static final int MAX_LINKS = 40;

  /**
   * Closing any channel to a file drops this JVM's lock on it, so a second node in this JVM must be
   * refused before it opens the file.
   */
  private static final Set<Path> IN_USE = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final Path log;
  private final Deque<Closeable> latestFirst = new ArrayDeque<>();
  private @Nullable Recovery found;

  private NodeFiles(Path file) {
    this.file = file;
    this.log = sibling(".log");
  }

  /**
   * Locks, reads and repairs a node's files, which are made if absent, and counts the start.
   *
   * @param syncs false if they will not outlive this JVM
   * @throws BadInputException if they are damaged, in use or another node's
   */
  public static NodeFiles open(Path path, NodeSpec node, boolean syncs) {
    NodeFiles files = null;
    try {
      files = new NodeFiles(realPath(path));
      files.lock();
      files.recover(node, syncs);
      return files;
    } catch (IOException e) {
      String problem = "cannot use the state file '" + path + "' or its log: ";
      throw closed(files, new BadInputException(problem + FileErrors.describe(e), e));
    } catch (RuntimeException e) {
      throw closed(files, e);
    }
  }

  /** Closes the files after a failure, and returns the failure for the caller to throw. */
  static RuntimeException closed(@Nullable NodeStorage files, RuntimeException failure) {
    try (files) {
      return failure;
    } catch (IOException e) {
      failure.addSuppressed(e);
      return failure;
    }
  }

  /** Resolves symbolic links, even to a file not yet made, so that rewrites leave them intact. */
  private static Path realPath(Path path) throws IOException {
    Path target = path.toAbsolutePath();
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MAX_LINKS) {
        throw new IOException("its symbolic links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    if (Files.isDirectory(target)) {
      throw new IOException("it is a folder");
    }
    Path folder = requireNonNull(target.getParent());
    PrivateFiles.createFolders(folder);
    return folder.toRealPath().resolve(target.getFileName());
  }

  private Path sibling(String suffix) {
    return file.resolveSibling(file.getFileName() + suffix);
  }

  private <T extends Closeable> T owned(T resource) {
    latestFirst.push(resource);
    return resource;
  }

  private void lock() throws IOException {
    String inUse = "the state file '" + file + "' is in use by a running node";
    if (!IN_USE.add(file)) {
      throw new BadInputException(inUse);
    }
    latestFirst.push(() -> IN_USE.remove(file));
    FileChannel lock =
        owned(
            PrivateFiles.open(
                sibling(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE));
    if (lock.tryLock() == null) {
      throw new BadInputException(inUse);
    }
  }

  private void recover(NodeSpec node, boolean syncs) throws IOException {
    PrivateFiles.createFolders(log);
    found =
        Recovery.of(
            new Owner(node.id(), node.protocolSettings().protocol().name()),
            owned(new FolderDisk(requireNonNull(file.getParent()), syncs)),
            file.getFileName().toString(),
            owned(new FolderDisk(log, syncs)),
            WritePolicy.real(node.protocolSettings().logBytes()));
  }

  @Override
  public Recovery found() {
    return requireNonNull(found);
  }

  @Override
  public long room() {
    return log.toFile().getUsableSpace();
  }

  /** Runs this once the files are closed, and free for another node. */
  public NodeFiles onClose(Runnable action) {
    latestFirst.addLast(action::run);
    return this;
  }

  @Override
  public void close() throws IOException {
    Closeable latest = latestFirst.poll();
    if (latest != null) {
      try {
        latest.close();
      } finally {
        close();
      }
    }
  }
}
