package io.menger.storage;

import io.menger.api.BadInputException;
import io.menger.api.Restart;
import io.menger.api.storage.Log;
import io.menger.api.storage.Storage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** A node's logs on a disk. One thread uses it, but any may {@linkplain Sync#run run a sync}. */
public final class LogStore implements Storage {
  private final Disk disk;
  private final LogFolder folder;
  private final WritePolicy policy;
  private final SortedMap<String, SegmentedLog> logs = new TreeMap<>();
  private final Set<SegmentedLog> changed = new LinkedHashSet<>();
  private boolean syncing;

  /** Files to sync, and how far each log is safe afterwards. */
  public final class Sync {
    private final List<String> files = new ArrayList<>();
    private final Map<SegmentedLog, Long> reach = new LinkedHashMap<>();
    private final boolean withFolder;

    private Sync(Collection<SegmentedLog> due) {
      withFolder = due.stream().anyMatch(SegmentedLog::hasNewFiles);
      for (SegmentedLog log : due) {
        files.addAll(log.beginSync());
        reach.put(log, log.last());
      }
    }

    /** Syncs the files, and blocks until the disk is done. */
    public void run() throws IOException {
      for (String file : files) {
        disk.sync(file);
      }
      if (withFolder) {
        disk.syncFolder();
      }
    }

    /** Tells the logs that it has run. */
    public void finish() {
      reach.forEach(SegmentedLog::endSync);
      syncing = false;
    }
  }

  /**
   * Opens a node's logs.
   *
   * @param restart where logs that are new begin
   * @throws BadInputException if they are another node's, or of a later format
   */
  LogStore(Disk disk, Owner owner, Restart restart, WritePolicy policy) throws IOException {
    this.disk = disk;
    this.policy = policy;
    this.folder = new LogFolder(disk, owner);
    folder.logs.forEach((name, segments) -> logs.put(name, open(name, segments)));
    folder.logs.clear();
    if (folder.isNew) {
      requireResumable(owner, restart);
      restart.begin(this, owner.id());
      Sync all = new Sync(logs.values());
      all.run();
      all.finish();
      folder.label();
    }
  }

  private void requireResumable(Owner owner, Restart restart) {
    boolean hasHistory = restart.released() > 0 || !restart.delivered().isEmpty();
    if (hasHistory && !owner.canBeginANewLog()) {
      throw new BadInputException(
          ("the log '%s' is missing, and %s cannot go on from the state file alone. Put it back, or"
                  + " if the state is another protocol's, give every node a new state file.")
              .formatted(disk.path(""), owner.protocol()));
    }
  }

  private SegmentedLog open(String name, List<Segment> segments) {
    String key = LogFolder.keyOf(name);
    SegmentedLog log =
        new SegmentedLog(
            name, key, segments, new SegmentFiles(disk), policy.segmentWeight(), changed::add);
    log.skipTo(folder.startOf(key));
    return log;
  }

  SegmentedLog segmented(String name) {
    return logs.computeIfAbsent(name, any -> open(name, List.of()));
  }

  @Override
  public Log log(String name) {
    return segmented(name);
  }

  @Override
  public List<String> names() {
    return logs.keySet().stream().filter(name -> log(name).last() > 0).toList();
  }

  /** Returns how many bytes were cut off at the start because a record was torn or damaged. */
  public long bytesCut() {
    return folder.bytesCut;
  }

  /** Hands all that was appended to the disk. */
  public void flush() {
    changed.forEach(SegmentedLog::flush);
    changed.removeIf(log -> !log.wantsSync());
  }

  /** Flushes, and returns the sync that is wanted, unless one is under way. */
  Optional<Sync> nextSync() {
    flush();
    if (syncing || changed.isEmpty()) {
      return Optional.empty();
    }
    syncing = true;
    return Optional.of(new Sync(changed));
  }
}
