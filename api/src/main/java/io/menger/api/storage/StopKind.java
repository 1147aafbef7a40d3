package io.menger.api.storage;

import java.util.Locale;

/** How a node stops. It loses its memory in any case. */
public enum StopKind {
  /** It stores all that it has. */
  CLEAN,
  /** It ends at once, maybe in the middle of a write. What it had written stays. */
  KILL,
  /** Its power fails, and a seeded part of what it had not synced survives. */
  TORN_WRITES,
  /** Its power fails, and nothing that it had not synced survives. */
  LOST_WRITES;

  /** Returns the word used in traces and text. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
