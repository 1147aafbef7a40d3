package io.menger.protocols;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Verdict;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every adversary, scheduler and placement, k from 1 to 3, at each protocol's connectivity bound.
 */
class SoakTest {
  private static final int QUICK_RUNS = 48;

  static Stream<Arguments> protocolsAndModes() {
    String only = System.getProperty("soak.only", ".*");
    return Stream.of(
            "explorer",
            "detector",
            "composed",
            "broadcast",
            "bulk",
            "bracha",
            "bracha-bulk",
            "dolev",
            "routes")
        .flatMap(
            protocol ->
                Arrays.stream(AtTheBound.Mode.values())
                    .filter(mode -> mode == AtTheBound.Mode.FIXED || !protocol.equals("routes"))
                    .filter(
                        mode ->
                            mode != AtTheBound.Mode.RESTARTS
                                || List.of("explorer", "bracha", "bracha-bulk").contains(protocol))
                    .filter(mode -> (protocol + "/" + mode).matches(only))
                    .map(mode -> Arguments.of(protocol, mode)));
  }

  @ParameterizedTest
  @MethodSource("protocolsAndModes")
  void noViolationInAQuickSlice(String protocol, AtTheBound.Mode mode) {
    int runs = protocol.endsWith("bulk") ? QUICK_RUNS / 3 : QUICK_RUNS;
    soak(protocol, mode, mode == AtTheBound.Mode.RESTARTS ? runs / 4 : runs);
  }

  @Tag("soak")
  @ParameterizedTest
  @MethodSource("protocolsAndModes")
  void noViolationInTheLongSoak(String protocol, AtTheBound.Mode mode) {
    boolean headline =
        mode == AtTheBound.Mode.FIXED && List.of("explorer", "detector").contains(protocol);
    soak(
        protocol,
        mode,
        Soak.length(
            headline
                ? 100_000
                : mode == AtTheBound.Mode.RESTARTS
                    ? 2000
                    : protocol.endsWith("bulk") ? 5000 : 20_000));
  }

  private static void soak(String protocol, AtTheBound.Mode mode, int runs) {
    Soak soak = new Soak();
    soak.run(
        1,
        runs,
        seed -> {
          AtTheBound.Case drawn = AtTheBound.draw(protocol, mode, seed);
          Outcome outcome = Runs.SIMULATOR.run(drawn.scenario());
          boolean undecided = outcome.verdict().status() == Verdict.Status.UNDECIDED;
          soak.note("runs", true);
          soak.note("violated", outcome.verdict().status() == Verdict.Status.VIOLATED);
          soak.note("undecided", undecided);
          soak.keepMost("most steps", outcome.cost().steps());
          // Dolev never finishes with some false claims. Its safety is judged all the same.
          return undecided && protocol.equals("dolev")
              ? Optional.empty()
              : Soak.flawOf(outcome.verdict()).map(flaw -> drawn + ": " + flaw);
        });
    soak.counts().forEach((what, count) -> Soak.figure(protocol + " " + mode + " " + what, count));
    soak.assertNoFailure();
    assertThat(soak.counts().get("undecided")).isLessThan(runs / 2);
  }
}
