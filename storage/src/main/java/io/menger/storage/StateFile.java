package io.menger.storage;

import io.menger.api.BadInputException;
import io.menger.api.NodeId;
import io.menger.api.codec.MalformedMessageException;
import java.io.IOException;

/** A node's state on disk: appended to, and replaced whole when most of it is stale. */
public final class StateFile {
  private final Disk disk;
  private final String name;
  private final long staleBytes;
  final NodeState state;
  private long length;

  /**
   * Reads a node's file. One that does not exist stands for a node that has never run.
   *
   * @throws BadInputException if it is damaged or another node's
   */
  StateFile(Disk disk, String name, NodeId owner, long staleBytes) throws IOException {
    this.disk = disk;
    this.name = name;
    this.staleBytes = staleBytes;
    try {
      state = disk.exists(name) ? StateFormat.read(disk, name) : new NodeState(owner, 0);
    } catch (MalformedMessageException e) {
      throw new BadInputException(
          "the state file '"
              + disk.path(name)
              + "' is damaged: "
              + e.getMessage()
              + ". Without it this id would reuse sequence numbers and look like a liar:"
              + " give the node a new id and a new state file.",
          e);
    }
    if (!state.owner().equals(owner)) {
      throw new BadInputException(
          "the state file '%s' belongs to node %s, not to node %s"
              .formatted(disk.path(name), state.owner(), owner));
    }
  }

  /** Stores the whole state. */
  void rewrite() throws IOException {
    disk.replace(
        name,
        fresh -> {
          long end = StateFormat.writeOwner(disk, fresh, state);
          length = StateFormat.writeChange(disk, fresh, end, state.snapshot());
          disk.write(fresh, 0, StateFormat.header(length));
        });
  }

  /** Makes a change, and returns once it is safe. */
  public void store(StateChange change) throws IOException {
    state.apply(change);
    if (length > 2 * state.weight() + staleBytes) {
      rewrite();
      return;
    }
    length = StateFormat.writeChange(disk, name, length, change);
    // The records must be on the disk before a header that vouches for them can be. It needs no
    // sync of its own, since sound records count without it.
    disk.sync(name);
    disk.write(name, 0, StateFormat.header(length));
  }
}
