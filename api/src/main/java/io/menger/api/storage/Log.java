package io.menger.api.storage;

import io.menger.api.Payload;
import java.util.List;

/**
 * Payloads numbered from 1, which are added at one end and dropped at the other. No method blocks
 * for longer than a read from disk, and the memory used does not grow with what is held.
 *
 * <p>A crash may take any entries after {@link #synced()}, always from some number on, and may
 * bring back some that were dropped. No entry is ever read back changed. If the disk fails, a
 * method throws an {@link java.io.UncheckedIOException}: let it pass, and the node stops.
 */
public interface Log {
  /** What an entry that ends its group, or stands alone, weighs besides its payload's bytes. */
  int ENTRY_WEIGHT = 256;

  /** What any other entry weighs besides its bytes. That is what it takes on disk. */
  int GROUPED_ENTRY_WEIGHT = 8;

  /** The most entries in a group. Together they have at most {@link Payload#MAX_BYTES}. */
  int MAX_GROUP = 1024;

  /** Returns the number of the last entry, whether held, dropped or skipped; at first 0. */
  long last();

  /** Returns the last number that was dropped or skipped. All later entries are held. */
  long lastAbsent();

  /** Returns the first number after this one that is held, or else one past {@link #last()}. */
  long firstAfter(long number);

  /**
   * Returns an entry.
   *
   * @throws IllegalArgumentException if it is not held
   */
  Payload get(long number);

  /** Returns the weight of the entries that are held after this number. */
  long weightAfter(long number);

  /**
   * Returns a number to give to {@link #dropUpTo} so that at least this weight stays in the log. To
   * avoid reading from disk, it may keep up to one file more than that. The number is the end of a
   * group, or 0.
   */
  long lastSpare(long weight);

  /** Adds an entry under the next number, as a group of its own. */
  default void append(Payload payload) {
    appendGroup(List.of(payload));
  }

  /**
   * Adds entries under the next numbers. The log remembers that they belong together, and a crash
   * takes all or none.
   */
  void appendGroup(List<Payload> group);

  /** Returns the first number of a held entry's group. */
  long groupStart(long number);

  /** Returns the last number of a held entry's group. */
  long groupEnd(long number);

  /**
   * Leaves out the numbers after the last, up to this one. Earlier entries stay, but a log on disk
   * drops its oldest once more than 256 such ranges lie among them.
   */
  void skipTo(long number);

  /** Lets go of the entries up to this one. */
  void dropUpTo(long number);

  /**
   * Asks for what is there now to be made safe from crashes. The process gets a turn once it is.
   */
  void sync();

  /** Returns the last number that is safe from crashes. */
  long synced();

  /**
   * Returns how far the application is done with {@linkplain Storage#deliveries these deliveries}.
   * If a later one is dropped, it gets a gap. The process gets a turn whenever this grows. For a
   * log that no application reads it is {@link Long#MAX_VALUE}.
   */
  long handled();
}
