package io.menger.storage;

import io.menger.api.SeededRandom;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.NoSuchFileException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/** A disk in memory, which does in a power cut all that {@link Disk} allows. */
public final class SimulatedDisk implements Disk {
  private final SortedMap<String, Content> files = new TreeMap<>();

  /** The list of files before each change since the folder's last sync. */
  private final List<SortedMap<String, Content>> earlierLists = new ArrayList<>();

  private int writesLeft = -1;

  private static final class Overwritten {
    final int position;
    final byte[] before;

    Overwritten(int position, byte[] before) {
      this.position = position;
      this.before = before;
    }
  }

  private static final class Content {
    byte[] bytes = {};
    int size;
    int synced;
    final Deque<Overwritten> latestFirst = new ArrayDeque<>();

    void truncate(int length) {
      Arrays.fill(bytes, length, size, (byte) 0);
      size = length;
      synced = Math.min(synced, length);
    }

    void settle() {
      synced = size;
      latestFirst.clear();
    }
  }

  /** Has it fail after this many more changes and syncs; with -1, never. */
  public void failAfter(int writes) {
    writesLeft = writes;
  }

  private void spendWrite() throws IOException {
    if (writesLeft == 0) {
      throw new IOException("No space left on device");
    }
    writesLeft = Math.max(-1, writesLeft - 1);
  }

  /** Loses all that was not synced. */
  public void loseUnsynced() {
    cutPower(bound -> 0);
  }

  /** Keeps a random part of what was not synced, with torn ends and holes. */
  public void tearUnsynced(SeededRandom random) {
    cutPower(bound -> random.nextInt(3) == 0 ? bound : random.nextInt(bound + 1));
  }

  /** The function says how many of so many unsynced things survive. */
  private void cutPower(IntUnaryOperator surviving) {
    int changes = surviving.applyAsInt(earlierLists.size());
    if (changes < earlierLists.size()) {
      files.clear();
      files.putAll(earlierLists.get(changes));
    }
    earlierLists.clear();
    for (Content file : files.values()) {
      for (int kept = surviving.applyAsInt(file.latestFirst.size());
          file.latestFirst.size() > kept; ) {
        Overwritten undone = file.latestFirst.pop();
        System.arraycopy(undone.before, 0, file.bytes, undone.position, undone.before.length);
      }
      file.truncate(file.synced + surviving.applyAsInt(file.size - file.synced));
      int hole = file.synced + surviving.applyAsInt(file.size - file.synced);
      Arrays.fill(file.bytes, hole, file.size - surviving.applyAsInt(file.size - hole), (byte) 0);
      file.settle();
    }
  }

  private Content content(String file) throws IOException {
    Content content = files.get(file);
    if (content == null) {
      throw new NoSuchFileException(file);
    }
    return content;
  }

  private void changeList() throws IOException {
    spendWrite();
    earlierLists.add(new TreeMap<>(files));
  }

  @Override
  public List<String> list() {
    return List.copyOf(files.keySet());
  }

  @Override
  public boolean exists(String file) {
    return files.containsKey(file);
  }

  @Override
  public long size(String file) throws IOException {
    return content(file).size;
  }

  @Override
  public ByteBuffer read(String file, long position, int length) throws IOException {
    if (position + length > size(file)) {
      throw new EOFException("the file is cut short");
    }
    return ByteBuffer.wrap(
        Arrays.copyOfRange(content(file).bytes, (int) position, (int) position + length));
  }

  @Override
  public void write(String file, long position, ByteBuffer bytes) throws IOException {
    if (!exists(file)) {
      changeList();
      files.put(file, new Content());
    }
    spendWrite();
    Content content = content(file);
    int start = (int) position;
    int end = start + bytes.remaining();
    if (start < content.synced) {
      content.latestFirst.push(
          new Overwritten(
              start, Arrays.copyOfRange(content.bytes, start, Math.min(end, content.synced))));
    }
    if (end > content.bytes.length) {
      content.bytes = Arrays.copyOf(content.bytes, 2 * Integer.highestOneBit(end));
    }
    bytes.get(content.bytes, start, end - start);
    content.size = Math.max(content.size, end);
  }

  @Override
  public void truncate(String file, long length) throws IOException {
    spendWrite();
    content(file).truncate((int) length);
  }

  @Override
  public void rename(String from, String to) throws IOException {
    changeList();
    files.put(to, content(from));
    files.remove(from);
  }

  @Override
  public void delete(String file) throws IOException {
    if (exists(file)) {
      changeList();
      files.remove(file);
    }
  }

  @Override
  public void sync(String file) throws IOException {
    spendWrite();
    if (exists(file)) {
      content(file).settle();
    }
  }

  @Override
  public void syncFolder() throws IOException {
    spendWrite();
    earlierLists.clear();
  }

  @Override
  public String path(String file) {
    return file;
  }

  @Override
  public void close() {}
}
