package io.menger.protocols.broadcast;

import io.menger.protocols.relay.Link;
import io.menger.protocols.wire.Gone;
import io.menger.protocols.wire.Message.Copy;
import java.util.function.BooleanSupplier;

/**
 * Sends one source's broadcasts to each neighbour as far as its window reaches, and again when it
 * asks. What a slow neighbour lacks is read from the log.
 */
final class WindowSender implements LinkSender {
  /** A confirmed payload of more bytes waits in the log while a link is congested. */
  private static final int MAY_WAIT_BYTES = 4 << 10;

  private final NeighborWindows neighbors;
  private final Positions positions;
  private final Batching batching;
  private final Acknowledger acknowledger;
  private final Holdings held;
  private final transient LinkSender repeater = this::repeatOne;

  WindowSender(
      NeighborWindows neighbors,
      Positions positions,
      Batching batching,
      Acknowledger acknowledger,
      Holdings held) {
    this.neighbors = neighbors;
    this.positions = positions;
    this.batching = batching;
    this.acknowledger = acknowledger;
    this.held = held;
  }

  /** Where the copies to send are, and who reports those that are gone. */
  record Holdings(
      Backlog backlog,
      DeliveredBatches delivered,
      PendingSlots pending,
      Notices notices,
      GapReporter gaps) {}

  /** Moves {@link Positions#lastChecked}, and sends what is no longer held back. */
  void checkedUpTo(long sequence) {
    long before = positions.lastToSend();
    positions.lastChecked = sequence;
    resumeAfter(before);
  }

  /** Moves {@link Positions#lastSynced}, and sends what is no longer held back. */
  void syncedUpTo(long sequence) {
    if (sequence != positions.lastSynced) {
      long before = positions.lastToSend();
      positions.lastSynced = sequence;
      resumeAfter(before);
    }
  }

  private void resumeAfter(long sent) {
    for (Link link : neighbors.links()) {
      NeighborProgress progress = positions.progress(link);
      progress.opened = Math.min(progress.opened, Math.min(sent, positions.lastToSend()));
      fillWindow(link);
    }
  }

  /**
   * Returns whether the relay may send a copy to a neighbour now. A notice goes to any neighbour
   * that lacks part of its range. A payload must fit the neighbour's window.
   */
  boolean isOpen(Link link, Copy copy) {
    NeighborProgress progress = positions.progress(link);
    if (copy.number() <= progress.acknowledged) {
      return false;
    } else if (copy.value() instanceof Gone) {
      return positions.isOwed(link) && !copy.relays().isEmpty();
    }
    long first = batching.firstOf(copy);
    if (copy.number() > positions.lastToSend() || first > progress.opened) {
      return false;
    }
    // A faulty source may ignore the window in bytes, and must not overrun a link between correct
    // nodes.
    if (copy.relays().isEmpty()
        && copy.value().encodedSize() > MAY_WAIT_BYTES
        && link.isCongested()) {
      progress.opened = first - 1;
      neighbors.queue(link, this);
      return false;
    }
    return true;
  }

  void acknowledged(Link link, long sequence) {
    NeighborProgress progress = positions.progress(link);
    progress.acknowledged =
        Math.max(progress.acknowledged, Math.min(sequence, Positions.LAST_SEQUENCE));
    fillWindow(link);
  }

  /** Sends all that a neighbour lacks and has room for, whatever it was sent before. */
  void sendWindow(Link link) {
    positions.progress(link).opened = 0;
    fillWindow(link);
    held.notices().resend(link);
  }

  /** Sends what a neighbour's window has moved on to, for as long as the link has room. */
  @Override
  public void fillWindow(Link link) {
    NeighborProgress progress = positions.progress(link);
    long end = Math.min(progress.acknowledged + neighbors.window(link), positions.lastToSend());
    progress.opened = Math.max(progress.opened, progress.acknowledged);
    if (progress.opened >= end || !positions.isOwed(link) || neighbors.isQueued(link, this)) {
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
   * Answers a request to send a broadcast again, at most once a turn however often it is asked.
   * Sequence 0 asks for the whole window, and such requests get each broadcast only once.
   */
  void repeat(Link link, long sequence) {
    NeighborProgress progress = positions.progress(link);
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
      // The neighbour may have ignored this source until now, so it is told everything again.
      progress.toldMissing = 0;
      acknowledger.tell(link);
      sendWindow(link);
    }
    progress.repeatedUpTo = Math.max(progress.repeatedUpTo, opened);
  }

  private void repeatOne(Link link) {
    NeighborProgress progress = positions.progress(link);
    long sequence = progress.toRepeat;
    progress.toRepeat = 0;
    if (positions.isOwed(link)
        && sequence > progress.acknowledged
        && sequence <= Math.min(progress.opened, positions.lastToSend())) {
      progress.toldMissing = 0;
      send(link, sequence - 1, sequence, true, () -> false);
      held.notices().resend(link);
    }
  }

  /**
   * Sends the batches that begin after {@code after} and no later than {@code upTo}, and returns
   * how far it got.
   *
   * @param overlap whether also to send a batch that begins earlier but ends after {@code after}
   */
  private long send(Link link, long after, long upTo, boolean overlap, BooleanSupplier mustPause) {
    Backlog backlog = held.backlog();
    held.gaps().reportMissing(link, after + 1);
    for (long sent = Math.max(after, backlog.released()); sent < Math.min(upTo, backlog.last()); ) {
      if (mustPause.getAsBoolean()) {
        return sent;
      }
      sent = backlog.batchEnd(sent + 1);
      if (overlap || backlog.batchStart(sent) > after) {
        held.delivered().resend(sent, link);
      }
    }
    held.pending().resend(after, upTo, batching.mostPayloads(), link);
    return upTo;
  }

  /** Sends nothing more, since a later feed of this source may change the log. */
  void close() {
    neighbors.cancel(this);
    neighbors.cancel(repeater);
  }
}
