package io.menger.lab.sweep;

import io.menger.api.BadInputException;
import io.menger.support.FileErrors;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** The file that one shard adds its rows to, each as soon as it is made. Thread-safe. */
final class ShardLog implements AutoCloseable {
  private final Path file;
  private final FileChannel channel;

  /** Opens or creates it, and drops a last line that a kill cut short. */
  ShardLog(Path file, ResultFormat format) throws IOException {
    this.file = file;
    channel =
        FileChannel.open(
            file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    try {
      if (!lock()) {
        throw new BadInputException(
            "another sweep is writing " + file + ". Wait for it, or stop it.");
      }
      long whole = endOfLastLine();
      // A file with only a header starts afresh, since another plan may have written it.
      whole = whole <= ResultFormat.LATEST.runHeader().length() + 1 ? 0 : whole;
      channel.truncate(whole).position(whole);
      if (whole == 0) {
        write(format.runHeader());
      }
    } catch (IOException | RuntimeException e) {
      channel.close();
      throw e;
    }
  }

  private boolean lock() {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException heldInThisProcess) {
      return false;
    } catch (IOException unsupported) {
      // Some cluster file systems have no locks. Merging still checks every row.
      return true;
    }
  }

  private long endOfLastLine() throws IOException {
    ByteBuffer one = ByteBuffer.allocate(1);
    long end = channel.size();
    while (end > 0 && channel.read(one.clear(), end - 1) == 1 && one.get(0) != '\n') {
      end--;
    }
    return end;
  }

  synchronized void add(ResultRow row) {
    try {
      write(row.line());
    } catch (IOException e) {
      throw FileErrors.cannot("write", file, e);
    }
  }

  private void write(String line) throws IOException {
    ByteBuffer bytes = StandardCharsets.UTF_8.encode(line + "\n");
    try {
      while (bytes.hasRemaining()) {
        channel.write(bytes);
      }
    } catch (IOException e) {
      // Closing stops a later row from joining this partial one when a full disk has room again.
      channel.close();
      throw e;
    }
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      if (channel.isOpen()) {
        channel.force(false);
      }
    }
  }
}
