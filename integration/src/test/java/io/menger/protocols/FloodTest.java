package io.menger.protocols;

import static io.menger.protocols.Runs.assertHolds;
import static io.menger.protocols.Runs.gauge;
import static io.menger.protocols.Runs.on;
import static io.menger.protocols.Runs.run;
import static org.assertj.core.api.Assertions.assertThat;

import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Message termination: once the caps are reached, a flood ten times longer adds under 10%. */
class FloodTest {
  private static final int SHORT_FLOOD = 500;

  /** Far more useful sets than the cap admits, so that it is the cap that levels things off. */
  private static Scenario.Builder flooded(String protocol) {
    Scenario.Builder scenario =
        on("regular:n=10,d=5,seed=1")
            .protocol(protocol)
            .k(2)
            .adversary("flood")
            .scheduler("rounds")
            .set("flood-set", "5");
    return protocol.equals("detector")
        ? scenario
        : scenario.set("max-copies", "4").set("reserved-copies", "35");
  }

  private static Outcome floodFor(Scenario.Builder scenario, int turns) {
    return assertHolds(run(scenario.set("flood-turns", "" + turns)));
  }

  private static long state(Outcome outcome) {
    return gauge(outcome, "kept-bytes")
        + gauge(outcome, "retained-bytes")
        + gauge(outcome, "vote-bytes")
        + gauge(outcome, "sources");
  }

  private static void assertLevelsOff(
      String label, Scenario.Builder scenario, boolean messagesToo) {
    Outcome brief = floodFor(scenario, SHORT_FLOOD);
    Outcome longer = floodFor(scenario, 10 * SHORT_FLOOD);
    System.out.printf(
        "%s: steps %d -> %d, messages %d -> %d, state %d -> %d%n",
        label,
        brief.cost().steps(),
        longer.cost().steps(),
        brief.cost().messages(),
        longer.cost().messages(),
        state(brief),
        state(longer));
    assertThat(longer.cost().steps())
        .as("the flood was not cut short")
        .isGreaterThan(5 * brief.cost().steps());
    assertThat(state(longer)).isLessThan(state(brief) * 11 / 10);
    if (messagesToo) {
      assertThat(longer.cost().messages()).isLessThan(brief.cost().messages() * 11 / 10);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"detector", "explorer", "composed", "broadcast", "bracha", "routes"})
  void stateAndMessagesLevelOff(String protocol) {
    assertLevelsOff(protocol, flooded(protocol), true);
  }

  /** A liar may issue versions and broadcasts of its own for ever, and each one costs messages. */
  @ParameterizedTest
  @ValueSource(strings = {"explorer", "broadcast"})
  void withEverRisingNumbersTheStateLevelsOff(String protocol) {
    Scenario.Builder rising =
        flooded(protocol).churn(2).set("flood-numbers", "" + Integer.MAX_VALUE);
    assertLevelsOff(
        protocol + ", rising",
        protocol.equals("broadcast") ? rising.set("window", "4").set("retain", "8") : rising,
        false);
  }

  @Test
  void theCapsAreWhatStopsSetsThatAreEachUseful() {
    Outcome capped = floodFor(flooded("explorer"), 300);
    Outcome roomy = floodFor(flooded("explorer").set("max-copies", "256"), 300);
    assertThat(gauge(capped, "copies-dropped")).isPositive();
    assertThat(gauge(roomy, "kept-copies")).isGreaterThan(3 * gauge(capped, "kept-copies"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"rounds", "random", "latency", "deepest", "rush"})
  void everyCorrectNodeFinishesUnderAFloodThatNeverStops(String scheduler) {
    assertThat(assertHolds(run(flooded("explorer").scheduler(scheduler))).isQuiet()).isTrue();
  }
}
