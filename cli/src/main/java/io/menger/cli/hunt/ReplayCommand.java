package io.menger.cli.hunt;

import io.menger.cli.common.ExitCode;
import io.menger.cli.common.Invocation;
import io.menger.cli.common.Terminal;
import io.menger.cli.options.ReportOption;
import io.menger.cli.run.JsonOptions;
import io.menger.cli.run.OutcomeText;
import io.menger.core.simulation.Outcome;
import io.menger.core.trace.Trace;
import io.menger.formats.Network;
import io.menger.lab.report.Report;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** {@code menger replay}. */
@Command(
    name = "replay",
    description = "Repeat the run in a trace, step by step.",
    footer = {
      "",
      "Example:",
      "  menger hunt prism:m=3 --protocol explorer-paper --trace stall.jsonl",
      "  menger replay stall.jsonl"
    })
public final class ReplayCommand implements Callable<Integer> {
  @ParentCommand private Invocation invocation;

  @Parameters(index = "0", paramLabel = "FILE", description = "A trace from run, hunt or check.")
  private Path file;

  @Mixin private JsonOptions json;

  @Mixin private ReportOption report;

  @Override
  public Integer call() {
    json.check();
    report.check();
    Terminal terminal = invocation.terminal();
    Trace trace = Trace.read(file);
    Outcome outcome = trace.replay(invocation.simulator());
    Network network = Network.of(trace);
    if (json.isWanted()) {
      json.print(terminal, outcome);
    } else {
      List<String> name = List.of(trace.legend().name());
      String rerun = invocation.rerun().command("run", name, OutcomeText.toRepeat(outcome));
      if (outcome.verdict().violation().isPresent()) {
        rerun = invocation.rerun().command(List.of("replay", file.toString()));
        trace.story().forEach(terminal::print);
        terminal.print("");
      }
      new OutcomeText(terminal, outcome, network::label)
          .print(
              trace.legend().name(),
              "replayed on " + trace.scenario().channel() + " channels",
              rerun);
    }
    report.write(invocation, () -> Report.ofTrace(trace, invocation.simulator()));
    return ExitCode.of(outcome.verdict().status());
  }
}
