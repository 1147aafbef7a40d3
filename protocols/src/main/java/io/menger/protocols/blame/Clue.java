package io.menger.protocols.blame;

import io.menger.api.IdSet;
import io.menger.api.NodeId;

/** One piece of evidence: a set of nodes, of which at least one is faulty. */
final class Clue {
  static final int REPORTED = -1;

  /** A larger set is evidence too, but of no use to a person. */
  static final int MOST_REPORTED_NODES = 3;

  private static final int MAX_WORDS = 1000;

  /** Where a clue comes from. */
  enum Origin {
    SEEN,
    /** A neighbour sent it, so it need not be sent back to that neighbour. */
    HEARD,
    DEDUCED
  }

  final IdSet nodes;
  final Origin origin;
  final String words;

  /** The neighbour whose message led to it, and whose allowance it takes up. */
  final NodeId from;

  /**
   * Turns left before it is reported and shared, or {@link #REPORTED}. A larger set waits longer,
   * since a smaller one often makes it needless.
   */
  int wait;

  Clue(IdSet nodes, Origin origin, NodeId from, String words) {
    this.nodes = nodes;
    this.origin = origin;
    this.from = from;
    this.words = words.length() <= MAX_WORDS ? words : cut(words);
    this.wait = nodes.size() - 1;
  }

  /** Returns it as one step of a longer argument. */
  String asPremise() {
    if (origin != Origin.DEDUCED) {
      return words;
    }
    return "earlier evidence points to " + (nodes.size() == 1 ? nodes.get(0) : "one of " + nodes);
  }

  private static String cut(String words) {
    int end = MAX_WORDS - (Character.isLowSurrogate(words.charAt(MAX_WORDS)) ? 1 : 0);
    return words.substring(0, end) + "...";
  }
}
