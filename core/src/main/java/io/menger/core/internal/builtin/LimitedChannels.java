package io.menger.core.internal.builtin;

import io.menger.api.SeededRandom;
import io.menger.api.Setting;
import io.menger.api.Settings;
import io.menger.api.internal.DescribedPlugin;
import io.menger.api.network.ChannelKind;

/** Channels with a tail-drop buffer. */
public final class LimitedChannels extends DescribedPlugin implements ChannelKind {
  private static final Setting<Integer> CAPACITY =
      Setting.integer("capacity", 16, 1, Integer.MAX_VALUE, "the messages that a channel holds");

  public LimitedChannels() {
    super("limited", "Limited capacity: a message sent to a full channel is lost.", CAPACITY);
  }

  @Override
  public Policy newPolicy(SeededRandom random, Settings settings) {
    int capacity = settings.get(CAPACITY);
    return new Policy() {
      @Override
      public boolean accepts(int queued) {
        return queued < capacity;
      }
    };
  }
}
