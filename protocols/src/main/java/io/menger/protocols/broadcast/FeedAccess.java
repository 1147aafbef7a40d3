package io.menger.protocols.broadcast;

import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.protocols.relay.Link;
import io.menger.protocols.wire.Message;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a {@link Batching} may see and do of one source's log, flow control and blame. */
public final class FeedAccess {
  private final Feed.Shared node;
  private final Backlog backlog;
  private final Positions positions;
  private final GapReporter gaps;
  private final Deliverer deliverer;

  /** Delivers confirmed batches. It is called back because payloads may come after their claim. */
  interface Deliverer {
    /** Returns the confirmed claim of the next broadcast's batch, if there is one. */
    Message.@Nullable Copy due();

    void deliverWhatIsDue();
  }

  FeedAccess(
      Feed.Shared node,
      Backlog backlog,
      Positions positions,
      GapReporter gaps,
      Deliverer deliverer) {
    this.node = node;
    this.backlog = backlog;
    this.positions = positions;
    this.gaps = gaps;
    this.deliverer = deliverer;
  }

  /** Returns whose broadcasts they are. */
  public NodeId source() {
    return positions.source;
  }

  /** Returns the last broadcast that is logged or skipped. */
  public long last() {
    return backlog.last();
  }

  /** Returns the last broadcast that is no longer on offer. */
  public long released() {
    return backlog.released();
  }

  /** Returns the last logged broadcast that may be sent. */
  public long lastToSend() {
    return Math.min(last(), positions.lastToSend());
  }

  /** Returns the last number of the batch that a broadcast on offer is in. */
  public long batchEnd(long sequence) {
    return backlog.batchEnd(sequence);
  }

  /** Reads the batch that ends at this number from the log. */
  public List<Payload> batch(long last) {
    return backlog.batch(last);
  }

  /**
   * Returns the first number of the next batch if its claim is confirmed and its payloads are not
   * here, and otherwise 0.
   */
  public long awaited() {
    return deliverer.due() == null ? 0 : last() + 1;
  }

  /** Has the feed try again to open what is confirmed. */
  public void deliverWhatIsDue() {
    deliverer.deliverWhatIsDue();
  }

  /** Returns the last number at which this node lets a batch begin. */
  public long windowEnd() {
    return positions.acknowledged + node.limits().window();
  }

  /** Returns the links that are up. */
  public List<Link> links() {
    return node.neighbors().links();
  }

  /** Returns whether a neighbour has been named as a liar. */
  public boolean isIgnored(NodeId neighbor) {
    return node.neighbors().ignored().contains(neighbor);
  }

  /** Returns how far a neighbour says that it has got. */
  public long acknowledged(Link link) {
    return positions.progress(link).acknowledged;
  }

  /**
   * Returns whether a neighbour's window, in broadcasts and in bytes, has room for a batch that
   * begins here.
   */
  public boolean hasRoom(Link link, long first) {
    long acknowledged = acknowledged(link);
    return first <= acknowledged + node.neighbors().window(link)
        && backlog.bytesAfter(acknowledged) - backlog.bytesAfter(first - 1)
            < BroadcastLimits.WINDOW_BYTES;
  }

  /**
   * Returns whether a sender may use a link now. If not, it is resumed when its turn on the link
   * comes.
   */
  public boolean maySend(Link link, LinkSender sender) {
    if (link.isCongested()) {
      node.neighbors().queue(link, sender);
    }
    return !node.neighbors().isQueued(link, sender);
  }

  /** Tells a neighbour, once, that the broadcasts from this one on are no longer on offer. */
  public void reportMissing(Link link, long first) {
    gaps.reportMissing(link, first);
  }

  /** Reports that a neighbour stands for another claim than the confirmed one. */
  public void reportConflict(NodeId neighbor, long last, Payload claim) {
    node.relay()
        .reportConflict(neighbor, new Message.Copy(positions.source, last, claim, IdSet.of()));
  }

  /** Reports that a neighbour sent what no correct node does. */
  public void reportImpossible(NodeId neighbor, String what) {
    node.witness().impossible(neighbor, what);
  }

  /**
   * Calls an action {@linkplain Context#remind a little later}, and then gives this source a turn.
   */
  public void remind(Runnable action) {
    node.context()
        .remind(
            () -> {
              action.run();
              node.touch().accept(positions.source);
            });
  }
}
