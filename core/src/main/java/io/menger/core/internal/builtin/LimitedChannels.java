package io.menger.core.internal.builtin;

import io.menger.api.SeededRandom;
import io.menger.api.Setting;
import io.menger.api.Settings;
import io.menger.api.network.ChannelKind;
import java.util.List;

/** Channels with a tail-drop buffer. */
public final class LimitedChannels implements ChannelKind {
  private static final Setting<Integer> CAPACITY =
      Setting.integer("capacity", 16, 1, Integer.MAX_VALUE, "the messages that a channel holds");

  @Override
  public String name() {
    return "limited";
  }

  @Override
  public String description() {
    return "Limited capacity: a message sent to a full channel is lost.";
  }

  @Override
  public List<Setting<?>> settings() {
    return List.of(CAPACITY);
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
