package io.menger.protocols.bulk;

import static java.util.Objects.requireNonNull;

import io.menger.api.NodeId;
import io.menger.protocols.wire.Message;
import java.util.Collections;
import java.util.Comparator;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The bodies that came before their digest was confirmed, or before their turn. Each neighbour's
 * are capped.
 */
final class WaitingBodies {
  private final long cap;
  private final SortedMap<NodeId, Shelf> byNeighbor = new TreeMap<>();
  private transient long dropped;

  /** One neighbour's bodies, by source. */
  private static final class Shelf {
    final SortedMap<NodeId, Pile> piles = new TreeMap<>();
    long weight;

    void remove(Pile pile, long last) {
      Message.Body body = requireNonNull(pile.bodies.remove(last));
      pile.weight -= body.weight();
      weight -= body.weight();
      if (pile.bodies.isEmpty()) {
        piles.remove(body.source());
      }
    }
  }

  private static final class Pile {
    final NavigableMap<Long, Message.Body> bodies = new TreeMap<>();
    long weight;
  }

  WaitingBodies(long cap) {
    this.cap = cap;
  }

  /**
   * Keeps a body. It may pass the cap until {@link #enforceCap}, so one that is due always has
   * room.
   */
  void add(NodeId neighbor, Message.Body body) {
    Shelf shelf = byNeighbor.computeIfAbsent(neighbor, any -> new Shelf());
    Pile pile = shelf.piles.computeIfAbsent(body.source(), any -> new Pile());
    if (pile.bodies.putIfAbsent(body.last(), body) == null) {
      pile.weight += body.weight();
      shelf.weight += body.weight();
    }
  }

  /**
   * Drops the newest bodies of the heaviest source. A source whose digests never come thus pushes
   * out only its own bodies.
   */
  void enforceCap(NodeId neighbor) {
    Shelf shelf = byNeighbor.get(neighbor);
    while (shelf != null && shelf.weight > cap) {
      Pile heaviest =
          Collections.max(shelf.piles.values(), Comparator.comparingLong(pile -> pile.weight));
      shelf.remove(heaviest, heaviest.bodies.lastKey());
      dropped++;
    }
  }

  /** Takes out a neighbour's body of the batch that ends here, if there is one. */
  Message.@Nullable Body take(NodeId neighbor, NodeId source, long last) {
    Shelf shelf = byNeighbor.get(neighbor);
    Pile pile = shelf == null ? null : shelf.piles.get(source);
    Message.Body body = pile == null ? null : pile.bodies.get(last);
    if (shelf != null && pile != null && body != null) {
      shelf.remove(pile, last);
    }
    return body;
  }

  void forgetUpTo(NodeId source, long sequence) {
    for (Shelf shelf : byNeighbor.values()) {
      Pile pile = shelf.piles.get(source);
      while (pile != null && !pile.bodies.isEmpty() && pile.bodies.firstKey() <= sequence) {
        shelf.remove(pile, pile.bodies.firstKey());
      }
    }
  }

  void linkDown(NodeId neighbor) {
    byNeighbor.remove(neighbor);
  }

  long weight() {
    return byNeighbor.values().stream().mapToLong(shelf -> shelf.weight).sum();
  }

  long dropped() {
    return dropped;
  }
}
