package io.menger.cli.sweep;

import io.menger.api.BadInputException;
import io.menger.cli.ExitCode;
import io.menger.cli.Main;
import io.menger.cli.ProgressBar;
import io.menger.cli.Terminal;
import io.menger.cli.report.WholeFile;
import io.menger.core.internal.Text;
import io.menger.core.simulation.Simulator;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code menger sweep}. */
@Command(
    name = "sweep",
    description = "Run every combination in a plan, and summarise. Run it again to resume.",
    footer = {
      "",
      "A plan:",
      "  format: 1",
      "  topologies: regular:n=30,d=5,seed=$seed",
      "  protocols: [broadcast, dolev]",
      "  k: [1, 2]",
      "  adversaries: [none, silent]",
      "  seeds: 10",
      "",
      "Examples:",
      "  menger sweep sweeps/first.yaml --out results",
      "  menger sweep sweeps/first.yaml --out results --shard 2/4",
      "  menger sweep sweeps/first.yaml --out results --merge"
    })
public final class SweepCommand implements Callable<Integer> {
  private static final int MOST_THREADS = 1024;

  @ParentCommand private Main main;

  @Parameters(index = "0", paramLabel = "PLAN.yaml", description = "The plan.")
  private Path planFile;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "The folder for runs.csv, summary.csv and report.html.")
  private Path out = Path.of("");

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description =
          "Do only the I-th of N shares (default: that of a Slurm job array or a Kubernetes"
              + " indexed Job, or else all).")
  private @Nullable String share;

  @Option(names = "--merge", description = "Run nothing: join the shards in DIR, and summarise.")
  private boolean merge;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Runs at once (default: one a core).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Override
  public Integer call() {
    if (merge && share != null) {
      throw new BadInputException("--merge joins every shard: drop --shard");
    }
    if (threads < 1 || threads > MOST_THREADS) {
      throw new BadInputException(
          "--threads must be from 1 to " + MOST_THREADS + ", not " + threads);
    }
    Shard shard = shard();
    Plan plan =
        new Plan(planFile, main.plugins(), note -> main.terminal().note("menger: note: " + note));
    Results results = new Results(out, plan);
    if (!merge) {
      run(plan, shard, results);
    }
    List<Row> rows = results.of(shard);
    Map<String, Integer> verdicts = new HashMap<>();
    rows.forEach(row -> verdicts.merge(row.cells().get("verdict"), 1, Integer::sum));
    String tally =
        Text.count(rows.size(), "run")
            + (rows.isEmpty()
                ? ""
                : ": " + SummaryText.verdicts(name -> verdicts.getOrDefault(name, 0)));
    if (shard.equals(Shard.WHOLE)) {
      summarise(plan, rows, tally);
      if (verdicts.keySet().equals(Set.of(Row.REFUSED))) {
        throw new BadInputException("every run of the plan was refused");
      }
    } else {
      main.terminal().print("Shard " + shard + " is done, with " + tally + ".");
      main.terminal().print("Once all are done, run the same command with --merge and no --shard.");
    }
    if (verdicts.containsKey("violated")) {
      return ExitCode.VIOLATED;
    }
    return verdicts.containsKey("undecided") ? ExitCode.UNDECIDED : ExitCode.HOLDS;
  }

  private Shard shard() {
    if (share != null) {
      return Shard.parse(share);
    }
    return merge ? Shard.WHOLE : Shard.ofBatchJob(System.getenv()).orElse(Shard.WHOLE);
  }

  private void run(Plan plan, Shard shard, Results results) {
    List<Plan.Task> tasks = results.missing(shard);
    long all = plan.tasks().stream().filter(task -> shard.has(task.number())).count();
    AtomicLong done = new AtomicLong(all - tasks.size());
    if (done.get() > 0) {
      main.terminal()
          .note(
              "menger: "
                  + out
                  + " already holds "
                  + done
                  + " of "
                  + Text.count(all, "run")
                  + ", which are not redone");
    }
    if (tasks.isEmpty()) {
      return;
    }
    Simulator simulator = main.simulator();
    try (ProgressBar bar = new ProgressBar(main.terminal())) {
      results.record(
          shard,
          recorder ->
              Workers.forEach(
                  tasks,
                  threads,
                  task -> {
                    recorder.accept(task, Row.of(plan, task, simulator));
                    long now = done.incrementAndGet();
                    bar.show(now / (double) all, () -> now + " of " + Text.count(all, "run"));
                  }));
    }
  }

  private void summarise(Plan plan, List<Row> rows, String tally) {
    List<Summary> summaries = Summary.of(plan, rows);
    WholeFile.write(
        out.resolve(Results.RUNS),
        rows.stream()
            .map(Row::line)
            .collect(Collectors.joining("\n", plan.format().runHeader() + "\n", "\n")));
    WholeFile.write(out.resolve("summary.csv"), Summary.toCsv(plan, summaries));
    String title = String.valueOf(planFile.getFileName());
    WholeFile.write(
        out.resolve("report.html"),
        SweepPage.of(title, summaries, task -> plan.rerun(main, task)).html());
    Terminal terminal = main.terminal();
    SummaryText.table(summaries).forEach(terminal::print);
    terminal.print("");
    terminal.print(tally + ". Costs are means over seeds, with 95% confidence intervals.");
    first(summaries, Row.REFUSED)
        .ifPresent(run -> terminal.print("First refusal: " + run.detail()));
    first(summaries, "violated")
        .ifPresent(
            run -> {
              terminal.print("First violation: " + run.detail() + ". To repeat it:");
              terminal.print("  " + plan.rerun(main, run.task()));
            });
    terminal.note("menger: wrote runs.csv, summary.csv and report.html in " + out);
  }

  private static Optional<Summary.Example> first(List<Summary> summaries, String verdict) {
    return summaries.stream()
        .map(s -> s.firsts().get(verdict))
        .filter(Objects::nonNull)
        .findFirst();
  }
}
