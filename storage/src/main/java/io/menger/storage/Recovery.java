package io.menger.storage;

import io.menger.api.BadInputException;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Restart;
import io.menger.api.internal.Text;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * What a node finds on its disk when it starts. The start is stored by then.
 *
 * @param unreleased its own broadcasts after {@link Restart#released()}
 */
public record Recovery(
    Restart restart, List<Payload> unreleased, StateFile state, LogStore logs, WritePolicy policy) {
  /**
   * Reads a node's state file and its logs, and repairs what a crash tore.
   *
   * @throws BadInputException if they are another node's, or damaged beyond what neighbours can
   *     mend
   */
  public static Recovery of(
      Owner owner, Disk stateDisk, String stateName, Disk logDisk, WritePolicy policy)
      throws IOException {
    NodeId id = owner.id();
    StateFile file = new StateFile(stateDisk, stateName, id, policy.staleBytes());
    Restart restart = file.state.countStart();
    try {
      LogStore logs = new LogStore(logDisk, owner, restart, policy);
      Recovery found = new Recovery(restart, file.state.snapshot().payloads(), file, logs, policy);
      found.checkOwnLog(
          owner, logs.deliveries(id).last(), stateDisk.path(stateName), logDisk.path(""));
      file.rewrite();
      return found;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** Returns the number of its last own broadcast. */
  public long lastBroadcast() {
    return restart.released() + unreleased.size();
  }

  /** A broadcast enters the log after the state file, and leaves that once the log is synced. */
  private void checkOwnLog(Owner owner, long logged, String stateFile, String log) {
    if (logged > lastBroadcast()) {
      throw new BadInputException(
          ("the state file '%s' is lost or older than the log: it knows %s, and the log has %s."
                  + " This id would reuse sequence numbers: put the right file back, or give the"
                  + " node a new id and a new state file.")
              .formatted(stateFile, Text.count(lastBroadcast(), "own broadcast"), logged));
    }
    if (logged < restart.released()) {
      throw new BadInputException(
          ("the log '%s' is damaged or older than the state file: it lacks this node's own"
                  + " broadcasts %s to %s. %s")
              .formatted(
                  log,
                  logged + 1,
                  restart.released(),
                  owner.canBeginANewLog()
                      ? "Move that folder away and start again. A neighbour that still lacks a broadcast up to there will then get a gap."
                      : "Put a sound log back, or give the node a new id and a new state file."));
    }
  }
}
