package io.menger.protocols.wire;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.attack.Claim;
import io.menger.api.storage.Log;
import io.menger.core.versioning.Announcement;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A message of a built-in protocol. A process ignores the kinds that are not its own. */
public sealed interface Message {
  /** Detector: a node's neighbourhood. Without link changes its version is always 1. */
  record Tuple(NodeId source, Announcement announcement) implements Message {
    /** Creates the only tuple of a node whose links never change. */
    public Tuple(NodeId source, IdSet neighbors) {
      this(source, new Announcement(1, neighbors, 0));
    }

    @Override
    public String toString() {
      return source
          + " has neighbours "
          + announcement.neighbors()
          + ordinal(announcement.version());
    }
  }

  /** Detector: somebody has detected a fault. */
  record Alert(Reason reason, NodeId subject) implements Message {
    @Override
    public String toString() {
      return "alarm: " + reason + " at " + subject;
    }
  }

  /** Why Detector raised an alarm. */
  enum Reason {
    CONFLICT(0),
    ASYMMETRY(1),
    SMALL_CUT(2),
    FORGED_VERSION(3),
    TOO_MANY_NODES(4);

    static final int LAST_CODE = 4;

    private final int code;

    Reason(int code) {
      this.code = code;
    }

    static Reason of(int code) {
      return Arrays.stream(values())
          .filter(reason -> reason.code == code)
          .findFirst()
          .orElseThrow();
    }

    int code() {
      return code;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }

  /**
   * One copy of a claim. Its value is a neighbourhood, a payload, the {@link Digest} of one, a
   * {@link Trail} or {@link Gone}. No relays means that the sender has confirmed it.
   */
  record Copy(NodeId source, long number, Claim.Value value, IdSet relays) implements Message {
    @Override
    public String toString() {
      if (value instanceof Trail trail) {
        return trail.hops().isEmpty()
            ? "ready for sink " + source
            : "to sink " + source + " " + trail;
      }
      if (value instanceof Gone) {
        return source + "'s broadcasts are gone up to " + number + ", via " + relays;
      }
      String verb = value instanceof IdSet ? " has neighbours " : " says ";
      String via = relays.isEmpty() ? ", confirmed" : ", via " + relays;
      return source + verb + value + ordinal(number) + via;
    }
  }

  /** Explorer: send again what you hold about this source. */
  record Resend(NodeId source) implements Message {}

  /** Explorer: send again what you hold about every source. */
  record ResendAll() implements Message {}

  /** Broadcast: I have this source's broadcasts up to here, so my window starts after it. */
  record Ack(NodeId source, long sequence) implements Message {}

  /** Broadcast: I have sent all my positions on this new link, and my window is this wide. */
  record Synced(int window) implements Message {}

  /** Broadcast: I no longer retain this source's broadcasts up to here. */
  record Missing(NodeId source, long sequence) implements Message {}

  /** Broadcast: send again what you hold of this broadcast or, for sequence 0, of this source. */
  record Repeat(NodeId source, long sequence) implements Message {}

  /** Bulk: the payloads of the batch that ends at this sequence number. */
  record Body(NodeId source, long last, List<Payload> payloads) implements Message {
    /** The most payloads in a batch. Together they have at most {@link Payload#MAX_BYTES}. */
    public static final int MAX_PAYLOADS = Log.MAX_GROUP;

    /** Copies the list. */
    public Body {
      payloads = List.copyOf(payloads);
    }

    /** Returns the sequence number of its first payload. */
    public long first() {
      return last - payloads.size() + 1;
    }

    /** Returns what its payloads weigh in memory. */
    public long weight() {
      long weight = 0;
      for (Payload payload : payloads) {
        weight += Log.ENTRY_WEIGHT + payload.size();
      }
      return weight;
    }

    @Override
    public String toString() {
      return "the body of "
          + source
          + "'s "
          + (payloads.size() == 1
              ? "broadcast " + last + ": " + payloads.get(0)
              : "broadcasts " + first() + " to " + last);
    }
  }

  /**
   * Bulk: a request for bodies.
   *
   * @param sequence send the one with this broadcast in it; 0 for none
   * @param later whether to send later ones as they come, until the next request
   */
  record Want(NodeId source, long sequence, boolean later) implements Message {
    @Override
    public String toString() {
      String rest = (later ? "" : "no ") + "later bodies of " + source;
      return sequence == 0
          ? "send " + rest
          : "send the body of broadcast " + sequence + ", and " + rest;
    }
  }

  /**
   * Blame: one of these nodes is faulty.
   *
   * @param pardons each of them as often as the sender has pardoned it, which dates the evidence
   */
  record Suspects(IdSet nodes, List<NodeId> pardons) implements Message {
    /** Copies the pardons. */
    public Suspects {
      pardons = List.copyOf(pardons);
    }

    @Override
    public String toString() {
      return (nodes.size() == 1 ? nodes.get(0) : "one of " + nodes) + " is faulty";
    }
  }

  private static String ordinal(long number) {
    return number == 1 ? "" : " (no. " + number + ")";
  }
}
