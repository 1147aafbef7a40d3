package io.menger.protocols.broadcast;

import io.menger.api.Context;
import io.menger.api.output.Gap;
import io.menger.protocols.relay.Link;
import io.menger.protocols.wire.Gone;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.Message.Copy;
import java.util.function.BooleanSupplier;

/**
 * Flow control for one source at one node: whom to send what, and what to acknowledge.
 *
 * <p>A node acknowledges no further than one window past all but k of its neighbours. That carries
 * back-pressure to the source, while k neighbours that never answer cannot stop it. What those lack
 * is sent from the log when they ask, and if it is gone they are told.
 */
final class FlowControl implements LinkSender {
  /** A confirmed payload of more bytes waits in the log while a link is congested. */
  private static final int MAY_WAIT_BYTES = 4 << 10;

  private final Context<Message> context;
  private final BroadcastLimits limits;
  private final NeighborWindows neighbors;
  private final Feed feed;
  private final transient LinkSender repeater = this::repeatOne;
  private long position;
  private long lastChecked = Long.MAX_VALUE;
  private long lastSynced = Long.MAX_VALUE;
  private long lastToSend = Long.MAX_VALUE;

  FlowControl(
      Context<Message> context, BroadcastLimits limits, NeighborWindows neighbors, Feed feed) {
    this.context = context;
    this.limits = limits;
    this.neighbors = neighbors;
    this.feed = feed;
    this.position = feed.backlog.last();
  }

  /** Returns what this node acknowledges. Its window starts after it. */
  long position() {
    return position;
  }

  long lastToSend() {
    return lastToSend;
  }

  long lastChecked() {
    return lastChecked;
  }

  /** Holds back the broadcasts after this one, whose numbers may have been used before. */
  void checkedUpTo(long sequence) {
    lastChecked = sequence;
    sendOnlyUpTo(Math.min(lastChecked, lastSynced));
  }

  /** Holds back the broadcasts after this one, which a crash could still batch otherwise. */
  void syncedUpTo(long sequence) {
    if (sequence != lastSynced) {
      lastSynced = sequence;
      sendOnlyUpTo(Math.min(lastChecked, lastSynced));
    }
  }

  private void sendOnlyUpTo(long sequence) {
    long before = lastToSend;
    lastToSend = sequence;
    for (Link link : neighbors.links()) {
      progress(link).opened = Math.min(progress(link).opened, Math.min(before, sequence));
      fillWindow(link);
    }
  }

  private NeighborProgress progress(Link link) {
    return feed.positions.progress(link);
  }

  /**
   * A notice is for any neighbour that lacks some of its range, and a payload must fit its window.
   */
  boolean isOpen(Link link, Copy copy) {
    NeighborProgress progress = progress(link);
    if (copy.number() <= progress.acknowledged) {
      return false;
    } else if (copy.value() instanceof Gone) {
      return isOwed(link) && !copy.relays().isEmpty();
    }
    long first = feed.firstOf(copy);
    if (copy.number() > lastToSend || first > progress.opened) {
      return false;
    }
    // A faulty source keeps to no window of bytes, and must not overrun a link between others.
    if (copy.relays().isEmpty()
        && copy.value().encodedSize() > MAY_WAIT_BYTES
        && link.isCongested()) {
      progress.opened = first - 1;
      neighbors.queue(link, this);
      return false;
    }
    return true;
  }

  private boolean isOwed(Link link) {
    return neighbors.window(link) > 0 && !link.peer().equals(feed.source);
  }

  void acknowledged(Link link, long sequence) {
    NeighborProgress progress = progress(link);
    progress.acknowledged = Math.max(progress.acknowledged, Math.min(sequence, Feed.LAST_SEQUENCE));
    fillWindow(link);
  }

  /** Sends all that a neighbour lacks and has room for, whatever it was sent before. */
  void sendWindow(Link link) {
    progress(link).opened = 0;
    fillWindow(link);
    feed.notices.resend(link);
  }

  /** Sends what a neighbour's window has moved on to, for as long as the link has room. */
  @Override
  public void fillWindow(Link link) {
    NeighborProgress progress = progress(link);
    long end = Math.min(progress.acknowledged + neighbors.window(link), lastToSend);
    progress.opened = Math.max(progress.opened, progress.acknowledged);
    if (progress.opened >= end || !isOwed(link) || neighbors.isQueued(link, this)) {
      return;
    }
    long after = progress.opened;
    progress.opened = end;
    long reached = send(link, after, end, after == progress.acknowledged, link::isCongested);
    if (reached < end) {
      progress.opened = reached;
      neighbors.queue(link, this);
    }
  }

  /**
   * Answers a request to send again. One broadcast goes at most once a turn, however often it is
   * asked for. For sequence 0 the window goes, but each broadcast in it only once.
   */
  void repeat(Link link, long sequence) {
    NeighborProgress progress = progress(link);
    if (sequence > 0) {
      progress.toRepeat = Math.max(progress.toRepeat, sequence);
      neighbors.queue(link, repeater);
      return;
    }
    long opened = progress.opened;
    if (progress.repeatedAll) {
      progress.opened = Math.min(opened, progress.repeatedUpTo);
      fillWindow(link);
    } else {
      progress.repeatedAll = true;
      // It may have ignored this source until now, and so all that it was told.
      progress.toldMissing = 0;
      sendPosition(link);
      sendWindow(link);
    }
    progress.repeatedUpTo = Math.max(progress.repeatedUpTo, opened);
  }

  private void repeatOne(Link link) {
    NeighborProgress progress = progress(link);
    long sequence = progress.toRepeat;
    progress.toRepeat = 0;
    if (isOwed(link)
        && sequence > progress.acknowledged
        && sequence <= Math.min(progress.opened, lastToSend)) {
      progress.toldMissing = 0;
      send(link, sequence - 1, sequence, true, () -> false);
      feed.notices.resend(link);
    }
  }

  /**
   * Sends the batches that begin after one sequence number up to another, and returns how far it
   * got.
   *
   * @param overlap whether to send one that only ends after the first number too
   */
  private long send(Link link, long after, long upTo, boolean overlap, BooleanSupplier mustPause) {
    Backlog backlog = feed.backlog;
    reportMissing(link, after + 1);
    for (long sent = Math.max(after, backlog.released()); sent < Math.min(upTo, backlog.last()); ) {
      if (mustPause.getAsBoolean()) {
        return sent;
      }
      sent = backlog.batchEnd(sent + 1);
      if (overlap || backlog.batchStart(sent) > after) {
        feed.resendLogged(sent, link);
      }
    }
    feed.pending.resend(after, upTo, feed.batching.mostPayloads(), link);
    return upTo;
  }

  void reportMissing(Link link, long first) {
    if (first <= feed.backlog.released() && progress(link).toldMissing < feed.backlog.released()) {
      reportBehind(link, first);
    }
  }

  private void reportBehind(Link link, long first) {
    long released = feed.backlog.released();
    progress(link).toldMissing = released;
    link.send(new Message.Missing(feed.source, released));
    context.output(new Gap(Gap.Kind.NEIGHBOR_BEHIND, link.peer(), feed.source, first, released));
  }

  /** Tells a neighbour once when what it was never sent is dropped, since it may never ask. */
  void reportDropped() {
    for (Link link : neighbors.links()) {
      NeighborProgress progress = progress(link);
      long lastInWindow = progress.acknowledged + neighbors.window(link);
      if (feed.backlog.released() > lastInWindow
          && progress.toldMissing <= progress.acknowledged
          && isOwed(link)) {
        reportBehind(link, lastInWindow + 1);
      }
    }
  }

  /** Tells the neighbours which wait for what this node has just skipped that it will not come. */
  void reportSkipped() {
    for (Link link : neighbors.links()) {
      long acknowledged = progress(link).acknowledged;
      if (acknowledged < feed.backlog.released() && isOwed(link)) {
        reportBehind(link, acknowledged + 1);
      }
    }
    position = Math.max(position, feed.backlog.released());
  }

  /** Sends nothing more, since a later feed of this source may change the log. */
  void close() {
    neighbors.cancel(this);
    neighbors.cancel(repeater);
  }

  void sendPosition(Link link) {
    if (position > 0 && !feed.source.equals(context.id())) {
      progress(link).told = position;
      link.send(new Message.Ack(feed.source, position));
    }
  }

  /** Acknowledges what it can. */
  void flush() {
    advancePosition();
    for (Link link : neighbors.links()) {
      if (isAckDue(link)) {
        sendPosition(link);
      }
    }
  }

  private void advancePosition() {
    Backlog backlog = feed.backlog;
    long pace =
        neighbors.links().size() > context.k()
            ? feed.positions.takenByAllBut(context.k(), 0)
            : backlog.last();
    long most = Math.min(pace + limits.window(), feed.retention.lastToTake());
    // Who waits for a neighbour relies on its word, so that must outlast a power cut.
    most = Math.min(most, limits.waits() ? backlog.sync() : backlog.last());
    position = Math.max(position, backlog.released());
    if (position < most) {
      long least = backlog.bytesAfter(pace) - BroadcastLimits.WINDOW_BYTES;
      position = least < 0 ? most : backlog.firstWithin(least, position, most);
    }
  }

  /**
   * The source hears at once, since its application waits. Another neighbour hears each quarter of
   * the narrower window, since its own acknowledgements stay within its window of this position.
   */
  private boolean isAckDue(Link link) {
    long told = progress(link).told;
    int theirs = neighbors.window(link);
    int window = theirs == 0 ? limits.window() : Math.min(limits.window(), theirs);
    return position > told
        && (link.peer().equals(feed.source)
            || 4 * (position - told) >= window
            || (position > progress(link).acknowledged
                && feed.batching.isWorthTelling(link, Math.max(told, progress(link).acknowledged)))
            // The weight of what is gone is unknown here, and may fill the neighbour's window.
            || told < feed.backlog.released()
            || 4 * (feed.backlog.bytesAfter(told) - feed.backlog.bytesAfter(position))
                >= BroadcastLimits.WINDOW_BYTES);
  }
}
