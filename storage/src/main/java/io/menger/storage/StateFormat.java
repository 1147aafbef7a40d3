package io.menger.storage;

import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.codec.Decoder;
import io.menger.api.codec.Encoder;
import io.menger.api.codec.MalformedMessageException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32C;

/**
 * The bytes of a state file: a header that says how much of the file was synced, then checksummed
 * records. A bad record within that length is damage. Past it, it is a write that a crash tore.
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

  /** Writes the first record, and returns where it ends. */
  static long writeOwner(Disk disk, String file, NodeState state) throws IOException {
    return writeRecord(
        disk, file, HEADER_BYTES, new Encoder().writeId(state.owner()).writeNumber(state.starts()));
  }

  /** Writes a change, as several records if it is large, and returns where it ends. */
  static long writeChange(Disk disk, String file, long position, StateChange change)
      throws IOException {
    Iterator<Payload> payloads = change.payloads().iterator();
    Map<NodeId, Long> delivered = change.delivered();
    Encoder record = new Encoder();
    long end = position;
    do {
      record.clear();
      record.writeNumber(change.released()).writeNumber(delivered.size());
      delivered.forEach((source, last) -> record.writeId(source).writeNumber(last));
      delivered = Map.of();
      while (payloads.hasNext() && record.size() < PAYLOAD_BYTES_PER_RECORD) {
        record.writePayload(payloads.next());
      }
      end = writeRecord(disk, file, end, record);
    } while (payloads.hasNext());
    return end;
  }

  private static long writeRecord(Disk disk, String file, long position, Encoder record)
      throws IOException {
    ByteBuffer head = ByteBuffer.allocate(RECORD_HEAD_BYTES);
    disk.write(
        file, position, head.putInt(record.size()).putInt(checksum(record.asBuffer())).flip());
    disk.write(file, position + RECORD_HEAD_BYTES, record.asBuffer());
    return position + RECORD_HEAD_BYTES + record.size();
  }

  static NodeState read(Disk disk, String file) throws IOException, MalformedMessageException {
    long length = readHeader(disk, file);
    ByteBuffer record = readRecord(disk, file, HEADER_BYTES, length);
    Decoder owner = new Decoder(record);
    NodeState state = new NodeState(owner.readId(), owner.readNumber());
    long position = HEADER_BYTES + RECORD_HEAD_BYTES + (long) record.capacity();
    long size = disk.size(file);
    try {
      for (; position < size; position += RECORD_HEAD_BYTES + (long) record.capacity()) {
        record = readRecord(disk, file, position, position < length ? length : size);
        state.apply(readChange(record));
      }
    } catch (MalformedMessageException e) {
      if (position < length) {
        throw e;
      }
    }
    return state;
  }

  private static long readHeader(Disk disk, String file)
      throws IOException, MalformedMessageException {
    long size = disk.size(file);
    require(size >= HEADER_BYTES, "it is cut short");
    ByteBuffer header = disk.read(file, 0, HEADER_BYTES);
    require(header.getLong() == MAGIC, "it does not begin as a state file does");
    int version = header.getInt();
    require(version == VERSION, "it has format " + version + ", and this Menger reads " + VERSION);
    long length = header.getLong();
    require(header.rewind().equals(header(length)), "its header fails its checksum");
    require(length <= size, "it is cut short: " + size + " of " + length + " bytes are left");
    return length;
  }

  private static ByteBuffer readRecord(Disk disk, String file, long position, long end)
      throws IOException, MalformedMessageException {
    String damage = "the record at byte " + position + " fails its checksum";
    long room = end - position - RECORD_HEAD_BYTES;
    require(room >= 0, damage);
    ByteBuffer head = disk.read(file, position, RECORD_HEAD_BYTES);
    int size = head.getInt();
    require(size > 0 && size <= room, damage);
    ByteBuffer record = disk.read(file, position + RECORD_HEAD_BYTES, size);
    require(head.getInt() == checksum(record.duplicate()), damage);
    return record;
  }

  private static StateChange readChange(ByteBuffer record) throws MalformedMessageException {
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
    return new StateChange(released, payloads, delivered);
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
