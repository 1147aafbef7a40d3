package io.menger.protocols.broadcast;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.protocols.relay.Link;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** How far each neighbour has got with one source, as it says itself. */
final class Positions {
  private final NodeId source;
  private final Neighbors neighbors;
  private final Backlog backlog;
  private final Map<NodeId, Peer> peers = new HashMap<>();

  /** What neighbours had acknowledged when their links went down. */
  private final Map<NodeId, Long> lastHeard = new HashMap<>();

  Positions(NodeId source, Neighbors neighbors, Backlog backlog) {
    this.source = source;
    this.neighbors = neighbors;
    this.backlog = backlog;
  }

  Peer peer(Link link) {
    Peer peer = peers.get(link.peer());
    if (peer == null) {
      peer = new Peer();
      peer.opened = neighbors.window(link);
      peers.put(link.peer(), peer);
    }
    return peer;
  }

  void linkDown(NodeId neighbor) {
    Peer peer = peers.remove(neighbor);
    if (peer != null && peer.acknowledged > 0) {
      lastHeard.put(neighbor, peer.acknowledged);
    }
    lastHeard.keySet().retainAll(neighbors.all());
  }

  /**
   * Returns the last broadcast that all but so many neighbours have acknowledged.
   *
   * @param absent how many more neighbours to count as having acknowledged nothing
   */
  long takenByAllBut(int laggards, int absent) {
    List<Link> links = neighbors.links();
    long[] positions = new long[links.size() + absent];
    for (int i = 0; i < links.size(); i++) {
      Link link = links.get(i);
      positions[i] = link.peer().equals(source) ? Long.MAX_VALUE : peer(link).acknowledged;
    }
    Arrays.sort(positions);
    return laggards < positions.length
        ? Math.min(positions[laggards], backlog.last())
        : backlog.released();
  }

  /** Returns the last word of each neighbour but the source, whether its link is up or not. */
  SortedMap<NodeId, Long> lastWords() {
    SortedMap<NodeId, Long> words = new TreeMap<>();
    neighbors.pending().forEach(absent -> words.put(absent, lastHeard.getOrDefault(absent, 0L)));
    for (Link link : neighbors.links()) {
      words.put(
          link.peer(),
          neighbors.window(link) > 0
              ? peer(link).acknowledged
              : lastHeard.getOrDefault(link.peer(), 0L));
    }
    words.remove(source);
    return words;
  }

  /** Returns the neighbours that have not acknowledged anything past this broadcast. */
  IdSet notPast(long sequence) {
    SortedMap<NodeId, Long> words = lastWords();
    words.values().removeIf(position -> position > sequence);
    return IdSet.copyOf(words.keySet());
  }
}
