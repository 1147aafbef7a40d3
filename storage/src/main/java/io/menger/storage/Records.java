package io.menger.storage;

import io.menger.api.Payload;
import io.menger.api.codec.MalformedMessageException;
import io.menger.api.storage.Log;
import java.nio.ByteBuffer;
import java.util.zip.CRC32C;

/**
 * The records in a buffer. Each has a length, a checksum and its bytes. The checksum covers the
 * record's number too, so a record in the wrong place is invalid.
 */
final class Records {
  static final int HEAD_BYTES = Log.GROUPED_ENTRY_WEIGHT;

  /** Set in a record's length if its group goes on. */
  private static final int MORE = Integer.MIN_VALUE;

  private final ByteBuffer in;

  // Reused, since a start may check tens of millions of small records.
  private final ByteBuffer content;
  private final ByteBuffer salt = ByteBuffer.allocate(Long.BYTES);
  private final CRC32C sum = new CRC32C();
  private boolean more;

  Records(ByteBuffer in) {
    this.in = in;
    this.content = in.duplicate();
  }

  private static long salt(long number, boolean more) {
    return more ? ~number : number;
  }

  /** Writes one record into an array's buffer, which has room for it. */
  static void put(ByteBuffer out, long number, Payload payload, boolean more) {
    int at = out.position();
    // The number is written where the header will go, so that one pass computes the checksum.
    out.putLong(salt(number, more));
    payload.copyTo(out);
    CRC32C sum = new CRC32C();
    sum.update(out.array(), out.arrayOffset() + at, HEAD_BYTES + payload.size());
    out.putInt(at, more ? payload.size() | MORE : payload.size())
        .putInt(at + Integer.BYTES, (int) sum.getValue());
  }

  /** Reads one record. If that fails, the buffer stays where it was. */
  static ByteBuffer read(ByteBuffer in, long number) throws MalformedMessageException {
    int length = new Records(in).pass(number);
    if (length < 0) {
      throw new MalformedMessageException("entry " + number + " fails its checksum");
    }
    return in.slice(in.position() - length, length);
  }

  /**
   * Moves past the next record and returns its length, or stays and returns -1 if it is unsound.
   */
  int pass(long number) {
    int start = in.position() + HEAD_BYTES;
    int head = start <= in.limit() ? in.getInt(in.position()) : -1;
    int length = head & ~MORE;
    if (length > Math.min(Payload.MAX_BYTES, in.limit() - start)) {
      return -1;
    }
    more = head < 0;
    sum.reset();
    sum.update(salt.putLong(0, salt(number, more)).array());
    sum.update(content.limit(start + length).position(start));
    if (in.getInt(start - Integer.BYTES) != (int) sum.getValue()) {
      return -1;
    }
    in.position(start + length);
    return length;
  }

  /** Returns whether the group of the record just passed goes on. */
  boolean hasMore() {
    return more;
  }
}
