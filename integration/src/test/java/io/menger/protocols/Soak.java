package io.menger.protocols;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Verdict;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.LongStream;

/**
 * Makes seeded runs on every core, collects their failures, and counts the situations that they
 * reached, so that a soak can show that it was not too tame.
 */
public final class Soak {
  private static final int FAILURES_SHOWN = 6;

  private final Map<String, Long> counts = Collections.synchronizedMap(new LinkedHashMap<>());
  private final List<String> failures = new ArrayList<>();
  private long runs;

  /** Returns the first seed of a long soak, which -Dsoak.first can change. */
  public static long firstSeed() {
    return Long.getLong("soak.first", 1);
  }

  /** Returns the length of a long soak, which -Dsoak.runs can change. */
  public static int length(int byDefault) {
    return Integer.getInteger("soak.runs", byDefault);
  }

  /** Prints a line that benchmarks/record stores, and returns its value. */
  public static long figure(String name, long value) {
    System.out.println("figure\t" + name + "\t" + value);
    return value;
  }

  /** Returns the violation of a run, or "undecided", unless every property holds. */
  public static Optional<String> flawOf(Verdict verdict) {
    return verdict.holds()
        ? Optional.empty()
        : Optional.of(verdict.violation().map(Object::toString).orElse("undecided"));
  }

  /** Returns a failure with the scenario that repeats it. */
  public static String failure(Scenario scenario, String flaw) {
    return scenario + " " + scenario.settings() + ": " + flaw;
  }

  /** Tries so many seeds from the first on. A trial returns its failure, if it had one. */
  public void run(long first, int count, LongFunction<Optional<String>> trial) {
    runs += count;
    failures.addAll(
        LongStream.range(first, first + count)
            .parallel()
            .mapToObj(trial)
            .flatMap(Optional::stream)
            .toList());
  }

  /** Counts a run in which something happened. What never happens is listed with 0. */
  public void note(String what, boolean happened) {
    add(what, happened ? 1 : 0);
  }

  public void add(String what, long amount) {
    counts.merge(what, amount, Long::sum);
  }

  public void keepMost(String what, long amount) {
    counts.merge(what, amount, Math::max);
  }

  /** Returns the counts in the order in which a run notes them. */
  public Map<String, Long> counts() {
    return counts;
  }

  public int failed() {
    return failures.size();
  }

  /** Prints the runs, the failures, and then each count by name, after this prefix. */
  public void print(String prefix) {
    figure("runs", runs);
    figure("failed", failed());
    new TreeMap<>(counts).forEach((what, count) -> figure(prefix + what, count));
  }

  /** Prints every failure, and fails with the first few. */
  public void assertNoFailure() {
    failures.forEach(System.out::println);
    assertThat(failures.stream().limit(FAILURES_SHOWN)).isEmpty();
  }

  public void assertReached(String... situations) {
    for (String what : situations) {
      assertThat(counts.get(what)).as(what).isPositive();
    }
  }

  public void assertReachedAll() {
    assertReached(counts.keySet().toArray(String[]::new));
  }
}
