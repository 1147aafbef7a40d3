package io.menger.storage;

import static java.util.Objects.requireNonNull;

import io.menger.api.Payload;
import io.menger.api.codec.Decoder;
import io.menger.api.codec.Encoder;
import io.menger.api.codec.MalformedMessageException;
import io.menger.api.storage.Log;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One file of a log: a heading, and then entries with consecutive numbers, all as {@link Records}.
 * A group never spans two files.
 */
final class Segment {
  /** A new file is started once this one weighs this much. */
  static final int MAX_WEIGHT = 4 << 20;

  /**
   * The most entries in a file, which keeps its index within 96 KiB. It is high because creating a
   * file costs as much as thousands of small entries.
   */
  static final int MAX_ENTRIES = 16_383;

  private static final int MAX_BYTES = MAX_WEIGHT + 2 * Payload.MAX_BYTES;

  final String file;
  final long first;

  /** The weight of the log's earlier segments. Only differences between these values matter. */
  final long weightBefore;

  int count;
  long weight;

  /** The index: where each entry begins, and where the last ends. Null while it is not loaded. */
  private int @Nullable [] offsets;

  /** How many groups have ended before each of those offsets. */
  private char @Nullable [] groups;

  /**
   * What a file's first record says.
   *
   * @param previous the last number of the file before, which tells a skip from a lost file
   */
  record Heading(String log, long previous) {
    Payload toPayload() {
      return Payload.of(
          new Encoder().writePayload(Payload.of(log)).writeNumber(previous).asBuffer());
    }

    static Optional<Heading> read(ByteBuffer content, long first) {
      try {
        Decoder in = new Decoder(Records.read(content, first - 1));
        return Optional.of(new Heading(in.readPayload().text(), in.readNumber()));
      } catch (MalformedMessageException e) {
        return Optional.empty();
      }
    }
  }

  Segment(String file, long first, long weightBefore) {
    this.file = file;
    this.first = first;
    this.weightBefore = weightBefore;
  }

  ByteBuffer content(Disk disk) throws IOException {
    return disk.read(file, 0, (int) Math.min(disk.size(file), MAX_BYTES));
  }

  /**
   * Indexes the valid records after the heading, up to the last whole group, and leaves the buffer
   * positioned after them.
   */
  void scan(ByteBuffer content) {
    begin(content.position());
    Records records = new Records(content);
    for (int bytes = records.pass(first); bytes >= 0; bytes = records.pass(first + count)) {
      add(bytes, records.hasMore());
    }
    while (count > 0 && hasMore(last())) {
      count--;
    }
    weight = weightUpTo(last() + 1);
    content.position(offsetOf(last() + 1));
  }

  void begin(int headingBytes) {
    offsets = new int[] {headingBytes, 0};
    groups = new char[2];
    count = 0;
    weight = 0;
  }

  void add(int bytes, boolean more) {
    int[] starts = requireNonNull(offsets);
    char[] ended = requireNonNull(groups);
    if (count + 1 == starts.length) {
      starts = Arrays.copyOf(starts, 2 * starts.length);
      ended = Arrays.copyOf(ended, starts.length);
      offsets = starts;
      groups = ended;
    }
    starts[count + 1] = starts[count] + Records.HEAD_BYTES + bytes;
    ended[count + 1] = (char) (ended[count] + (more ? 0 : 1));
    count++;
    weight += (more ? Log.GROUPED_ENTRY_WEIGHT : Log.ENTRY_WEIGHT) + bytes;
  }

  long last() {
    return first + count - 1;
  }

  boolean hasIndex() {
    return offsets != null;
  }

  void forgetIndex() {
    offsets = null;
    groups = null;
  }

  /** Returns where an entry begins; for the one after the last, the length of the file. */
  int offsetOf(long number) {
    return requireNonNull(offsets)[(int) (number - first)];
  }

  private boolean hasMore(long number) {
    return number >= first && groupsBefore(number + 1) == groupsBefore(number);
  }

  private int groupsBefore(long number) {
    return requireNonNull(groups)[(int) (number - first)];
  }

  long groupStart(long number) {
    long start = number;
    while (hasMore(start - 1)) {
      start--;
    }
    return start;
  }

  long groupEnd(long number) {
    long end = number;
    while (hasMore(end)) {
      end++;
    }
    return end;
  }

  /** Returns the weight of its entries before this one. */
  long weightUpTo(long number) {
    long perGroup = Log.ENTRY_WEIGHT - Log.GROUPED_ENTRY_WEIGHT;
    return offsetOf(number) - offsetOf(first) + perGroup * groupsBefore(number);
  }
}
