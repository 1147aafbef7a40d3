package io.menger.adversaries;

import io.menger.api.SeededRandom;
import io.menger.api.Setting;
import io.menger.api.attack.World;
import java.util.List;

/**
 * How much one run may spend on reaching a limit. Hunts and soaks make very many runs, so most of
 * them spend little.
 *
 * @param allowance how many lies a link may carry, if the whole network relays each of them
 */
record Effort(Level level, int allowance) {
  static final Setting<String> SETTING =
      Setting.choice(
          "aim-effort",
          List.of("drawn", "light", "full"),
          "how much a run spends on reaching a limit; drawn is mostly light");

  private static final int RUNS_PER_HEAVY_RUN = 16;

  // These count the messages that correct nodes send each other because of the lies on one link.
  private static final int LIGHT_MESSAGES = 1500;
  private static final int HEAVY_MESSAGES = 8000;

  private static final int LEAST_ALLOWANCE = 6;

  enum Level {
    LIGHT,
    HEAVY,
    FULL
  }

  static Effort draw(World<?> world, SeededRandom dice) {
    // Drawn even if it is not used, so that a seed gives the same variant at every effort.
    boolean rare = dice.nextInt(RUNS_PER_HEAVY_RUN) == 0;
    String chosen = world.settings().get(SETTING);
    if (chosen.equals("full")) {
      return new Effort(Level.FULL, Integer.MAX_VALUE);
    }
    boolean heavy = rare && chosen.equals("drawn");
    int channels = 2 * Math.max(1, world.topology().edgeCount());
    int perChannel = (heavy ? HEAVY_MESSAGES : LIGHT_MESSAGES) / channels;
    return new Effort(
        heavy ? Level.HEAVY : Level.LIGHT,
        Math.max(LEAST_ALLOWANCE, perChannel / Math.max(1, world.faulty().size())));
  }

  /** Returns as many of these lies as the run can afford. */
  int afford(long wanted) {
    return (int) Math.min(wanted, allowance);
  }

  /** Returns the amount that goes with this level. */
  int choose(int light, int heavy, int full) {
    return switch (level) {
      case LIGHT -> light;
      case HEAVY -> heavy;
      case FULL -> full;
    };
  }
}
