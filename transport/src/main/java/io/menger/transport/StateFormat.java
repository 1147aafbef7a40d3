package io.menger.transport;

import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.codec.Decoder;
import io.menger.api.codec.Encoder;
import io.menger.api.codec.MalformedMessageException;
import io.menger.transport.internal.PrivateFiles;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32C;

/**
 * The bytes of a state file: a header that says how much of the file counts, then checksummed
 * records. So a write that a crash tore is ignored, while damage to what counts is always noticed.
 */
final class StateFormat {
  static final int HEADER_BYTES = 24;

  private static final long MAGIC = 0x4d4e475253544154L; // "MNGRSTAT"
  private static final int VERSION = 1;
  private static final int RECORD_HEAD_BYTES = 8;
  private static final int PAYLOAD_BYTES_PER_RECORD = 1 << 20;

  private StateFormat() {}

  static ByteBuffer header(long length) {
    ByteBuffer header =
        ByteBuffer.allocate(HEADER_BYTES).putLong(MAGIC).putInt(VERSION).putLong(length);
    return header.putInt(checksum(header.duplicate().flip())).flip();
  }

  static void writeOwner(FileChannel out, Ledger ledger) throws IOException {
    writeRecord(out, new Encoder().writeId(ledger.owner()).writeNumber(ledger.starts()));
  }

  /** Writes an entry, as several records if it is large. */
  static void writeEntry(FileChannel out, Ledger.Entry entry) throws IOException {
    Iterator<Payload> payloads = entry.payloads().iterator();
    Map<NodeId, Long> delivered = entry.delivered();
    Encoder record = new Encoder();
    do {
      record.clear();
      record.writeNumber(entry.released()).writeNumber(delivered.size());
      delivered.forEach((source, position) -> record.writeId(source).writeNumber(position));
      delivered = Map.of();
      while (payloads.hasNext() && record.size() < PAYLOAD_BYTES_PER_RECORD) {
        record.writePayload(payloads.next());
      }
      writeRecord(out, record);
    } while (payloads.hasNext());
  }

  private static void writeRecord(FileChannel out, Encoder record) throws IOException {
    ByteBuffer head = ByteBuffer.allocate(RECORD_HEAD_BYTES);
    PrivateFiles.writeFully(
        out, head.putInt(record.size()).putInt(checksum(record.asBuffer())).flip());
    PrivateFiles.writeFully(out, record.asBuffer());
  }

  static Ledger read(FileChannel in) throws IOException, MalformedMessageException {
    long length = readHeader(in);
    ByteBuffer record = readRecord(in, HEADER_BYTES, length);
    Decoder owner = new Decoder(record);
    Ledger ledger = new Ledger(owner.readId(), owner.readNumber());
    long position = HEADER_BYTES + RECORD_HEAD_BYTES + (long) record.capacity();
    for (; position < length; position += RECORD_HEAD_BYTES + (long) record.capacity()) {
      record = readRecord(in, position, length);
      ledger.apply(readEntry(record));
    }
    return ledger;
  }

  private static long readHeader(FileChannel in) throws IOException, MalformedMessageException {
    require(in.size() >= HEADER_BYTES, "it is cut short");
    ByteBuffer header = PrivateFiles.readFully(in, 0, HEADER_BYTES);
    require(header.getLong() == MAGIC, "it does not begin as a state file does");
    int version = header.getInt();
    require(version == VERSION, "it has format " + version + ", and this Menger reads " + VERSION);
    long length = header.getLong();
    require(header.rewind().equals(header(length)), "its header fails its checksum");
    require(
        length <= in.size(), "it is cut short: " + in.size() + " of " + length + " bytes are left");
    return length;
  }

  private static ByteBuffer readRecord(FileChannel in, long position, long end)
      throws IOException, MalformedMessageException {
    String damage = "the record at byte " + position + " fails its checksum";
    long room = end - position - RECORD_HEAD_BYTES;
    require(room >= 0, damage);
    ByteBuffer head = PrivateFiles.readFully(in, position, RECORD_HEAD_BYTES);
    int size = head.getInt();
    require(size > 0 && size <= room, damage);
    ByteBuffer record = PrivateFiles.readFully(in, position + RECORD_HEAD_BYTES, size);
    require(head.getInt() == checksum(record.duplicate()), damage);
    return record;
  }

  private static Ledger.Entry readEntry(ByteBuffer record) throws MalformedMessageException {
    Decoder in = new Decoder(record);
    long released = in.readNumber();
    Map<NodeId, Long> delivered = new HashMap<>();
    for (long left = in.readNumber(); left > 0; left--) {
      delivered.put(in.readId(), in.readNumber());
    }
    List<Payload> payloads = new ArrayList<>();
    while (record.hasRemaining()) {
      payloads.add(in.readPayload());
    }
    return new Ledger.Entry(released, payloads, delivered);
  }

  private static int checksum(ByteBuffer bytes) {
    CRC32C sum = new CRC32C();
    sum.update(bytes);
    return (int) sum.getValue();
  }

  private static void require(boolean sound, String damage) throws MalformedMessageException {
    if (!sound) {
      throw new MalformedMessageException(damage);
    }
  }
}
