package io.menger.protocols.bracha;

import io.menger.api.Payload;
import io.menger.api.storage.Log;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Stores the tally now and then, so that a restart need not count all votes again. */
final class Snapshots {
  private static final long LEAST_WEIGHT_BETWEEN = 64 << 10;

  private final Log log;
  private Snapshot safe;
  private long weightSince;
  private long weightOfLast;
  private @Nullable Pending pending;

  /** A snapshot may count only once all that it takes for done is synced. */
  private static final class Pending {
    final Snapshot snapshot;
    final List<Payload> entries;
    final Map<Log, Long> mustBeSynced = new LinkedHashMap<>();
    long lastBefore = -1;

    Pending(Snapshot snapshot, List<Payload> entries) {
      this.snapshot = snapshot;
      this.entries = entries;
    }

    void await(Log other) {
      other.sync();
      mustBeSynced.put(other, other.last());
    }
  }

  /** Restores an empty tally from the log. */
  Snapshots(Log log, Tally tally) {
    this.log = log;
    this.safe = Snapshot.restore(log, tally);
  }

  /** Returns the one that a restart would find. */
  Snapshot safe() {
    return safe;
  }

  void counted(Payload carried) {
    weightSince += Log.ENTRY_WEIGHT + carried.size();
  }

  /** Writing only after twice the last one's weight keeps the cost per vote constant. */
  boolean isDue() {
    return pending == null && weightSince >= Math.max(LEAST_WEIGHT_BETWEEN, 2 * weightOfLast);
  }

  void begin(Snapshot snapshot, List<Payload> entries, List<Log> reliedOn) {
    pending = new Pending(snapshot, entries);
    reliedOn.forEach(pending::await);
    weightSince = 0;
  }

  /** Takes the snapshot under way as far as the syncs so far allow. */
  void flush() {
    while (pending != null
        && pending.mustBeSynced.entrySet().stream()
            .allMatch(one -> one.getKey().synced() >= one.getValue())) {
      if (pending.lastBefore < 0) {
        pending.lastBefore = log.last();
        pending.entries.forEach(log::append);
        pending.await(log);
      } else {
        log.dropUpTo(pending.lastBefore);
        weightOfLast = log.weightAfter(0);
        safe = pending.snapshot;
        pending = null;
      }
    }
  }
}
