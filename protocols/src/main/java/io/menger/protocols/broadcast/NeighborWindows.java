package io.menger.protocols.broadcast;

import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.protocols.relay.Link;
import io.menger.protocols.relay.Relay;
import io.menger.protocols.wire.Message;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What holds for a neighbour whatever the source: its window, and whether its link has room. */
final class NeighborWindows {
  private final Context<Message> context;
  private final Relay relay;
  private final Map<NodeId, Integer> windows = new HashMap<>();

  /** For each congested link, those that have more to send on it, longest waiting first. */
  private final Map<NodeId, Set<LinkSender>> waiting = new HashMap<>();

  private IdSet pending;

  NeighborWindows(Context<Message> context, Relay relay) {
    this.context = context;
    this.relay = relay;
    this.pending = context.pendingNeighbors();
  }

  List<Link> links() {
    return relay.links();
  }

  /** Returns the nodes that have been named as liars. Nothing waits for them. */
  IdSet ignored() {
    return relay.ignored();
  }

  /** Returns the configured neighbours whose links are down. */
  IdSet pending() {
    return context.pendingNeighbors();
  }

  /** Returns the neighbours, whether their links are up or not. */
  IdSet all() {
    return context.neighbors().union(pending());
  }

  /** Returns whether the set of pending neighbours has changed since the last call. */
  boolean havePendingChanged() {
    IdSet before = pending;
    pending = pending();
    return !before.equals(pending);
  }

  /**
   * Returns a neighbour's window. A new link has none until the neighbour has sent its positions.
   */
  int window(Link link) {
    return windows.getOrDefault(link.peer(), 0);
  }

  /** Notes a neighbour's window, and returns whether this is the first on its link. */
  boolean synced(Link link, int window) {
    return windows.putIfAbsent(link.peer(), window) == null;
  }

  void linkDown(NodeId neighbor) {
    windows.remove(neighbor);
    waiting.remove(neighbor);
  }

  boolean isQueued(Link link, LinkSender sender) {
    return !waiting.isEmpty() && waiting.getOrDefault(link.peer(), Set.of()).contains(sender);
  }

  void queue(Link link, LinkSender sender) {
    waiting.computeIfAbsent(link.peer(), any -> new LinkedHashSet<>()).add(sender);
  }

  /** Takes a sender out of every queue. */
  void cancel(LinkSender sender) {
    waiting.values().forEach(senders -> senders.remove(sender));
  }

  /** Lets the sources take turns on links that have room again. */
  void serveQueues() {
    for (int i = 0; i < links().size() && !waiting.isEmpty(); i++) {
      Link link = links().get(i);
      Set<LinkSender> senders = waiting.getOrDefault(link.peer(), Set.of());
      while (!senders.isEmpty() && !link.isCongested()) {
        LinkSender first = senders.iterator().next();
        senders.remove(first);
        first.fillWindow(link);
      }
      if (senders.isEmpty()) {
        waiting.remove(link.peer());
      }
    }
  }
}
