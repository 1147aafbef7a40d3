package io.menger.storage;

import io.menger.api.BadInputException;
import io.menger.api.NodeId;
import io.menger.api.internal.Text;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The folder of a node's logs as a crash left it. Opening it checks every record, and cuts each log
 * at the first that is torn or damaged. A file is named after a hash of its log's name and its
 * first number, so that even an unreadable one says where its log had got to.
 */
final class LogFolder {
  private static final String LABEL = "label";
  private static final String MAGIC = "menger log";
  private static final int VERSION = 1;
  private static final int MAX_LABEL_BYTES = 2 * NodeId.MAX_BYTES;
  private static final int KEY_BYTES = 16;
  private static final Pattern FILE = Pattern.compile("([0-9a-f]{32})-([0-7][0-9a-f]{15})");

  private final Disk disk;
  private final Owner owner;
  final boolean isNew;

  /** The logs whose names could be read. */
  final SortedMap<String, List<Segment>> logs = new TreeMap<>();

  /** For each key whose first file is unreadable, that file. */
  private final Map<String, Segment> nameless = new TreeMap<>();

  long bytesCut;

  LogFolder(Disk disk, Owner owner) throws IOException {
    this.disk = disk;
    this.owner = owner;
    this.isNew = !disk.exists(LABEL);
    if (!isNew) {
      checkLabel();
    }
    Map<String, List<Matcher>> byKey = new TreeMap<>();
    for (String file : disk.list()) {
      Matcher parts = FILE.matcher(file);
      if (parts.matches()) {
        byKey.computeIfAbsent(parts.group(1), key -> new ArrayList<>()).add(parts);
      }
    }
    for (List<Matcher> files : byKey.values()) {
      recover(files);
    }
    disk.syncFolder();
  }

  static String keyOf(String log) {
    try {
      byte[] hash =
          MessageDigest.getInstance("SHA-256").digest(log.getBytes(StandardCharsets.UTF_8));
      return HexFormat.of().formatHex(hash, 0, KEY_BYTES);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  static String fileName(String key, long first) {
    return key + "-" + HexFormat.of().toHexDigits(first);
  }

  private void checkLabel() throws IOException {
    ByteBuffer bytes = disk.read(LABEL, 0, (int) Math.min(disk.size(LABEL), MAX_LABEL_BYTES));
    String[] lines = StandardCharsets.UTF_8.decode(bytes).toString().split("\n", 4);
    String log = "the log '" + disk.path("") + "'";
    if (lines.length < 4 || !lines[0].equals(MAGIC)) {
      throw new BadInputException(
          log
              + " has a damaged label. Delete '"
              + disk.path(LABEL)
              + "' if it is this node's log.");
    } else if (!lines[1].equals(Integer.toString(VERSION))) {
      throw new BadInputException(
          log + " has format " + Text.printable(lines[1]) + ", and this Menger reads " + VERSION);
    } else if (!lines[3].equals(owner.id().name())) {
      throw new BadInputException(
          log + " belongs to node " + Text.printable(lines[3]) + ", not to node " + owner.id());
    } else if (owner.takesOverTheLogOf(lines[2])) {
      label();
    } else if (!lines[2].equals(owner.protocol())) {
      throw new BadInputException(
          "%s was written by %s, not by %s. To change protocol, give every node a new state file."
              .formatted(log, Text.printable(lines[2]), owner.protocol()));
    }
  }

  /** Marks the folder as this node's. It is called once a new folder is complete. */
  void label() throws IOException {
    String text = String.join("\n", MAGIC, "" + VERSION, owner.protocol(), owner.id().name());
    disk.replace(LABEL, file -> disk.write(file, 0, StandardCharsets.UTF_8.encode(text)));
  }

  private void recover(List<Matcher> files) throws IOException {
    List<Segment> sound = new ArrayList<>();
    for (Matcher file : files) {
      Segment before = sound.isEmpty() ? null : sound.get(sound.size() - 1);
      Segment segment =
          new Segment(
              file.group(),
              HexFormat.fromHexDigitsToLong(file.group(2)),
              before == null ? 0 : before.weightBefore + before.weight);
      ByteBuffer content = segment.content(disk);
      Optional<Segment.Heading> heading = Segment.Heading.read(content, segment.first);
      if (heading.isEmpty() || (before != null && heading.get().previous() != before.last())) {
        if (before == null && segment.first > 1) {
          nameless.put(file.group(1), segment);
        }
        break;
      }
      segment.scan(content);
      cut(segment.file, content.position());
      Optional.ofNullable(before).ifPresent(Segment::forgetIndex);
      sound.add(segment);
      logs.put(heading.get().log(), sound);
    }
    // Delete from the end, so that a crash here cannot leave a later file without the earlier ones.
    boolean keepsItsPlace = nameless.containsKey(files.get(0).group(1));
    for (int i = files.size() - 1; i >= (keepsItsPlace ? 1 : sound.size()); i--) {
      bytesCut += disk.size(files.get(i).group());
      disk.delete(files.get(i).group());
    }
    if (keepsItsPlace) {
      cut(files.get(0).group(), 0);
    }
  }

  private void cut(String file, long length) throws IOException {
    long size = disk.size(file);
    if (size > length) {
      bytesCut += size - length;
      disk.truncate(file, length);
    }
    disk.sync(file);
  }

  /** Returns the number before the first file of a log that has no readable one, or else 0. */
  long startOf(String key) {
    Segment unreadable = nameless.get(key);
    return unreadable == null ? 0 : unreadable.first - 1;
  }
}
