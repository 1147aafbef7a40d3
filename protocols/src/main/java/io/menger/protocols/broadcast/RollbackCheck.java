package io.menger.protocols.broadcast;

import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.Payload;
import io.menger.api.internal.Text;
import io.menger.api.output.Mistake;
import io.menger.api.storage.Log;
import io.menger.api.storage.Storage;
import io.menger.protocols.relay.Link;
import io.menger.protocols.wire.Message;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Detects that this node's state was lost or rolled back, which would make it reuse sequence
 * numbers. After a start, new broadcasts are held back until all but k neighbours have shown that
 * they have nothing under those numbers. If more than k have something, one of them is correct, so
 * the state was lost.
 */
final class RollbackCheck {
  private static final Payload PASSED = Payload.of("");

  private final Context<Message> context;
  private final NeighborWindows neighbors;
  private final Feed own;

  /**
   * The last entry is {@link #PASSED}, or the last number that an unfinished check lets through. It
   * is stored so that a second start does not treat the broadcasts held back by the first as sent.
   */
  private final @Nullable Log checks;

  private boolean passed;
  private boolean failed;

  RollbackCheck(Context<Message> context, NeighborWindows neighbors, Feed own, Storage storage) {
    this.context = context;
    this.neighbors = neighbors;
    this.own = own;
    OptionalLong stored = context.storedBroadcasts();
    checks = stored.isPresent() ? storage.log("rollback-checks") : null;
    if (checks != null) {
      if (checks.lastAbsent() == checks.last() || checks.get(checks.last()).equals(PASSED)) {
        note(checks, Payload.of(Long.toString(stored.getAsLong())));
      }
      own.sender.checkedUpTo(Long.parseLong(checks.get(checks.last()).text()));
    }
  }

  private static void note(Log checks, Payload entry) {
    checks.dropUpTo(checks.synced() - 1);
    checks.append(entry);
    checks.sync();
  }

  void flush() {
    if (checks == null || failed) {
      return;
    }
    long stored = Math.max(own.backlog.last(), context.storedBroadcasts().orElseThrow());
    long sent = Math.min(own.positions.lastChecked, stored);
    int ahead = 0;
    int agreeing = 0;
    for (Link link : neighbors.links()) {
      if (own.positions.progress(link).acknowledged > sent) {
        ahead++;
      } else if (neighbors.window(link) > 0) {
        agreeing++;
      }
    }
    if (ahead > context.k()) {
      fail(sent);
    } else if (!passed
        && agreeing >= neighbors.links().size() + context.pendingLinks() - context.k()) {
      passed = true;
      note(checks, PASSED);
    }
    if (passed
        && !failed
        && own.positions.lastChecked < Long.MAX_VALUE
        && checks.synced() == checks.last()) {
      own.sender.checkedUpTo(Long.MAX_VALUE);
    }
  }

  private void fail(long sent) {
    failed = true;
    own.sender.checkedUpTo(sent);
    IdSet witnesses = neighbors.all().minus(own.positions.notPast(sent));
    context.output(
        new Mistake(
            Mistake.Kind.STATE_LOST,
            context.id(),
            ("its state was lost or rolled back, or another node has its id: it has sent %s, and"
                    + " neighbours %s have more. Put the right state file and log back, or give the"
                    + " node a new id and a new state file.")
                .formatted(Text.count(sent, "broadcast"), witnesses)));
  }
}
