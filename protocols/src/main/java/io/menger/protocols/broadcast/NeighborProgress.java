package io.menger.protocols.broadcast;

/**
 * What one neighbour has said about one source, and what it was sent, since their link came up.
 * {@link Positions} says how these numbers are ordered.
 */
final class NeighborProgress {
  /** The last broadcast that the neighbour has acknowledged. Its window starts after this. */
  long acknowledged;

  /** The neighbour was sent all that this node holds up to here, and gets the rest as it comes. */
  long opened;

  /** The last acknowledgement that this node sent to the neighbour. */
  long told;

  /** The neighbour has said that it no longer offers the broadcasts up to here. */
  long withheld;

  /** The neighbour was told that this node no longer offers the broadcasts up to here. */
  long toldMissing;

  /** The highest broadcast of which this node dropped the neighbour's copy for lack of room. */
  long dropped;

  /** The broadcast that the neighbour has asked for again and still waits for, or 0. */
  long toRepeat;

  /** Whether the neighbour has asked for its whole window again. */
  boolean repeatedAll;

  /** How far such requests were answered. They never get one broadcast twice. */
  long repeatedUpTo;
}
