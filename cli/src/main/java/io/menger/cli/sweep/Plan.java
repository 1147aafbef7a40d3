package io.menger.cli.sweep;

import static java.util.Objects.requireNonNull;

import io.menger.api.BadInputException;
import io.menger.cli.Json;
import io.menger.cli.Main;
import io.menger.cli.run.Rerun;
import io.menger.cli.run.ScenarioOptions;
import io.menger.cli.topology.Network;
import io.menger.cli.topology.Topologies;
import io.menger.core.generator.Generators;
import io.menger.core.plugin.Plugins;
import io.menger.core.scenario.Scenario;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.apache.commons.codec.digest.DigestUtils;
import picocli.CommandLine;

/** The numbered runs of a plan, with its topology files loaded. Thread-safe. */
final class Plan {
  private static final int FINGERPRINT_BYTES = 6;

  private final Path folder;
  private final List<Combination> combinations;
  private final List<Task> tasks = new ArrayList<>();
  private final Map<String, Network> networks = new HashMap<>();
  private final Map<List<String>, ScenarioOptions> options = new ConcurrentHashMap<>();
  private final ResultFormat format;
  private final String fingerprint;

  /** One run. Its number is its place in the plan, from 0. */
  record Task(int number, Combination combination, long seed) {}

  /**
   * Reads a plan.
   *
   * @param notes takes remarks on how its topology files were understood
   */
  Plan(Path file, Plugins plugins, Consumer<String> notes) {
    folder = file.resolveSibling("");
    combinations = PlanReader.read(file, plugins);
    for (Combination combination : combinations) {
      // A seeded generator is tried once too, so that a slip in it shows now.
      networks.computeIfAbsent(
          combination.text(Axis.TOPOLOGY),
          spec -> Topologies.load(combination.topology(combination.seeds().get(0)), folder, notes));
      combination.seeds().forEach(seed -> tasks.add(new Task(tasks.size(), combination, seed)));
    }
    format = ResultFormat.of(combinations);
    fingerprint = digest();
  }

  /** Digests what is run and not how it was written, so comments and layout may change. */
  private String digest() {
    MessageDigest digest = DigestUtils.getSha256Digest();
    Consumer<Iterable<?>> add =
        items -> DigestUtils.updateDigest(digest, Json.names(items).toString());
    for (Combination combination : combinations) {
      add.accept(format.axes(combination.cells()));
      add.accept(combination.arguments());
      add.accept(combination.seeds());
    }
    for (Network network : new TreeMap<>(networks).values()) {
      add.accept(network.ids());
      network.graph().forEachEdge((low, high) -> add.accept(List.of(low, high)));
    }
    // The letter keeps a spreadsheet from reading it as a number.
    return "p" + HexFormat.of().formatHex(digest.digest(), 0, FINGERPRINT_BYTES);
  }

  ResultFormat format() {
    return format;
  }

  String fingerprint() {
    return fingerprint;
  }

  List<Combination> combinations() {
    return combinations;
  }

  List<Task> tasks() {
    return Collections.unmodifiableList(tasks);
  }

  /**
   * Returns a run's scenario. It comes from the options of {@code run}, so the two always agree.
   *
   * @throws BadInputException if it has none, as when its topology lacks a node that it names
   */
  Scenario scenario(Task task) {
    Combination combination = task.combination();
    String topology = combination.topology(task.seed());
    Network network =
        combination.hasSeededTopology()
            ? Topologies.load(topology, folder, note -> {})
            : requireNonNull(networks.get(topology));
    return options
        .computeIfAbsent(combination.arguments(), Plan::parse)
        .toScenario(network)
        .toBuilder()
        .seed(task.seed())
        .build();
  }

  private static ScenarioOptions parse(List<String> arguments) {
    ScenarioOptions parsed = new ScenarioOptions();
    try {
      new CommandLine(parsed).parseArgs(arguments.toArray(String[]::new));
    } catch (CommandLine.ParameterException e) {
      throw new BadInputException(String.valueOf(e.getMessage()), e);
    }
    return parsed;
  }

  /** Returns the command that repeats a run that was not refused. */
  String rerun(Main main, Task task) {
    String topology = task.combination().topology(task.seed());
    String argument = Generators.isSpec(topology) ? topology : folder.resolve(topology).toString();
    return Rerun.command(main, "run", List.of(argument), scenario(task));
  }
}
