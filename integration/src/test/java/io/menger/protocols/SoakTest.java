package io.menger.protocols;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Verdict;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every adversary, scheduler and placement, k from 1 to 3, at each protocol's connectivity bound.
 */
class SoakTest {
  private static final int QUICK_RUNS = 120;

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
        Integer.getInteger(
            "soak.runs",
            headline
                ? 100_000
                : mode == AtTheBound.Mode.RESTARTS
                    ? 2000
                    : protocol.endsWith("bulk") ? 5000 : 20_000));
  }

  private record Result(AtTheBound.Case drawn, Verdict verdict) {}

  private static void soak(String protocol, AtTheBound.Mode mode, int runs) {
    LongSummaryStatistics steps = new LongSummaryStatistics();
    List<Result> failures =
        LongStream.rangeClosed(1, runs)
            .parallel()
            .mapToObj(seed -> run(AtTheBound.draw(protocol, mode, seed), steps))
            .filter(result -> !result.verdict().holds())
            .toList();
    long undecided =
        failures.stream()
            .filter(result -> result.verdict().status() == Verdict.Status.UNDECIDED)
            .count();
    // benchmarks/record stores these lines.
    String figure = "figure\t" + protocol + " " + mode + " ";
    System.out.println(figure + "runs\t" + runs);
    System.out.println(figure + "violated\t" + (failures.size() - undecided));
    System.out.println(figure + "undecided\t" + undecided);
    System.out.println(figure + "most steps\t" + steps.getMax());
    // Dolev never finishes with some false claims. Its safety is judged all the same.
    Predicate<Result> excused =
        result -> protocol.equals("dolev") && result.verdict().status() == Verdict.Status.UNDECIDED;
    assertThat(
            failures.stream()
                .filter(excused.negate())
                .limit(4)
                .map(
                    result ->
                        result.drawn()
                            + ": "
                            + result.verdict().violation().map(Object::toString).orElse("undecided")
                            + "\n"))
        .isEmpty();
    assertThat(undecided).isLessThan(runs / 2);
  }

  private static Result run(AtTheBound.Case drawn, LongSummaryStatistics steps) {
    Outcome outcome = Runs.SIMULATOR.run(drawn.scenario());
    synchronized (steps) {
      steps.accept(outcome.cost().steps());
    }
    return new Result(drawn, outcome.verdict());
  }
}
