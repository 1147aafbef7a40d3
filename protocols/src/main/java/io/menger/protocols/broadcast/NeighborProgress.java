package io.menger.protocols.broadcast;

/** What one neighbour has said, and been told, about one source, since their link came up. */
final class NeighborProgress {
  /** Its window starts after this. */
  long acknowledged;

  /** It has been sent what is held up to here, and is sent the rest of that as it comes. */
  long opened;

  /** The position that it was last sent. */
  long told;

  /** It says that it no longer retains anything up to this. */
  long withheld;

  /** It was told that nothing up to this is retained here. */
  long toldMissing;

  /**
   * A copy from it for this sequence number, and maybe earlier ones, was dropped for lack of room.
   */
  long dropped;

  /** The broadcast that it waits to be sent again, or 0. */
  long toRepeat;

  /** Whether it has asked for all again, and how far that has been answered. */
  boolean repeatedAll;

  long repeatedUpTo;
}
