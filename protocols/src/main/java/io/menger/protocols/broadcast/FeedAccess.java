package io.menger.protocols.broadcast;

import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.protocols.relay.Link;
import io.menger.protocols.wire.Message;
import java.util.List;

/** What a {@link Batching} may see and do of one source's log, flow control and blame. */
public final class FeedAccess {
  private final Feed.Shared node;
  private final Feed feed;

  FeedAccess(Feed.Shared node, Feed feed) {
    this.node = node;
    this.feed = feed;
  }

  /** Returns whose broadcasts they are. */
  public NodeId source() {
    return feed.source;
  }

  /** Returns the last broadcast that is logged or skipped. */
  public long last() {
    return feed.backlog.last();
  }

  /** Returns the last broadcast that is no longer on offer. */
  public long released() {
    return feed.backlog.released();
  }

  /** Returns the last logged broadcast that may be sent. */
  public long lastToSend() {
    return Math.min(last(), feed.flow.lastToSend());
  }

  /** Returns the last number of the batch that a broadcast on offer is in. */
  public long batchEnd(long sequence) {
    return feed.backlog.batchEnd(sequence);
  }

  /** Reads the batch that ends at this number from the log. */
  public List<Payload> batch(long last) {
    return feed.backlog.batch(last);
  }

  /**
   * Returns the first number of the next batch if its claim is confirmed and its payloads are not
   * here, and otherwise 0.
   */
  public long awaited() {
    return feed.due() == null ? 0 : last() + 1;
  }

  /** Has the feed try again to open what is confirmed. */
  public void deliverWhatIsDue() {
    feed.deliverWhatIsDue();
  }

  /** Returns the last number at which this node lets a batch begin. */
  public long windowEnd() {
    return feed.flow.position() + node.limits().window();
  }

  /** Returns the links that are up. */
  public List<Link> links() {
    return node.neighbors().links();
  }

  /** Returns whether a neighbour has been named. */
  public boolean isIgnored(NodeId neighbor) {
    return node.neighbors().ignored().contains(neighbor);
  }

  /** Returns how far a neighbour says that it has got. */
  public long acknowledged(Link link) {
    return feed.positions.progress(link).acknowledged;
  }

  /**
   * Returns whether a neighbour's window, in broadcasts and in bytes, has room for a batch that
   * begins here.
   */
  public boolean hasRoom(Link link, long first) {
    long acknowledged = acknowledged(link);
    return first <= acknowledged + node.neighbors().window(link)
        && feed.backlog.bytesAfter(acknowledged) - feed.backlog.bytesAfter(first - 1)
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
    feed.flow.reportMissing(link, first);
  }

  /** Reports that a neighbour stands for another claim than the confirmed one. */
  public void reportConflict(NodeId neighbor, long last, Payload claim) {
    node.relay().reportConflict(neighbor, new Message.Copy(feed.source, last, claim, IdSet.of()));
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
              node.touch().accept(feed.source);
            });
  }
}
