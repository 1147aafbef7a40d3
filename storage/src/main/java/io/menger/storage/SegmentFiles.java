package io.menger.storage;

import io.menger.api.Payload;
import io.menger.api.codec.MalformedMessageException;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.NoSuchFileException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The files of one log: reads them, gathers small writes, and keeps a few of their indexes. */
final class SegmentFiles {
  private static final int MAX_INDEXES = 8;

  /** Large enough for a full batch of bulk, with its record headers, to go in one write. */
  private static final int WRITE_BYTES = 272 << 10;

  private static final int READ_BYTES = 32 << 10;
  private static final byte[] NOTHING = {};

  private final Disk disk;

  /** The finished segments that have their index, the least recently used first. */
  private final transient Set<Segment> indexed = new LinkedHashSet<>();

  /** The indexed segments used since the last segment began. The other indexes are then freed. */
  private final transient Set<Segment> usedOfLate = new HashSet<>();

  // What waits to be written to the last segment, and where.
  private byte[] unwritten = NOTHING;
  private int unwrittenBytes;
  private String file = "";
  private long position;

  // The segment last read. Its bytes are cached, since readers move forward.
  private transient @Nullable Segment readFrom;
  private transient int readAt;
  private transient ByteBuffer read = ByteBuffer.wrap(NOTHING);

  SegmentFiles(Disk disk) {
    this.disk = disk;
  }

  /** Has later records go to the end of this segment. */
  void writeTo(Segment segment, long length) {
    flush();
    while (indexed.size() > usedOfLate.size()) {
      forgetOldestIndex();
    }
    usedOfLate.clear();
    file = segment.file;
    position = length;
  }

  void write(long number, Payload payload, boolean more) {
    int length = Records.HEAD_BYTES + payload.size();
    if (unwrittenBytes + length > unwritten.length) {
      makeRoom(length);
    }
    Records.put(ByteBuffer.wrap(unwritten, unwrittenBytes, length), number, payload, more);
    unwrittenBytes += length;
  }

  private void makeRoom(int length) {
    if (unwrittenBytes + length > WRITE_BYTES) {
      flush();
    }
    int end = unwrittenBytes + length;
    if (end > unwritten.length) {
      int doubled = Math.min(2 * unwritten.length, WRITE_BYTES);
      unwritten = Arrays.copyOf(unwritten, Math.max(end, doubled));
    }
  }

  void flush() {
    if (unwrittenBytes == 0) {
      return;
    }
    try {
      disk.write(file, position, ByteBuffer.wrap(unwritten, 0, unwrittenBytes));
    } catch (IOException e) {
      throw failure("write", file, e);
    }
    position += unwrittenBytes;
    unwrittenBytes = 0;
    if (unwritten.length > WRITE_BYTES) {
      unwritten = NOTHING;
    }
  }

  Payload read(Segment segment, long number) {
    int start = index(segment).offsetOf(number);
    int length = segment.offsetOf(number + 1) - start;
    try {
      if (segment != readFrom || start < readAt || start + length > readAt + read.limit()) {
        flush();
        int ahead = Math.min(READ_BYTES, segment.offsetOf(segment.last() + 1) - start);
        ByteBuffer bytes = disk.read(segment.file, start, Math.max(length, ahead));
        if (length > READ_BYTES) {
          return Payload.of(Records.read(bytes, number));
        }
        read = bytes;
        readFrom = segment;
        readAt = start;
      }
      return Payload.of(Records.read(read.slice(start - readAt, length), number));
    } catch (MalformedMessageException | EOFException | NoSuchFileException e) {
      throw damaged(segment);
    } catch (IOException e) {
      throw failure("read", segment.file, e);
    }
  }

  /** Returns the segment, with its index. */
  Segment index(Segment segment) {
    if (segment.file.equals(file)) {
      return segment;
    }
    if (!segment.hasIndex()) {
      reload(segment);
    }
    indexed.remove(segment);
    indexed.add(segment);
    usedOfLate.add(segment);
    if (indexed.size() > MAX_INDEXES) {
      forgetOldestIndex();
    }
    return segment;
  }

  private void forgetOldestIndex() {
    Segment oldest = indexed.iterator().next();
    indexed.remove(oldest);
    usedOfLate.remove(oldest);
    oldest.forgetIndex();
  }

  private void reload(Segment segment) {
    int count = segment.count;
    try {
      ByteBuffer content = segment.content(disk);
      if (Segment.Heading.read(content, segment.first).isEmpty()) {
        throw damaged(segment);
      }
      segment.scan(content);
    } catch (NoSuchFileException e) {
      throw damaged(segment);
    } catch (IOException e) {
      throw failure("read", segment.file, e);
    }
    if (segment.count != count) {
      throw damaged(segment);
    }
  }

  void delete(Segment segment) {
    indexed.remove(segment);
    usedOfLate.remove(segment);
    try {
      disk.delete(segment.file);
    } catch (IOException e) {
      throw failure("delete", segment.file, e);
    }
  }

  private UncheckedIOException damaged(Segment segment) {
    return new UncheckedIOException(
        new IOException(
            "the log file '%s' is damaged. Start the node again, and it repairs its log."
                .formatted(disk.path(segment.file))));
  }

  private UncheckedIOException failure(String verb, String name, IOException cause) {
    return new UncheckedIOException(
        new IOException(
            "cannot %s the log file '%s': %s".formatted(verb, disk.path(name), cause.getMessage()),
            cause));
  }
}
