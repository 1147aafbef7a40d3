package io.menger.cli.net;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.menger.api.BadInputException;
import io.menger.api.NodeId;
import io.menger.api.Settings;
import io.menger.api.internal.Text;
import io.menger.cli.common.ExitCode;
import io.menger.cli.common.Invocation;
import io.menger.cli.common.Json;
import io.menger.cli.common.ProgressBar;
import io.menger.cli.common.Terminal;
import io.menger.cli.options.ScenarioOptions;
import io.menger.cli.options.TopologyArgument;
import io.menger.cli.run.JsonOptions;
import io.menger.cli.run.OutcomeText;
import io.menger.core.internal.options.RunOption;
import io.menger.core.scenario.Scenario;
import io.menger.core.scenario.Setup;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Verdict;
import io.menger.formats.Network;
import io.menger.lab.cluster.Cluster;
import io.menger.lab.throughput.NetworkBenchmark;
import io.menger.transport.Node;
import io.menger.transport.NodeBuilder;
import io.menger.transport.PayloadCodec;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.SortedMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code menger cluster}. */
@Command(
    name = "cluster",
    description = "Run real nodes over TLS on loopback, and judge the protocol's properties.",
    footer = {"", "Example:", "  menger cluster prism:m=5 --protocol broadcast --adversary forge"})
public final class ClusterCommand implements Callable<Integer> {

  private static final List<String> ALWAYS_ALLOWED =
      List.of(
          "--format",
          "--encoding",
          "--delimiter",
          "--columns",
          "--range",
          "-k",
          "--set",
          "--force",
          "--json");

  @ParentCommand private Invocation invocation;
  @Spec private CommandSpec spec;
  @Mixin private TopologyArgument topology;
  @Mixin private ScenarioOptions options;

  @Option(names = "--processes", description = "Give each node its own JVM.")
  private boolean processes;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Give up after this long (default: 120).")
  private int timeout = (int) Cluster.DEFAULT_TIMEOUT.toSeconds();

  @Mixin private JsonOptions json;

  @Option(
      names = "--init",
      paramLabel = "DIR",
      description = "Run nothing: write keys and configs for 'menger node'.")
  private @Nullable Path init;

  @Option(
      names = "--base-port",
      paramLabel = "PORT",
      description = "With --init, the first node's port (default: 7000).")
  private int basePort = 7000;

  @Option(
      names = "--benchmark",
      paramLabel = "SECONDS",
      description = "Measure the broadcast beside a plain flood, for this long per figure.")
  private @Nullable Double benchmark;

  @Override
  public Integer call() throws InterruptedException, IOException {
    if (init != null) {
      allowOnly("--init", "--base-port", "--protocol");
      writeConfigs(init);
    } else if (benchmark != null) {
      allowOnly("--benchmark", "--protocol");
      runBenchmark(benchmark);
    } else {
      return runCluster();
    }
    return ExitCode.HOLDS;
  }

  private List<String> givenOptions() {
    return spec.commandLine().getParseResult().matchedOptions().stream()
        .map(OptionSpec::longestName)
        .toList();
  }

  private void allowOnly(String mode, String... more) {
    for (String given : givenOptions()) {
      if (!given.equals(mode)
          && !ALWAYS_ALLOWED.contains(given)
          && !List.of(more).contains(given)) {
        throw new BadInputException(given + " has no meaning with " + mode + ": leave it out");
      }
    }
  }

  private Setup<?> broadcastSetup() {
    Network network = topology.load(invocation);
    Scenario given = options.toScenario(network);
    Scenario scenario =
        givenOptions().contains("--protocol")
            ? given
            : given.toBuilder().protocol("broadcast").build();
    // This only checks the settings. The assembler accepts a scheduler's, but no real node would.
    NodeBuilder<byte[]> node =
        Node.builder("any", PayloadCodec.bytes())
            .protocol(invocation.plugins().protocol(scenario.protocol()));
    scenario.settings().asMap().forEach((key, value) -> node.set(Settings.nameIn(key), value));
    return invocation.assemble(scenario, network);
  }

  private void writeConfigs(Path folder) {
    SortedMap<NodeId, Path> configs =
        new ClusterInit(broadcastSetup(), index -> basePort + index).write(folder);
    Terminal terminal = invocation.terminal();
    if (json.isWanted()) {
      ObjectNode result = Json.result();
      ObjectNode byNode = result.putObject("configs");
      configs.forEach((node, file) -> byNode.put(node.name(), file.toString()));
      Json.print(terminal, result);
    } else {
      terminal.print(
          "Wrote keys and configs for "
              + Text.count(configs.size(), "node")
              + ". Start each like this:");
      terminal.print("  menger node --config " + configs.get(configs.firstKey()));
    }
  }

  private void runBenchmark(double seconds) throws InterruptedException, IOException {
    // The nodes log every link that comes or goes, which would bury the benchmark's output.
    System.getProperties()
        .putIfAbsent("org.slf4j.simpleLogger.log.io.menger.transport.Node", "error");
    List<NetworkBenchmark.Row> rows =
        NetworkBenchmark.measure(invocation.simulator(), broadcastSetup().scenario(), seconds);
    if (json.isWanted()) {
      BenchmarkOutput.printJson(invocation.terminal(), rows);
    } else {
      BenchmarkOutput.printTable(invocation.terminal(), rows);
    }
  }

  private int runCluster() throws InterruptedException {
    checkRunOptions();
    Terminal terminal = invocation.terminal();
    Network network = topology.load(invocation);
    Scenario scenario = options.toScenario(network);
    invocation.assemble(scenario, network);
    Cluster cluster =
        Cluster.of(invocation.simulator(), scenario).timeout(Duration.ofSeconds(timeout));
    if (processes) {
      cluster.processes(invocation.pluginPaths());
    }
    Outcome outcome;
    try (ProgressBar bar = new ProgressBar(terminal)) {
      outcome =
          cluster
              .onProgress((share, steps) -> bar.show(share, () -> Text.count(steps, "step")))
              .run();
    }
    if (json.isWanted()) {
      json.print(terminal, outcome);
    } else {
      boolean undecided = outcome.verdict().status() == Verdict.Status.UNDECIDED;
      Scenario again =
          undecided && scenario.maxSteps().isPresent()
              ? OutcomeText.further(scenario, scenario.maxSteps().getAsLong())
              : scenario;
      long seconds = undecided ? (long) OutcomeText.FURTHER * timeout : timeout;
      new OutcomeText(terminal, outcome, network::label)
          .print(
              topology.spec(),
              processes ? "a JVM per node, TLS on loopback" : "TLS on loopback",
              invocation.rerun().command("cluster", topology.arguments(), again)
                  + (processes ? " --processes" : "")
                  + " --timeout "
                  + seconds);
    }
    return ExitCode.of(outcome.verdict().status());
  }

  private void checkRunOptions() {
    List<String> given = givenOptions();
    List<String> simulated =
        Stream.of(RunOption.values())
            .filter(option -> option.traits.contains(RunOption.Trait.SIMULATOR_ONLY))
            .map(option -> option.flag.name())
            .toList();
    if (given.stream().anyMatch(simulated::contains)) {
      throw new BadInputException(
          "a real network has its own timing and channels: %s are for 'menger run'"
              .formatted(String.join(", ", simulated).replaceFirst(", (?=[^,]*$)", " and ")));
    } else if (given.contains("--base-port")) {
      throw new BadInputException(
          "--base-port goes with --init; a running cluster takes free ports");
    }
    json.check();
    if (timeout < 1) {
      throw new BadInputException("--timeout must be at least 1 second, not " + timeout);
    }
  }
}
