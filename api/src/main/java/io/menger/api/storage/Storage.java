package io.menger.api.storage;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.output.Delivery;
import io.menger.api.output.Gap;
import java.util.List;

/**
 * A node's {@linkplain Log logs}. They are on disk at a real node, on a disk that loses and tears
 * unsynced writes in a run with restarts, and otherwise in memory.
 */
public interface Storage {
  /** What the names of {@linkplain #deliveries delivery logs} begin with. */
  String DELIVERIES = "deliveries/";

  /** Returns empty storage that lasts as long as its process. */
  static Storage inMemory() {
    return new MemoryStorage();
  }

  /** Returns the log of this name, which is empty if nothing was ever stored in it. */
  Log log(String name);

  /** Returns the names of the logs that are past number 0, in order. */
  List<String> names();

  /**
   * Returns the log from which the application is given one source's deliveries, by sequence
   * number. A process may keep these logs itself: it then appends each {@link Delivery} and skips
   * each {@link Gap} before it outputs them, and drops what it no longer wants. Otherwise the
   * runtime does all that.
   */
  default Log deliveries(NodeId source) {
    return log(DELIVERIES + source.name());
  }

  /** Returns the sources whose {@linkplain #deliveries delivery logs} are past number 0. */
  default IdSet sources() {
    return IdSet.named(
        names().stream()
            .filter(name -> name.startsWith(DELIVERIES))
            .map(name -> name.substring(DELIVERIES.length()))
            .toArray(String[]::new));
  }
}
