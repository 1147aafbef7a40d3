package io.menger.lab.sweep;

import static java.util.Objects.requireNonNull;

import io.menger.api.BadInputException;
import io.menger.api.internal.Text;
import io.menger.core.simulation.Simulator;
import io.menger.lab.options.Rerun;
import io.menger.support.OrderedJobs;
import io.menger.support.OutputFile;
import io.menger.support.Ranges;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;

/**
 * A plan in YAML, and the folder that holds its results. Runs that the folder has are not redone.
 *
 * <pre>{@code
 * PlannedSweep sweep = PlannedSweep.open(plan, folder, Simulator.create(), note -> {});
 * sweep.run(Shard.WHOLE, 2, done -> {});
 * sweep.summarise(new Rerun(List.of())).forEach(System.out::println);
 * }</pre>
 */
public final class PlannedSweep {
  private final Path planFile;
  private final Path folder;
  private final Simulator simulator;
  private final SweepPlan plan;
  private final Results results;

  private PlannedSweep(Path planFile, Path folder, Simulator simulator, Consumer<String> notes) {
    this.planFile = planFile;
    this.folder = folder;
    this.simulator = simulator;
    this.plan = new SweepPlan(planFile, simulator.assembler().plugins(), notes);
    this.results = new Results(folder, plan);
  }

  /**
   * Reads a plan and any results so far, and writes nothing.
   *
   * @param notes takes remarks on how its topology files were understood
   * @throws BadInputException if the plan is unsound, or the results are damaged or another plan's
   */
  public static PlannedSweep open(
      Path plan, Path folder, Simulator simulator, Consumer<String> notes) {
    return new PlannedSweep(plan, folder, simulator, notes);
  }

  /** Returns how many runs a shard has. */
  public int size(Shard shard) {
    return (int) plan.tasks().stream().filter(task -> shard.has(task.number())).count();
  }

  /** Returns how many of them the folder holds. */
  public int done(Shard shard) {
    return size(shard) - results.missing(shard).size();
  }

  /**
   * Does a shard's missing runs, and stores each as it ends.
   *
   * @param progress is told how many are done, from any thread
   */
  public void run(Shard shard, int threads, IntConsumer progress) {
    Ranges.threads(threads);
    List<SweepPlan.Task> tasks = results.missing(shard);
    if (tasks.isEmpty()) {
      return;
    }
    AtomicInteger done = new AtomicInteger(done(shard));
    results.record(
        shard,
        recorder ->
            OrderedJobs.run(
                tasks.size(),
                threads,
                (index, needless) -> {
                  SweepPlan.Task task = tasks.get(index);
                  recorder.accept(task, ResultRow.of(plan, task, simulator));
                  progress.accept(done.incrementAndGet());
                  return task;
                },
                task -> false));
  }

  /**
   * Counts a shard's runs by verdict: holds, violated, undecided or refused. It leaves out those
   * that no run has.
   *
   * @throws BadInputException if any run is missing
   */
  public SortedMap<String, Integer> verdicts(Shard shard) {
    SortedMap<String, Integer> verdicts = new TreeMap<>();
    results
        .of(shard)
        .forEach(
            row -> verdicts.merge(requireNonNull(row.cells().get("verdict")), 1, Integer::sum));
    return verdicts;
  }

  /** Returns those counts in words, such as "10 runs: 9 hold, 1 violated". */
  public String describe(Shard shard) {
    Map<String, Integer> verdicts = verdicts(shard);
    return Text.count(size(shard), "run")
        + (verdicts.isEmpty()
            ? ""
            : ": " + SummaryText.verdicts(name -> verdicts.getOrDefault(name, 0)));
  }

  /**
   * Joins the shards into {@code runs.csv}, {@code summary.csv} and {@code report.html}, and
   * returns the summary as lines for a person.
   *
   * @param commands writes the commands that repeat violations
   * @throws BadInputException if any run is missing
   */
  public List<String> summarise(Rerun commands) {
    List<ResultRow> rows = results.of(Shard.WHOLE);
    List<Summary> summaries = Summary.of(plan, rows);
    write(
        Results.RUNS,
        rows.stream()
            .map(ResultRow::line)
            .collect(Collectors.joining("\n", plan.format().runHeader() + "\n", "\n")));
    write("summary.csv", Summary.toCsv(plan, summaries));
    String title = String.valueOf(planFile.getFileName());
    write("report.html", SweepPage.of(title, summaries, task -> plan.rerun(commands, task)).html());

    List<String> lines = new ArrayList<>(SummaryText.table(summaries));
    lines.add("");
    lines.add(
        describe(Shard.WHOLE) + ". Costs are means over seeds, with 95% confidence intervals.");
    first(summaries, ResultRow.REFUSED)
        .ifPresent(run -> lines.add("First refusal: " + run.detail()));
    first(summaries, "violated")
        .ifPresent(
            run -> {
              lines.add("First violation: " + run.detail() + ". To repeat it:");
              lines.add("  " + plan.rerun(commands, run.task()));
            });
    return lines;
  }

  private void write(String name, String text) {
    OutputFile.at(folder.resolve(name)).write(text);
  }

  private static Optional<Summary.Example> first(List<Summary> summaries, String verdict) {
    return summaries.stream()
        .map(s -> s.firsts().get(verdict))
        .filter(Objects::nonNull)
        .findFirst();
  }
}
