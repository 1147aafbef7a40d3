package io.menger.cli.hunt;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.menger.api.BadInputException;
import io.menger.api.Protocol;
import io.menger.api.internal.Text;
import io.menger.cli.common.ExitCode;
import io.menger.cli.common.Invocation;
import io.menger.cli.common.Json;
import io.menger.cli.common.ProgressBar;
import io.menger.cli.options.ScenarioOptions;
import io.menger.cli.options.TopologyArgument;
import io.menger.core.checking.Check;
import io.menger.core.checking.CheckResult;
import io.menger.core.internal.options.RunOption;
import io.menger.core.scenario.Scenario;
import io.menger.core.scenario.Setup;
import io.menger.formats.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code menger check}. */
@Command(
    name = "check",
    description = "Try every schedule of a small instance, against a bounded number of lies.",
    footer = {
      "",
      "Every placement is tried unless --faulty names one, and every vector of the inputs that --input leaves open. With --source, only that source's slot is checked. A violation is saved as menger-check.jsonl unless --trace names a file.",
      "",
      "Example:",
      "  menger check complete:n=4 --protocol explorer -k 1 --source 0"
    })
public final class CheckCommand implements Callable<Integer> {
  @ParentCommand private Invocation invocation;
  @Mixin private TopologyArgument topology;
  @Mixin private ScenarioOptions options;

  @Option(
      names = "--lies",
      paramLabel = "N",
      description = "The most messages that the faulty nodes send (default: ${DEFAULT-VALUE}).")
  private int lies = Check.DEFAULT_LIES;

  @Option(
      names = "--max-states",
      paramLabel = "N",
      description =
          "The budget for each placement (default: 30 million; 3 million where there is no source).")
  private @Nullable Long maxStates;

  @Option(
      names = "--no-reduction",
      description = "Also try the orders of steps that make no difference.")
  private boolean unreduced;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many placements to search at once (default: one per core).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Mixin private FindingOutput output;

  @Override
  public Integer call() {
    output.check(topology);
    Network network = topology.load(invocation);
    Scenario scenario = options.toScenario(network);
    refuseWhatItCannotHonor(scenario);
    Setup<?> setup = invocation.assemble(scenario, network);
    Check check =
        Check.of(invocation.simulator(), scenario)
            .lies(lies)
            .reduction(!unreduced)
            .threads(threads);
    Optional.ofNullable(maxStates).ifPresent(check::maxStates);
    CheckResult result;
    try (ProgressBar bar = ProgressBar.alsoWhenRedirected(invocation.terminal())) {
      result = check.onProgress(share -> bar.show(share, () -> "of the placements")).run();
    }
    output.show(
        invocation,
        new FindingOutput.Summary(
            "check", text(setup, network, result), json(scenario, result), result.counterexample()),
        topology.spec(),
        network);
    return ExitCode.of(result.status());
  }

  private void refuseWhatItCannotHonor(Scenario scenario) {
    if (options.hasAny(RunOption.ADVERSARY, RunOption.SCHEDULER, RunOption.PLACEMENT)) {
      throw new BadInputException(
          "check tries every schedule, lie and placement itself: drop --adversary, --scheduler and --placement. Bound it with --lies and --faulty.");
    }
    if (scenario.maxSteps().isPresent()) {
      throw new BadInputException(
          "check counts states, not steps: give --max-states in place of --max-steps");
    }
  }

  private List<String> text(Setup<?> setup, Network network, CheckResult result) {
    List<String> lines = new ArrayList<>();
    Scenario scenario = setup.scenario();
    lines.add(FindingOutput.headline("Checking", setup, topology.spec(), network));
    lines.add(
        "Bounds: %severy schedule, at most %s from the protocol's menu, %sseed %s."
            .formatted(
                result.sources().isEmpty() ? "" : "the claims of " + result.sources() + ", ",
                Text.count(result.lies(), "lie"),
                scenario.restarts() == 0
                    ? ""
                    : "at most " + Text.count(scenario.restarts(), "restart") + ", ",
                scenario.seed()));
    lines.add("");
    boolean decides =
        invocation.plugins().protocol(scenario.protocol()).goal() == Protocol.Goal.DECISION;
    for (CheckResult.Searched one : result.placements()) {
      lines.add(
          "  faulty %-8s %s: %s%s, %s%s"
              .formatted(
                  one.faulty().isEmpty() ? "none" : one.faulty(),
                  one.ending(),
                  decides ? Text.count(one.inputVectors(), "input vector") + ", " : "",
                  Text.count(one.states(), "state"),
                  Text.count(one.endStates(), "end state"),
                  one.ending() == CheckResult.Ending.UNCONFIRMED ? " (" + one.detail() + ")" : ""));
    }
    lines.add("");
    lines.add(
        "Result: %s after %s. %s"
            .formatted(
                result.ending(), Text.count(result.states(), "state"), meaning(result.ending())));
    if (result.counterexample().isEmpty()) {
      lines.addAll(FindingOutput.notTried(result.notTried()));
    }
    return lines;
  }

  private static String meaning(CheckResult.Ending ending) {
    return switch (ending) {
      case EXHAUSTED -> "Every property holds within these bounds.";
      case NEVER_QUIET ->
          "No schedule lets the correct nodes finish, so what they promise at the end is undecided.";
      case UNCONFIRMED ->
          "A whole run does not show that violation. Check without --source, or try 'menger hunt --contract'.";
      case OUT_OF_BUDGET ->
          "Raise --max-states, or narrow the search with --source, --faulty, --input or --lies.";
      case VIOLATED -> "The smallest such run found:";
    };
  }

  private ObjectNode json(Scenario scenario, CheckResult result) {
    ObjectNode json = Json.result(scenario).put("verdict", result.status().toString());
    json.put("result", result.ending().toString()).put("states", result.states());
    json.putObject("bounds")
        .put("lies", result.lies())
        .put("restarts", scenario.restarts())
        .put("reduction", !unreduced)
        .set("sources", Json.names(result.sources()));
    result.notTried().forEach(json.putArray("notTried")::add);
    ArrayNode placements = json.putArray("placements");
    for (CheckResult.Searched one : result.placements()) {
      placements
          .addObject()
          .put("result", one.ending().toString())
          .put("states", one.states())
          .put("endStates", one.endStates())
          .put("inputVectors", one.inputVectors())
          .put("detail", one.detail())
          .set("faulty", Json.names(one.faulty()));
    }
    return json;
  }
}
