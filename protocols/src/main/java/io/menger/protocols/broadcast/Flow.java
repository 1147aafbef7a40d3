package io.menger.protocols.broadcast;

import static java.util.Objects.requireNonNull;

import io.menger.api.Context;
import io.menger.api.NodeId;
import io.menger.api.output.Gap;
import io.menger.protocols.relay.Link;
import io.menger.protocols.relay.Relay;
import io.menger.protocols.relay.Slot;
import io.menger.protocols.wire.Message;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;

/**
 * Flow control for one source at one node: whom to send what, what to acknowledge, what to retain.
 *
 * <p>A node acknowledges no further than one window past all but k of its neighbours. That carries
 * back-pressure to the source, while k neighbours that never answer cannot stop it. What those lack
 * is retained up to a bound, past which both sides are told.
 */
final class Flow {
  private final Context<Message> context;
  private final Relay relay;
  private final Limits limits;
  private final Map<NodeId, Integer> windows;
  private final NodeId source;
  private final Backlog backlog;
  private final NavigableMap<Long, Slot> ahead;
  private final Map<NodeId, Peer> peers = new HashMap<>();
  private long position;
  private long accountedBytes;

  Flow(
      Context<Message> context,
      Relay relay,
      Limits limits,
      Map<NodeId, Integer> windows,
      NodeId source,
      Backlog backlog,
      NavigableMap<Long, Slot> ahead) {
    this.context = context;
    this.relay = relay;
    this.limits = limits;
    this.windows = windows;
    this.source = source;
    this.backlog = backlog;
    this.ahead = ahead;
    this.position = backlog.last();
  }

  Peer peer(Link link) {
    return peers.computeIfAbsent(link.peer(), neighbor -> new Peer());
  }

  void linkDown(NodeId neighbor) {
    peers.remove(neighbor);
  }

  boolean isInWindow(Link link, long sequence) {
    long distance = sequence - peer(link).acknowledged;
    return distance > 0 && distance <= window(link);
  }

  private int window(Link link) {
    return windows.getOrDefault(link.peer(), 0);
  }

  void acknowledged(Link link, long sequence) {
    Peer peer = peer(link);
    long before = peer.acknowledged;
    // Halved so that adding a window cannot overflow.
    peer.acknowledged = Math.max(before, Math.min(sequence, Long.MAX_VALUE / 2));
    send(
        link, Math.max(before + window(link), peer.acknowledged), peer.acknowledged + window(link));
  }

  void sendWindow(Link link) {
    long acknowledged = peer(link).acknowledged;
    send(link, acknowledged, acknowledged + window(link));
  }

  void repeat(Link link, long sequence) {
    Peer peer = peer(link);
    if (sequence == 0 && !peer.repeatedAll) {
      peer.repeatedAll = true;
      // It ignored this source until now, and so any word of what is missing.
      peer.toldMissing = 0;
      sendPosition(link);
      sendWindow(link);
    } else if (sequence > peer.repeated) {
      peer.repeated = sequence;
      send(link, sequence - 1, sequence);
    }
  }

  /** Sends what is held for the sequence numbers after the first, up to the second. */
  private void send(Link link, long after, long upTo) {
    if (upTo <= after || link.peer().equals(source)) {
      return;
    }
    Peer peer = peer(link);
    if (after < backlog.released() && peer.toldMissing < backlog.released()) {
      reportBehind(link, after + 1);
    }
    for (long sent = Math.max(after, backlog.released());
        sent < Math.min(upTo, backlog.last());
        sent++) {
      relay.resend(requireNonNull(backlog.slot(sent + 1)), link);
    }
    ahead.subMap(after, false, upTo, true).values().forEach(slot -> relay.resend(slot, link));
  }

  private void reportBehind(Link link, long first) {
    peer(link).toldMissing = backlog.released();
    link.send(new Message.Missing(source, backlog.released()));
    context.output(
        new Gap(Gap.Kind.NEIGHBOR_BEHIND, link.peer(), source, first, backlog.released()));
  }

  void sendPosition(Link link) {
    if (position > 0 && !source.equals(context.id())) {
      peer(link).told = position;
      link.send(new Message.Ack(source, position));
    }
  }

  /** Acknowledges and releases what it can, and returns the change in retained bytes. */
  long flush() {
    advancePosition();
    for (Link link : relay.links()) {
      if (isAckDue(link)) {
        sendPosition(link);
      }
    }
    // Some stay even when all have them, for a neighbour that is new or has restarted.
    long taken = takenByAllBut(0, context.pendingLinks());
    while (backlog.released() < taken && isEnoughKept(backlog.released() + 1, taken)) {
      backlog.releaseOldest();
    }
    while (backlog.last() - backlog.released() > limits.retained()) {
      evictOldest();
    }
    return account();
  }

  private boolean isEnoughKept(long after, long taken) {
    return taken - after >= limits.kept()
        || backlog.bytesAfter(after) - backlog.bytesAfter(taken) >= limits.keptBytes();
  }

  private void advancePosition() {
    long pace = takenByAllBut(context.k(), 0);
    long bytesAfterPace = backlog.bytesAfter(pace);
    position = Math.max(position, backlog.released());
    while (position < backlog.last()
        && position - pace < limits.window()
        && bytesAfterPace - backlog.bytesAfter(position) < Limits.WINDOW_BYTES) {
      position++;
    }
  }

  /** The source hears at once, since its application waits. The others hear each quarter window. */
  private boolean isAckDue(Link link) {
    long told = peer(link).told;
    return position > told
        && (link.peer().equals(source)
            || 4 * (position - told) >= limits.window()
            || 4 * (backlog.bytesAfter(told) - backlog.bytesAfter(position))
                >= Limits.WINDOW_BYTES);
  }

  /**
   * Returns the last delivered broadcast that all but so many neighbours have acknowledged.
   *
   * @param absent how many more neighbours to count as having acknowledged nothing
   */
  long takenByAllBut(int laggards, int absent) {
    List<Link> links = relay.links();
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

  /** Evicts at least this many bytes, or everything, and returns the change in retained bytes. */
  long shed(long bytes) {
    long target = accountedBytes - bytes;
    while (backlog.released() < backlog.last() && backlog.bytesAfter(backlog.released()) > target) {
      evictOldest();
    }
    return account();
  }

  private void evictOldest() {
    backlog.releaseOldest();
    for (Link link : relay.links()) {
      Peer peer = peer(link);
      boolean neverSent = backlog.released() > peer.acknowledged + window(link);
      // Unasked, since a neighbour that is stuck for want of a second copy never asks.
      if (neverSent && peer.toldMissing <= peer.acknowledged && isOwed(link)) {
        reportBehind(link, backlog.released());
      }
    }
  }

  /** Tells the neighbours which wait for what this node has just skipped that it will not come. */
  void reportSkipped() {
    for (Link link : relay.links()) {
      long acknowledged = peer(link).acknowledged;
      if (acknowledged < backlog.released() && isOwed(link)) {
        reportBehind(link, acknowledged + 1);
      }
    }
  }

  private boolean isOwed(Link link) {
    return window(link) > 0 && !link.peer().equals(source);
  }

  long retainedBytes() {
    return accountedBytes;
  }

  private long account() {
    long before = accountedBytes;
    accountedBytes = backlog.bytesAfter(backlog.released());
    return accountedBytes - before;
  }
}
