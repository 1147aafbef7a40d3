package io.menger.benchmarks.report;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Runs one JMH benchmark at a time: each in a JVM of its own or, in a brief run, once in this one.
 */
final class Harness {
  /** How long a benchmark runs. An iteration is at least one call, however long that takes. */
  enum Effort {
    /** For calls of up to some milliseconds. */
    STEADY(4, 3, 200),
    /** For calls of up to about a second. */
    SLOW(1, 3, 500),
    /** For calls of many seconds. */
    ONCE(0, 1, 1);

    private final int warmUps;
    private final int iterations;
    private final int millis;

    Effort(int warmUps, int iterations, int millis) {
      this.warmUps = warmUps;
      this.iterations = iterations;
      this.millis = millis;
    }
  }

  /** The median time of an operation, and the bytes that it allocates. */
  record Score(double nanos, double bytes) {}

  /** One benchmark class with its parameters and any options for its JVM. */
  record Case(Class<?> benchmark, Map<String, Object> parameters, List<String> jvmOptions) {
    Case(Class<?> benchmark, Map<String, Object> parameters) {
      this(benchmark, parameters, List.of());
    }

    Case with(String parameter, Object value) {
      Map<String, Object> more = new TreeMap<>(parameters);
      more.put(parameter, value);
      return new Case(benchmark, more, jvmOptions);
    }

    Case withJvm(String... options) {
      return new Case(benchmark, parameters, List.of(options));
    }
  }

  private final boolean brief;
  private final PrintWriter progress;

  Harness(boolean brief, PrintWriter progress) {
    this.brief = brief;
    this.progress = progress;
  }

  /** Chooses between what a full run measures and what a brief one does. */
  <T> T choose(T full, T inBrief) {
    return brief ? inBrief : full;
  }

  Score measure(Case subject, String method, Effort wanted) {
    Effort effort = choose(wanted, Effort.ONCE);
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote(subject.benchmark().getName() + "." + method) + "$")
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(choose(1, 0))
            .jvmArgs(subject.jvmOptions().toArray(String[]::new))
            .warmupIterations(effort.warmUps)
            .warmupTime(TimeValue.milliseconds(effort.millis))
            .measurementIterations(effort.iterations)
            .measurementTime(TimeValue.milliseconds(effort.millis))
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    subject.parameters().forEach((name, value) -> options.param(name, value.toString()));
    String label =
        subject.benchmark().getSimpleName()
            + "."
            + method
            + " "
            + new TreeMap<>(subject.parameters());
    try {
      RunResult run = new Runner(options.build()).runSingle();
      Result<?> allocated = run.getSecondaryResults().get("gc.alloc.rate.norm");
      Score score =
          new Score(
              run.getPrimaryResult().getStatistics().getPercentile(50),
              allocated == null ? Double.NaN : allocated.getScore());
      progress.println(label + ": " + Figures.time(score.nanos()));
      progress.flush();
      return score;
    } catch (RunnerException e) {
      throw new IllegalStateException(label + " failed", e);
    }
  }

  /** Returns the time of an operation in nanoseconds. */
  double time(Case subject, String method, Effort effort) {
    return measure(subject, method, effort).nanos();
  }
}
