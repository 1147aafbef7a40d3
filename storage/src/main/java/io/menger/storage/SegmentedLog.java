package io.menger.storage;

import io.menger.api.Payload;
import io.menger.api.storage.Log;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;

/** A log as a sequence of {@link Segment} files. It appends to the last, and drops whole files. */
final class SegmentedLog implements Log {
  /** A file holds about this fraction of its log, which bounds the dropped entries left on disk. */
  private static final int SEGMENTS_PER_LOG = 16;

  /** Each skip begins a file, so a source that skips on purpose could otherwise make millions. */
  static final int MAX_SKIPS = 256;

  private final String name;
  private final String key;
  private final SegmentFiles files;
  private final long leastSegmentWeight;
  private final Consumer<SegmentedLog> onChange;
  private final NavigableMap<Long, Segment> segments = new TreeMap<>();

  /** The last number of each skip that still has a file before it. */
  private final Deque<Long> skips = new ArrayDeque<>();

  private long last;
  private long dropped;
  private long skipped;
  private long weight;
  private long droppedWeight;
  private long synced;
  private long handled = Long.MAX_VALUE;
  private long syncWanted;
  private boolean hasNewFiles;

  /** The segments from this number on have changed since the last sync began. */
  private long unsyncedFrom;

  /**
   * Creates a log.
   *
   * @param found its sound segments, all synced, of which the last has its index
   * @param onChange is told when it has something to write or to sync
   */
  SegmentedLog(
      String name,
      String key,
      List<Segment> found,
      SegmentFiles files,
      long leastSegmentWeight,
      Consumer<SegmentedLog> onChange) {
    this.name = name;
    this.key = key;
    this.files = files;
    this.leastSegmentWeight = leastSegmentWeight;
    this.onChange = onChange;
    for (Segment segment : found) {
      if (segment.first - 1 > last) {
        noteSkip(segment.first - 1);
      }
      segments.put(segment.first, segment);
      last = segment.last();
      weight += segment.weight;
    }
    if (!found.isEmpty()) {
      files.writeTo(tail(), tail().offsetOf(last + 1));
    }
    synced = last;
    unsyncedFrom = last + 1;
  }

  private Segment tail() {
    return segments.lastEntry().getValue();
  }

  @Override
  public long last() {
    return last;
  }

  @Override
  public long lastAbsent() {
    return Math.max(dropped, skipped);
  }

  @Override
  public long firstAfter(long number) {
    long next = Math.min(Math.max(number, dropped), last) + 1;
    if (next > skipped) {
      return next;
    }
    return segments
        .tailMap(Objects.requireNonNullElse(segments.floorKey(next), next))
        .values()
        .stream()
        .filter(segment -> segment.count > 0 && segment.last() >= next)
        .findFirst()
        .map(segment -> Math.max(next, segment.first))
        .orElse(last + 1);
  }

  @Override
  public Payload get(long number) {
    return files.read(holderOf(number), number);
  }

  @Override
  public long groupStart(long number) {
    Segment holder = holderOf(number);
    return number == holder.first ? number : files.index(holder).groupStart(number);
  }

  @Override
  public long groupEnd(long number) {
    return files.index(holderOf(number)).groupEnd(number);
  }

  private Segment holderOf(long number) {
    if (number < 1 || number > last || firstAfter(number - 1) != number) {
      throw new IllegalArgumentException("the log does not hold entry " + number);
    }
    return segments.floorEntry(number).getValue();
  }

  @Override
  public long weightAfter(long number) {
    if (number >= last) {
      return 0;
    }
    return weight - (number <= dropped ? droppedWeight : weightUpTo(number));
  }

  private long weightUpTo(long number) {
    Map.Entry<Long, Segment> floor = segments.floorEntry(number);
    if (floor == null) {
      return droppedWeight;
    }
    Segment segment = floor.getValue();
    return segment.weightBefore
        + (number >= segment.last() ? segment.weight : files.index(segment).weightUpTo(number + 1));
  }

  @Override
  public long lastSpare(long least) {
    long spare = 0;
    for (Segment segment : segments.values()) {
      if (weight - segment.weightBefore - segment.weight < least) {
        break;
      }
      spare = segment.last();
    }
    return spare;
  }

  @Override
  public void appendGroup(List<Payload> group) {
    long bytes = 0;
    for (int i = 0; i < group.size(); i++) {
      bytes += group.get(i).size();
    }
    if (group.size() > MAX_GROUP || bytes > Payload.MAX_BYTES) {
      throw new IllegalArgumentException(
          "a group of " + group.size() + " entries and " + bytes + " bytes is too large");
    }
    long share = Math.max(leastSegmentWeight, (weight - droppedWeight) / SEGMENTS_PER_LOG);
    if (segments.isEmpty()
        || tail().count + group.size() > Segment.MAX_ENTRIES
        || tail().weight >= Math.min(share, Segment.MAX_WEIGHT)) {
      begin(last + 1);
    }
    Segment tail = tail();
    for (int i = 0; i < group.size(); i++) {
      boolean more = i < group.size() - 1;
      files.write(++last, group.get(i), more);
      tail.add(group.get(i).size(), more);
    }
    weight = tail.weightBefore + tail.weight;
    onChange.accept(this);
  }

  @Override
  public void skipTo(long number) {
    if (number <= last) {
      return;
    }
    // An empty last file only records how far the log has got, so the new file can replace it. If
    // it is synced it must stay, since a crash may lose the new file.
    Segment empty = segments.isEmpty() || tail().count > 0 || last < unsyncedFrom ? null : tail();
    if (empty != null) {
      segments.remove(empty.first);
      skips.removeLastOccurrence(last);
    }
    noteSkip(number);
    begin(number + 1);
    if (empty != null) {
      files.flush();
      files.delete(empty);
    }
    last = number;
    while (skips.size() > MAX_SKIPS) {
      dropUpTo(skips.remove());
    }
    onChange.accept(this);
  }

  private void noteSkip(long upTo) {
    skipped = upTo;
    if (!segments.isEmpty()) {
      skips.add(upTo);
    }
  }

  private void begin(long first) {
    Segment finished = segments.isEmpty() ? null : tail();
    Segment segment = new Segment(LogFolder.fileName(key, first), first, weight);
    Payload heading =
        new Segment.Heading(name, finished == null ? last : finished.last()).toPayload();
    files.writeTo(segment, 0);
    files.write(first - 1, heading, false);
    segment.begin(Records.HEAD_BYTES + heading.size());
    segments.put(first, segment);
    hasNewFiles = true;
    if (finished != null) {
      files.index(finished);
    }
  }

  @Override
  public void dropUpTo(long number) {
    long upTo = Math.min(number, last);
    if (upTo <= dropped) {
      return;
    }
    droppedWeight = weightUpTo(upTo);
    dropped = upTo;
    while (!skips.isEmpty() && skips.element() <= upTo) {
      skips.remove();
    }
    // The last file stays, since its name says how far the log has got.
    while (segments.size() > 1 && segments.firstEntry().getValue().last() <= dropped) {
      files.flush();
      files.delete(segments.pollFirstEntry().getValue());
    }
  }

  @Override
  public void sync() {
    if (last > Math.max(synced, syncWanted)) {
      syncWanted = last;
      onChange.accept(this);
    }
  }

  @Override
  public long synced() {
    return synced;
  }

  @Override
  public long handled() {
    return handled;
  }

  void handled(long position) {
    handled = position;
  }

  /** Hands what was appended to the disk. */
  void flush() {
    files.flush();
  }

  boolean wantsSync() {
    return syncWanted > synced;
  }

  /** Returns whether files were created since the last sync began, so the folder needs one too. */
  boolean hasNewFiles() {
    return hasNewFiles;
  }

  /** Returns the files to sync, so that all up to the last entry is safe. */
  List<String> beginSync() {
    flush();
    long from = Objects.requireNonNullElse(segments.floorKey(unsyncedFrom - 1), 0L);
    unsyncedFrom = last + 1;
    hasNewFiles = false;
    return segments.tailMap(from).values().stream().map(segment -> segment.file).toList();
  }

  void endSync(long upTo) {
    synced = upTo;
  }
}
