package io.menger.storage;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A real folder, whose files only their owner can read. */
public final class FolderDisk implements Disk {
  private static final int MAX_OPEN_FILES = 64;

  private final Path folder;
  private final boolean syncs;
  private final Map<String, FileChannel> leastRecentFirst = new LinkedHashMap<>(16, 0.75f, true);

  /**
   * Uses a folder that exists.
   *
   * @param syncs false if nothing in it outlives this JVM
   */
  public FolderDisk(Path folder, boolean syncs) {
    this.folder = folder;
    this.syncs = syncs;
  }

  private FileChannel channel(String file, OpenOption... options) throws IOException {
    FileChannel channel = leastRecentFirst.get(file);
    if (channel == null) {
      if (leastRecentFirst.size() == MAX_OPEN_FILES) {
        close(leastRecentFirst.keySet().iterator().next());
      }
      channel = PrivateFiles.open(folder.resolve(file), options);
      leastRecentFirst.put(file, channel);
    }
    return channel;
  }

  private void close(String file) throws IOException {
    FileChannel channel = leastRecentFirst.remove(file);
    if (channel != null) {
      channel.close();
    }
  }

  @Override
  public List<String> list() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @Override
  public boolean exists(String file) {
    return Files.exists(folder.resolve(file));
  }

  @Override
  public long size(String file) throws IOException {
    return Files.size(folder.resolve(file));
  }

  @Override
  public ByteBuffer read(String file, long position, int length) throws IOException {
    return PrivateFiles.readFully(channel(file, READ, WRITE), position, length);
  }

  @Override
  public void write(String file, long position, ByteBuffer bytes) throws IOException {
    FileChannel out = channel(file, CREATE, READ, WRITE);
    for (long at = position; bytes.hasRemaining(); ) {
      at += out.write(bytes, at);
    }
  }

  @Override
  public void truncate(String file, long length) throws IOException {
    channel(file, READ, WRITE).truncate(length);
  }

  @Override
  public void rename(String from, String to) throws IOException {
    close(from);
    close(to);
    Files.move(folder.resolve(from), folder.resolve(to), StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void delete(String file) throws IOException {
    close(file);
    Files.deleteIfExists(folder.resolve(file));
  }

  /** It opens the file anew, so that it shares nothing with the thread that writes. */
  @Override
  public void sync(String file) throws IOException {
    if (syncs) {
      try (FileChannel channel = FileChannel.open(folder.resolve(file), WRITE)) {
        channel.force(false);
      } catch (NoSuchFileException dropped) {
        // Nothing of it is needed any more.
      }
    }
  }

  @Override
  public void syncFolder() throws IOException {
    if (syncs) {
      PrivateFiles.syncFolder(folder);
    }
  }

  @Override
  public String path(String file) {
    return folder.resolve(file).toString();
  }

  @Override
  public void close() throws IOException {
    for (String file : List.copyOf(leastRecentFirst.keySet())) {
      close(file);
    }
  }
}
