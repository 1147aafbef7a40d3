package io.menger.api.network;

import io.menger.api.Plugin;
import io.menger.api.SeededRandom;
import io.menger.api.Settings;

/**
 * The plugin that decides what simulated channels do to messages, for seeing what breaks when the
 * assumption of reliable FIFO links does.
 */
public interface ChannelKind extends Plugin {
  /** Creates the policy that all channels of one run follow. */
  Policy newPolicy(SeededRandom random, Settings settings);

  /** A channel's two decisions. The defaults are those of a reliable FIFO channel. */
  interface Policy {
    /** Returns whether a channel that holds this many messages takes one more, or loses it. */
    default boolean accepts(int queued) {
      return true;
    }

    /** Returns which of this many messages to deliver; 0 is the oldest. It must starve none. */
    default int select(int queued) {
      return 0;
    }
  }
}
