package io.menger.cli.hunt;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.menger.api.internal.Text;
import io.menger.cli.common.ExitCode;
import io.menger.cli.common.Invocation;
import io.menger.cli.common.Json;
import io.menger.cli.common.ProgressBar;
import io.menger.cli.options.ScenarioOptions;
import io.menger.cli.options.TopologyArgument;
import io.menger.cli.run.OutcomeText;
import io.menger.core.checking.Counterexample;
import io.menger.core.checking.Hunt;
import io.menger.core.checking.HuntResult;
import io.menger.core.internal.options.RunOption;
import io.menger.core.scenario.Scenario;
import io.menger.core.scenario.Setup;
import io.menger.formats.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code menger hunt}. */
@Command(
    name = "hunt",
    description = "Make many seeded runs, and shrink the first that fails.",
    footer = {
      "",
      "The adversary, placement, scheduler, source, inputs and stabilisation time vary unless you give them. So do restarts, settings and the number of broadcasts, where the protocol allows. Seeds count up from --seed. A failure is saved as menger-hunt.jsonl unless --trace names a file.",
      "",
      "Example:",
      "  menger hunt prism:m=3 --protocol explorer-paper -k 1"
    })
public final class HuntCommand implements Callable<Integer> {
  @ParentCommand private Invocation invocation;
  @Mixin private TopologyArgument topology;
  @Mixin private ScenarioOptions options;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "The most runs to make (default: ${DEFAULT-VALUE}).")
  private int runs = Hunt.DEFAULT_RUNS;

  @Option(
      names = "--contract",
      description = "Also catch a process that is not deterministic, or shares mutable state.")
  private boolean contract;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many runs to make at once (default: one per core).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Mixin private FindingOutput output;

  @Override
  public Integer call() {
    output.check(topology);
    Network network = topology.load(invocation);
    Scenario scenario = options.toScenario(network);
    Setup<?> setup = invocation.assemble(scenario, network);
    Hunt hunt =
        Hunt.of(invocation.simulator(), scenario).runs(runs).contract(contract).threads(threads);
    for (Hunt.Choice choice : Hunt.Choice.values()) {
      if (isMadeByUser(choice)) {
        hunt.keep(choice);
      }
    }
    HuntResult result;
    try (ProgressBar bar = ProgressBar.alsoWhenRedirected(invocation.terminal())) {
      result =
          hunt.onProgress(share -> bar.show(share, () -> "of " + Text.count(runs, "run"))).run();
    }
    output.show(
        invocation,
        new FindingOutput.Summary(
            "hunt", text(setup, network, result), json(scenario, result), result.counterexample()),
        topology.spec(),
        network);
    return ExitCode.of(result.status());
  }

  private boolean isMadeByUser(Hunt.Choice choice) {
    return switch (choice) {
      case ADVERSARY -> options.hasAny(RunOption.ADVERSARY);
      case PLACEMENT -> options.hasAny(RunOption.PLACEMENT, RunOption.FAULTY);
      case SCHEDULER -> options.hasAny(RunOption.SCHEDULER);
      case RESTARTS -> options.hasAny(RunOption.RESTARTS);
      case PAYLOADS -> options.hasAny(RunOption.PAYLOAD, RunOption.PAYLOAD_COUNT);
      default -> false;
    };
  }

  private List<String> text(Setup<?> setup, Network network, HuntResult result) {
    List<String> lines = new ArrayList<>();
    lines.add(FindingOutput.headline("Hunting", setup, topology.spec(), network));
    lines.add("Adversaries: " + String.join(", ", result.adversaries()) + ".");
    lines.add("");
    if (!result.undecided().isEmpty()) {
      Map<String, Long> counts =
          result.undecided().stream()
              .collect(
                  Collectors.groupingBy(Scenario::adversary, TreeMap::new, Collectors.counting()));
      lines.add(
          "Undecided: %s ran out of steps (%s). To take the first further:"
              .formatted(
                  Text.count(result.undecided().size(), "run"),
                  counts.entrySet().stream()
                      .map(count -> count.getKey() + " " + count.getValue())
                      .collect(Collectors.joining(", "))));
      lines.add("  " + further(result.undecided().get(0)));
      lines.add("");
    }
    if (result.counterexample().isEmpty()) {
      lines.add("No violation in " + Text.count(result.runs(), "run") + ".");
    } else {
      Counterexample found = result.counterexample().get();
      lines.add("Run %s violates %s:".formatted(result.runs(), found.finding().property()));
      lines.add("  " + rerun(found.scenario()));
      if (found.trace().isPresent()) {
        String lies = Text.count(found.trace().get().lies(), "message");
        lines.add("");
        lines.add("The smallest such run found has " + lies + " from faulty nodes:");
      }
    }
    lines.addAll(FindingOutput.notTried(result.notTried()));
    return lines;
  }

  private ObjectNode json(Scenario scenario, HuntResult result) {
    ObjectNode json = Json.result(scenario).put("verdict", result.status().toString());
    json.put("runs", result.runs()).put("undecided", result.undecided().size());
    result.adversaries().forEach(json.putArray("adversaries")::add);
    result
        .counterexample()
        .map(found -> rerun(found.scenario()))
        .or(() -> result.undecided().stream().findFirst().map(this::further))
        .ifPresent(command -> json.put("rerun", command));
    result.notTried().forEach(json.putArray("notTried")::add);
    return json;
  }

  private String further(Scenario run) {
    return rerun(OutcomeText.further(run, run.maxSteps().orElseThrow()));
  }

  private String rerun(Scenario run) {
    return invocation.rerun().command("run", topology.arguments(), run);
  }
}
