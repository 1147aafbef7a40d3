package io.menger.cli.run;

import io.menger.api.Topology;
import io.menger.api.internal.Text;
import io.menger.cli.common.ExitCode;
import io.menger.cli.common.Invocation;
import io.menger.cli.common.ProgressBar;
import io.menger.cli.common.Terminal;
import io.menger.cli.options.ReportOption;
import io.menger.cli.options.ScenarioOptions;
import io.menger.cli.options.TopologyArgument;
import io.menger.cli.options.TraceOption;
import io.menger.core.scenario.Scenario;
import io.menger.core.scenario.Setup;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Simulation;
import io.menger.formats.Network;
import io.menger.lab.report.Report;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

/** {@code menger run}. */
@Command(
    name = "run",
    description = "Simulate one run, and judge the protocol's properties.",
    footer = {"", "Example:", "  menger run hypercube:d=5 -k 2 --adversary chaos"})
public final class RunCommand implements Callable<Integer> {
  private static final long STEPS_PER_REDRAW = 50_000;

  @ParentCommand private Invocation invocation;
  @Mixin private TopologyArgument topology;
  @Mixin private ScenarioOptions options;

  @Mixin private JsonOptions json;

  @Mixin private TraceOption trace;
  @Mixin private ReportOption report;

  @Override
  public Integer call() {
    json.check();
    trace.check(topology);
    report.check();
    Terminal terminal = invocation.terminal();
    Network network = topology.load(invocation);
    Scenario scenario = options.toScenario(network);
    long began = System.nanoTime();
    Setup<?> setup = invocation.assemble(scenario, network);
    Outcome outcome = simulate(setup);
    if (json.isWanted()) {
      json.print(terminal, outcome);
    } else {
      new OutcomeText(terminal, outcome, network::label)
          .print(
              topology.spec(),
              OutcomeText.simulated(scenario),
              invocation
                  .rerun()
                  .command("run", topology.arguments(), OutcomeText.toRepeat(outcome)));
    }
    trace.record(invocation, setup, topology.spec(), network);
    report.write(invocation, () -> Report.ofRun(topology.spec(), network, setup));
    if (terminal.interactive()) {
      terminal.note(String.format(Locale.ROOT, "(%.1f s)", (System.nanoTime() - began) / 1e9));
    }
    return ExitCode.of(outcome.verdict().status());
  }

  private Outcome simulate(Setup<?> setup) {
    Simulation<?> simulation = Simulation.of(setup).build();
    Topology graph = setup.scenario().topology();
    double correct = graph.nodes().size() - setup.faulty().size();
    double claims = setup.inputs().values().stream().mapToLong(List::size).sum();
    try (ProgressBar bar = new ProgressBar(invocation.terminal())) {
      while (simulation.advance(STEPS_PER_REDRAW)) {
        // Each correct node has one thing to learn from each source.
        double expected =
            correct
                * (claims > 0 ? claims : setup.nodeInputs().isEmpty() ? graph.nodes().size() : 1);
        bar.show(
            Math.min(0.99, simulation.results() / expected),
            () -> Text.count(simulation.cost().messages(), "message"));
      }
    }
    return simulation.outcome();
  }
}
