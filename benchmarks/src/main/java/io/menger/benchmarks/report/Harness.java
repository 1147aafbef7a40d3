package io.menger.benchmarks.report;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
 * Gives a section its figures, by measuring them or from stored results. While measuring, each call
 * adds one sample from a new JVM. The whole section is repeated for each further sample, so that a
 * slow spell of the machine affects both sides of a ratio.
 */
final class Harness {
  /** How long a benchmark runs. An iteration is at least one call, however long that takes. */
  enum Effort {
    /** For calls of up to some milliseconds. */
    STEADY(5, 3, 200),
    /** For calls whose time keeps changing until the garbage collector has sized its spaces. */
    SETTLED(6, 4, 300),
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

  /** The time of an operation, and the bytes that it allocates. */
  record Score(Estimate nanos, double bytes) {}

  /** One benchmark class with its parameters and any options for its JVM. */
  record Case(Class<?> benchmark, Map<String, Object> parameters, List<String> jvmOptions) {
    Case(Class<?> benchmark, Map<String, Object> parameters) {
      this(benchmark, parameters, heap("512m"));
    }

    Case with(String parameter, Object value) {
      Map<String, Object> more = new TreeMap<>(parameters);
      more.put(parameter, value);
      return new Case(benchmark, more, jvmOptions);
    }

    Case withJvm(String heapSize, String... options) {
      return new Case(
          benchmark,
          parameters,
          Stream.concat(heap(heapSize).stream(), Stream.of(options)).toList());
    }

    /** The heap is fixed and touched in advance, so that no page fault is timed. */
    private static List<String> heap(String size) {
      return List.of("-Xms" + size, "-Xmx" + size, "-XX:+AlwaysPreTouch");
    }
  }

  private final boolean brief;
  private final RawResults results;
  private final @Nullable PrintWriter progress;

  private Harness(RawResults results, boolean brief, @Nullable PrintWriter progress) {
    this.results = results;
    this.brief = brief;
    this.progress = progress;
  }

  static Harness measuring(RawResults results, boolean brief, PrintWriter progress) {
    return new Harness(results, brief, progress);
  }

  static Harness reading(RawResults results, boolean brief) {
    return new Harness(results, brief, null);
  }

  RawResults results() {
    return results;
  }

  /** Runs the counter unless the named result exists. Counts never vary, so once is enough. */
  void countOnce(String name, Consumer<RawResults> counter) {
    if (progress != null && !results.has(name)) {
      counter.accept(results);
    }
  }

  /** Chooses between what a full run measures and what a brief one does. */
  <T> T choose(T full, T inBrief) {
    return brief ? inBrief : full;
  }

  Score measure(Case subject, String method, Effort effort) {
    String name =
        "%s.%s %s %s"
            .formatted(
                subject.benchmark().getSimpleName(),
                method,
                new TreeMap<>(subject.parameters()),
                String.join(" ", subject.jvmOptions()));
    if (progress != null) {
      RunResult run = run(subject, method, choose(effort, Effort.ONCE));
      double nanos = run.getPrimaryResult().getStatistics().getPercentile(50);
      Result<?> allocated = run.getSecondaryResults().get("gc.alloc.rate.norm");
      results.add(name + " ns", rounded(nanos));
      results.add(name + " B", allocated == null ? 0 : rounded(allocated.getScore()));
      progress.println(name + ": " + Figures.time(nanos));
      progress.flush();
    }
    return new Score(results.estimate(name + " ns"), results.mean(name + " B"));
  }

  private static double rounded(double sample) {
    return Math.rint(sample * 100) / 100;
  }

  private RunResult run(Case subject, String method, Effort effort) {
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
    try {
      return new Runner(options.build()).runSingle();
    } catch (RunnerException e) {
      throw new IllegalStateException(subject + " failed in " + method, e);
    }
  }

  /** Returns the time of an operation in nanoseconds. */
  Estimate time(Case subject, String method, Effort effort) {
    return measure(subject, method, effort).nanos();
  }
}
