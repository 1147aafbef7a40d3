package io.menger.core.internal.builtin;

import io.menger.api.SeededRandom;
import io.menger.api.Setting;
import io.menger.api.Settings;
import io.menger.api.internal.DescribedPlugin;
import io.menger.api.network.ChannelKind;

/** Reliable channels that keep no order. */
public final class ReorderingChannels extends DescribedPlugin implements ChannelKind {
  private static final Setting<Integer> DEPTH =
      Setting.integer("reorder-depth", 16, 1, 65_536, "how many of the oldest messages compete");

  public ReorderingChannels() {
    super("reordering", "Reliable, but delivers any of a channel's oldest messages.", DEPTH);
  }

  @Override
  public Policy newPolicy(SeededRandom random, Settings settings) {
    int depth = settings.get(DEPTH);
    return new Policy() {
      @Override
      public int select(int queued) {
        return random.nextInt(Math.min(queued, depth));
      }
    };
  }
}
