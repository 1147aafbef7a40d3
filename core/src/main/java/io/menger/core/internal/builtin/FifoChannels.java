package io.menger.core.internal.builtin;

import io.menger.api.SeededRandom;
import io.menger.api.Settings;
import io.menger.api.internal.DescribedPlugin;
import io.menger.api.network.ChannelKind;

/** The paper's channels. */
public final class FifoChannels extends DescribedPlugin implements ChannelKind {
  /** Its name. */
  public static final String NAME = "fifo";

  public FifoChannels() {
    super(NAME, "Reliable and in order, as the protocols assume.");
  }

  @Override
  public Policy newPolicy(SeededRandom random, Settings settings) {
    return new Policy() {};
  }
}
