package io.menger.protocols.broadcast;

import io.menger.api.Context;
import io.menger.protocols.relay.Link;
import io.menger.protocols.wire.Message;

/**
 * Decides how far this node acknowledges one source's broadcasts, and when it tells its neighbours.
 *
 * <p>A node acknowledges no further than one window past all but k of its neighbours. That carries
 * back-pressure to the source, while k neighbours that never answer cannot stop it.
 */
record Acknowledger(
    Context<Message> context,
    BroadcastLimits limits,
    NeighborWindows neighbors,
    Backlog backlog,
    Positions positions,
    Batching batching,
    FeedRetention retention) {
  /** Acknowledges what it can. */
  void flush() {
    advance();
    for (Link link : neighbors.links()) {
      if (isDue(link)) {
        tell(link);
      }
    }
  }

  void tell(Link link) {
    if (positions.acknowledged > 0 && !positions.source.equals(context.id())) {
      positions.progress(link).told = positions.acknowledged;
      link.send(new Message.Ack(positions.source, positions.acknowledged));
    }
  }

  private void advance() {
    long pace =
        neighbors.links().size() > context.k()
            ? positions.takenByAllBut(context.k(), 0)
            : backlog.last();
    long most = Math.min(pace + limits.window(), retention.lastToTake());
    // With when-full=wait, neighbours drop what this node acknowledges, so it must be on disk.
    most = Math.min(most, limits.waits() ? backlog.sync() : backlog.last());
    long position = Math.max(positions.acknowledged, backlog.released());
    if (position < most) {
      long least = backlog.bytesAfter(pace) - BroadcastLimits.WINDOW_BYTES;
      position = least < 0 ? most : backlog.firstWithin(least, position, most);
    }
    positions.acknowledged = position;
  }

  /**
   * The source is told at once, since its application waits. Any other neighbour is told after each
   * quarter of the narrower of the two windows, since it may run only its own window ahead of this
   * node.
   */
  private boolean isDue(Link link) {
    NeighborProgress progress = positions.progress(link);
    long position = positions.acknowledged;
    long told = progress.told;
    int theirs = neighbors.window(link);
    int window = theirs == 0 ? limits.window() : Math.min(limits.window(), theirs);
    return position > told
        && (link.peer().equals(positions.source)
            || 4 * (position - told) >= window
            || (position > progress.acknowledged
                && batching.isWorthTelling(link, Math.max(told, progress.acknowledged)))
            // The weight of released broadcasts is unknown here, and may fill the neighbour's
            // window.
            || told < backlog.released()
            || 4 * (backlog.bytesAfter(told) - backlog.bytesAfter(position))
                >= BroadcastLimits.WINDOW_BYTES);
  }
}
