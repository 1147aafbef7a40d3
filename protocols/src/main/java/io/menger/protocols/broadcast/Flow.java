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
final class Flow {
  private final Context<Message> context;
  private final Limits limits;
  private final Neighbors neighbors;
  private final Feed feed;
  private long position;
  private long lastToSend = Long.MAX_VALUE;

  Flow(Context<Message> context, Limits limits, Neighbors neighbors, Feed feed) {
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

  /** Holds back the broadcasts after this one, and sends those that are no longer held back. */
  void sendOnlyUpTo(long sequence) {
    long before = lastToSend;
    lastToSend = sequence;
    for (Link link : neighbors.links()) {
      peer(link).opened = Math.min(peer(link).opened, Math.min(before, sequence));
      fillWindow(link);
    }
  }

  private Peer peer(Link link) {
    return feed.positions.peer(link);
  }

  /**
   * A notice is for any neighbour that lacks some of its range, and a payload must fit its window.
   */
  boolean isOpen(Link link, Copy copy) {
    Peer peer = peer(link);
    return copy.number() > peer.acknowledged
        && (copy.value() instanceof Gone
            ? isOwed(link) && !copy.relays().isEmpty()
            : copy.number() <= Math.min(peer.opened, lastToSend));
  }

  private boolean isOwed(Link link) {
    return neighbors.window(link) > 0 && !link.peer().equals(feed.source);
  }

  void acknowledged(Link link, long sequence) {
    Peer peer = peer(link);
    peer.acknowledged = Math.max(peer.acknowledged, Math.min(sequence, Feed.LAST_SEQUENCE));
    fillWindow(link);
  }

  /** Sends all that a neighbour lacks and has room for, whatever it was sent before. */
  void sendWindow(Link link) {
    peer(link).opened = 0;
    fillWindow(link);
    feed.notices.resend(link);
  }

  /** Sends what a neighbour's window has moved on to, for as long as the link has room. */
  void fillWindow(Link link) {
    Peer peer = peer(link);
    long end = Math.min(peer.acknowledged + neighbors.window(link), lastToSend);
    peer.opened = Math.max(peer.opened, peer.acknowledged);
    if (peer.opened >= end || !isOwed(link) || neighbors.isQueued(link, this)) {
      return;
    }
    long after = peer.opened;
    peer.opened = end;
    long reached = send(link, after, end, link::isCongested);
    if (reached < end) {
      peer.opened = reached;
      neighbors.queue(link, this);
    }
  }

  void repeat(Link link, long sequence) {
    Peer peer = peer(link);
    if (sequence == 0 && !peer.repeatedAll) {
      peer.repeatedAll = true;
      // It ignored this source until now, and so all that it was told.
      peer.toldMissing = 0;
      peer.repeated = 0;
      sendPosition(link);
      sendWindow(link);
    } else if (sequence > peer.repeated) {
      peer.repeated = sequence;
      if (isOwed(link)
          && sequence > peer.acknowledged
          && sequence <= Math.min(peer.opened, lastToSend)) {
        send(link, sequence - 1, sequence, () -> false);
      }
    }
  }

  /** Sends what is held after one sequence number up to another, and returns how far it got. */
  private long send(Link link, long after, long upTo, BooleanSupplier mustPause) {
    Backlog backlog = feed.backlog;
    if (after < backlog.released() && peer(link).toldMissing < backlog.released()) {
      reportBehind(link, after + 1);
    }
    for (long sent = Math.max(after, backlog.released());
        sent < Math.min(upTo, backlog.last());
        sent++) {
      if (mustPause.getAsBoolean()) {
        return sent;
      }
      feed.resendLogged(sent + 1, link);
    }
    feed.resendUnlogged(after, upTo, link);
    return upTo;
  }

  private void reportBehind(Link link, long first) {
    long released = feed.backlog.released();
    peer(link).toldMissing = released;
    link.send(new Message.Missing(feed.source, released));
    context.output(new Gap(Gap.Kind.NEIGHBOR_BEHIND, link.peer(), feed.source, first, released));
  }

  /** Tells a neighbour once when what it was never sent is dropped, since it may never ask. */
  void reportDropped() {
    for (Link link : neighbors.links()) {
      Peer peer = peer(link);
      long lastInWindow = peer.acknowledged + neighbors.window(link);
      if (feed.backlog.released() > lastInWindow
          && peer.toldMissing <= peer.acknowledged
          && isOwed(link)) {
        reportBehind(link, lastInWindow + 1);
      }
    }
  }

  /** Tells the neighbours which wait for what this node has just skipped that it will not come. */
  void reportSkipped() {
    for (Link link : neighbors.links()) {
      long acknowledged = peer(link).acknowledged;
      if (acknowledged < feed.backlog.released() && isOwed(link)) {
        reportBehind(link, acknowledged + 1);
      }
    }
    position = Math.max(position, feed.backlog.released());
  }

  void sendPosition(Link link) {
    if (position > 0 && !feed.source.equals(context.id())) {
      peer(link).told = position;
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
      long least = backlog.bytesAfter(pace) - Limits.WINDOW_BYTES;
      position = least < 0 ? most : backlog.firstWithin(least, position, most);
    }
  }

  /**
   * The source hears at once, since its application waits. Another neighbour hears each quarter of
   * the narrower window, since its own acknowledgements stay within its window of this position.
   */
  private boolean isAckDue(Link link) {
    long told = peer(link).told;
    int theirs = neighbors.window(link);
    int window = theirs == 0 ? limits.window() : Math.min(limits.window(), theirs);
    return position > told
        && (link.peer().equals(feed.source)
            || 4 * (position - told) >= window
            // The weight of what is gone is unknown here, and may fill the neighbour's window.
            || told < feed.backlog.released()
            || 4 * (feed.backlog.bytesAfter(told) - feed.backlog.bytesAfter(position))
                >= Limits.WINDOW_BYTES);
  }
}
