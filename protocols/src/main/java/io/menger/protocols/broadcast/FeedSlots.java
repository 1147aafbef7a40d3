package io.menger.protocols.broadcast;

import static java.util.Objects.requireNonNull;

import io.menger.api.Context;
import io.menger.api.NodeId;
import io.menger.protocols.explorer.Membership;
import io.menger.protocols.relay.Link;
import io.menger.protocols.relay.Slot;
import io.menger.protocols.relay.SlotOwner;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.Message.Copy;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** The slots of all sources, as the relay sees them. */
final class FeedSlots implements SlotOwner {
  private final Context<Message> context;
  private final SortedMap<NodeId, Feed> feeds;
  private final Membership membership;

  FeedSlots(Context<Message> context, SortedMap<NodeId, Feed> feeds, Membership membership) {
    this.context = context;
    this.feeds = feeds;
    this.membership = membership;
  }

  private Feed feedOf(NodeId source) {
    return requireNonNull(feeds.get(source));
  }

  @Override
  public boolean isOpen(Link link, Copy copy) {
    return feedOf(copy.source()).sender.isOpen(link, copy);
  }

  @Override
  public @Nullable NodeId member(NodeId id) {
    NodeId member = membership.member(id);
    Feed feed = member == null ? feeds.get(id) : null;
    return feed != null && feed.isReal() ? feed.source : member;
  }

  /**
   * The source that has stood still longest comes first, since its copies are most likely a liar's.
   */
  @Override
  public List<Slot> slots() {
    return feeds.values().stream()
        .sorted(Comparator.comparingLong(feed -> feed.lastMove))
        .flatMap(feed -> feed.slots().stream())
        .toList();
  }

  @Override
  public void discard(List<Slot> emptied) {
    emptied.forEach(slot -> feedOf(slot.source()).pending.discard(slot));
  }

  @Override
  public void lost(Slot slot, @Nullable Link sender) {
    Feed feed = feedOf(slot.source());
    if (slot.place() > feed.backlog.last() + 1) {
      feed.pending.lost(slot.place(), sender);
    } else {
      membership.needMembers();
    }
  }

  @Override
  public void askAgain(Slot slot) {
    context.sendToAll(new Message.Repeat(slot.source(), feedOf(slot.source()).backlog.last() + 1));
  }
}
