package io.menger.protocols.broadcast;

import io.menger.api.Context;
import io.menger.api.Payload;
import io.menger.api.output.Acknowledgement;
import io.menger.protocols.wire.Message;

/** This node as a source: back-pressure, and word of how far its broadcasts have got. */
final class OwnBroadcasts {
  private final Context<Message> context;
  private final Limits limits;
  private final Feed feed;
  private final Backlog backlog;
  private Acknowledgement progress;

  OwnBroadcasts(Context<Message> context, Limits limits, Feed feed) {
    this.context = context;
    this.limits = limits;
    this.feed = feed;
    this.backlog = feed.backlog();
    this.progress = new Acknowledgement(backlog.last(), backlog.last());
  }

  boolean submit(Payload payload) {
    long accepted = progress.accepted();
    if (backlog.last() - accepted >= limits.window()
        || backlog.bytesAfter(accepted) >= Limits.WINDOW_BYTES) {
      return false;
    }
    feed.originate(payload);
    return true;
  }

  void reportProgress() {
    if (progress.released() == backlog.last() && progress.accepted() == backlog.last()) {
      return;
    }
    long accepted =
        Math.max(
            progress.accepted(), feed.flow().takenByAllBut(context.k(), context.pendingLinks()));
    long released =
        Math.max(
            progress.released(),
            Math.max(backlog.released(), feed.flow().takenByAllBut(0, context.pendingLinks())));
    Acknowledgement now = new Acknowledgement(accepted, released);
    if (!now.equals(progress)) {
      progress = now;
      context.output(now);
    }
  }
}
