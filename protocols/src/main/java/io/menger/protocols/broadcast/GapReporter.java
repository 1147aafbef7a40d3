package io.menger.protocols.broadcast;

import io.menger.api.Context;
import io.menger.api.output.Gap;
import io.menger.protocols.relay.Link;
import io.menger.protocols.wire.Message;

/**
 * Tells neighbours that broadcasts of one source, which they still lack, are no longer on offer.
 */
record GapReporter(
    Context<Message> context, NeighborWindows neighbors, Backlog backlog, Positions positions) {
  /** Tells a neighbour that wants the broadcasts from this one on, unless it knows already. */
  void reportMissing(Link link, long first) {
    if (first <= backlog.released() && positions.progress(link).toldMissing < backlog.released()) {
      reportBehind(link, first);
    }
  }

  private void reportBehind(Link link, long first) {
    long released = backlog.released();
    positions.progress(link).toldMissing = released;
    link.send(new Message.Missing(positions.source, released));
    context.output(
        new Gap(Gap.Kind.NEIGHBOR_BEHIND, link.peer(), positions.source, first, released));
  }

  /** Tells the neighbours that were never sent what was just released, since they may never ask. */
  void reportDropped() {
    for (Link link : neighbors.links()) {
      NeighborProgress progress = positions.progress(link);
      long lastInWindow = progress.acknowledged + neighbors.window(link);
      if (backlog.released() > lastInWindow
          && progress.toldMissing <= progress.acknowledged
          && positions.isOwed(link)) {
        reportBehind(link, lastInWindow + 1);
      }
    }
  }

  /** Tells the neighbours which wait for what this node has just skipped that it will not come. */
  void reportSkipped() {
    for (Link link : neighbors.links()) {
      long acknowledged = positions.progress(link).acknowledged;
      if (acknowledged < backlog.released() && positions.isOwed(link)) {
        reportBehind(link, acknowledged + 1);
      }
    }
  }
}
