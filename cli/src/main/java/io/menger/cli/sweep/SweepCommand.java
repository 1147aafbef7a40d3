package io.menger.cli.sweep;

import io.menger.api.BadInputException;
import io.menger.api.internal.Text;
import io.menger.cli.common.ExitCode;
import io.menger.cli.common.Invocation;
import io.menger.cli.common.ProgressBar;
import io.menger.cli.common.Terminal;
import io.menger.lab.sweep.PlannedSweep;
import io.menger.lab.sweep.Shard;
import io.menger.support.Ranges;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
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

  @ParentCommand private Invocation invocation;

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

  @Option(
      names = "--exit-zero",
      description =
          "Exit with 0 once the runs are stored, whatever their verdicts: for batch jobs.")
  private boolean exitZero;

  @Override
  public Integer call() {
    if (merge && share != null) {
      throw new BadInputException("--merge joins every shard: drop --shard");
    }
    Ranges.require("--threads", threads, 1, MOST_THREADS);
    Shard shard = shard();
    Terminal terminal = invocation.terminal();
    PlannedSweep sweep =
        PlannedSweep.open(
            planFile, out, invocation.simulator(), note -> terminal.note("menger: note: " + note));
    if (!merge) {
      run(sweep, shard);
    }
    Map<String, Integer> verdicts = sweep.verdicts(shard);
    if (shard.equals(Shard.WHOLE)) {
      sweep.summarise(invocation.rerun()).forEach(terminal::print);
      terminal.note("menger: wrote runs.csv, summary.csv and report.html in " + out);
      if (verdicts.keySet().equals(Set.of("refused"))) {
        throw new BadInputException("every run of the plan was refused");
      }
    } else {
      terminal.print("Shard " + shard + " is done, with " + sweep.describe(shard) + ".");
      terminal.print("Once all are done, run the same command with --merge and no --shard.");
    }
    if (exitZero) {
      return ExitCode.HOLDS;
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

  private void run(PlannedSweep sweep, Shard shard) {
    int all = sweep.size(shard);
    int done = sweep.done(shard);
    if (done > 0) {
      invocation
          .terminal()
          .note(
              "menger: %s already holds %s of %s, which are not redone"
                  .formatted(out, done, Text.count(all, "run")));
    }
    try (ProgressBar bar = new ProgressBar(invocation.terminal())) {
      sweep.run(
          shard,
          threads,
          now -> bar.show(now / (double) all, () -> now + " of " + Text.count(all, "run")));
    }
  }
}
