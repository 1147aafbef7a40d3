package io.menger.core.scenario;

import io.menger.api.BadInputException;
import io.menger.api.Protocol;
import io.menger.api.SeededRandom;
import io.menger.api.Timing;
import io.menger.core.internal.stack.Stacking;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The time bounds of a run that has ticks, which count from 0. An asynchronous protocol with a
 * horizon is run under partial synchrony, because every partially synchronous run is also an
 * asynchronous one.
 *
 * @param inRounds whether a timely message arrives in its earliest possible tick; otherwise it may
 *     take one more
 * @param gst the tick from which messages are timely and no clock pauses
 * @param horizon how many ticks after that one the run ends, if it has not fallen quiet
 */
public record Timeline(boolean inRounds, int gst, OptionalInt horizon) {
  private static final int USUAL_HORIZON = 100;
  private static final List<Integer> SHARES_OF_HORIZON = List.of(32, 8, 4, 4, 2, 1);

  /** Returns whether time passes in a scenario's runs. */
  public static boolean isNeeded(Scenario scenario, Protocol<?> protocol) {
    Timing timing = protocol.timing();
    return timing.hasTimers() || timing.horizon().isPresent() || scenario.horizon().isPresent();
  }

  static Optional<Timeline> of(Scenario scenario, Protocol<?> protocol) {
    if (!isNeeded(scenario, protocol)) {
      if (scenario.gst().isPresent()) {
        throw new BadInputException(
            protocol.name() + " is asynchronous, so its runs have no time: drop --gst");
      }
      return Optional.empty();
    }
    Timing timing = protocol.timing();
    OptionalInt horizon = scenario.horizon().isPresent() ? scenario.horizon() : timing.horizon();
    boolean inRounds = timing.model() == Timing.Model.SYNCHRONOUS;
    int gst = scenario.gst().orElse(inRounds ? 0 : drawGst(scenario, horizon));
    if (scenario.horizon().isEmpty() && horizon.isPresent() && Stacking.isStack(protocol)) {
      // A message of the protocol above may cross every node, and wait a tick at each.
      long slower = 2L * scenario.topology().nodes().size() * horizon.getAsInt();
      horizon = OptionalInt.of((int) Math.min(slower, Timing.MAX_TICKS));
    }
    return Optional.of(new Timeline(inRounds, gst, horizon));
  }

  /** Draws a share of the horizon, which is the only hint of how long the protocol's timers are. */
  private static int drawGst(Scenario scenario, OptionalInt horizon) {
    SeededRandom random = new SeededRandom(scenario.seed(), "gst");
    return random.nextInt(1 + horizon.orElse(USUAL_HORIZON) / random.pick(SHARES_OF_HORIZON));
  }

  /** Returns the last tick in which a message between correct nodes may arrive, given the first. */
  public int deadline(int earliest) {
    return Math.max(earliest, gst) + (inRounds ? 0 : 1);
  }

  /** Returns the tick with which a run ends at the latest. */
  public int lastTick() {
    return horizon.isPresent() ? gst + horizon.getAsInt() : Integer.MAX_VALUE;
  }
}
