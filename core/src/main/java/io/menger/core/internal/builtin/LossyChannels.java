package io.menger.core.internal.builtin;

import io.menger.api.SeededRandom;
import io.menger.api.Setting;
import io.menger.api.Settings;
import io.menger.api.internal.DescribedPlugin;
import io.menger.api.network.ChannelKind;

/** Channels that lose messages independently. */
public final class LossyChannels extends DescribedPlugin implements ChannelKind {
  private static final Setting<Double> LOSS =
      Setting.probability("loss", 0.05, "the chance that a message is lost");

  public LossyChannels() {
    super("lossy", "Loses each message with a fixed chance.", LOSS);
  }

  @Override
  public Policy newPolicy(SeededRandom random, Settings settings) {
    double loss = settings.get(LOSS);
    return new Policy() {
      @Override
      public boolean accepts(int queued) {
        return random.nextDouble() >= loss;
      }
    };
  }
}
