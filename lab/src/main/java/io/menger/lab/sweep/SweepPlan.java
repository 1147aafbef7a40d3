package io.menger.lab.sweep;

import static java.util.Objects.requireNonNull;

import io.menger.api.BadInputException;
import io.menger.core.generator.Generators;
import io.menger.core.plugin.Plugins;
import io.menger.core.scenario.Scenario;
import io.menger.formats.Network;
import io.menger.formats.TopologyReader;
import io.menger.lab.internal.JsonArrays;
import io.menger.lab.options.Rerun;
import io.menger.lab.options.RunOptions;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.commons.codec.digest.DigestUtils;

/** The numbered runs of a plan, with its topology files loaded. Thread-safe. */
final class SweepPlan {
  private static final int FINGERPRINT_BYTES = 6;

  private final Path folder;
  private final List<Combination> combinations;
  private final List<Task> tasks = new ArrayList<>();
  private final Map<String, Network> networks = new HashMap<>();

  private final ResultFormat format;
  private final String fingerprint;

  /** One run. Its number is its place in the plan, from 0. */
  record Task(int number, Combination combination, long seed) {}

  /**
   * Reads a plan.
   *
   * @param notes takes remarks on how its topology files were understood
   */
  SweepPlan(Path file, Plugins plugins, Consumer<String> notes) {
    folder = file.resolveSibling("");
    combinations = PlanReader.read(file, plugins);
    for (Combination combination : combinations) {
      // A generator with $seed is loaded here too, so that a mistake shows before any run.
      networks.computeIfAbsent(
          combination.topology(),
          spec ->
              new TopologyReader(plugins.classLoader())
                  .onNote(notes)
                  .load(combination.topologyFor(combination.seeds().get(0)), folder));
      combination.seeds().forEach(seed -> tasks.add(new Task(tasks.size(), combination, seed)));
    }
    format = ResultFormat.of(combinations);
    fingerprint = digest();
  }

  /** Hashes the runs and graphs, not the plan's text, so that comments and layout may change. */
  private String digest() {
    MessageDigest digest = DigestUtils.getSha256Digest();
    Consumer<Iterable<?>> add =
        items -> DigestUtils.updateDigest(digest, JsonArrays.of(items).toString());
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
   * Returns a run's scenario.
   *
   * @throws BadInputException if it has none, as when its topology lacks a node that it names
   */
  Scenario scenario(Task task) {
    Combination combination = task.combination();
    String topology = combination.topologyFor(task.seed());
    Network network =
        combination.hasSeededTopology()
            ? new TopologyReader().load(topology, folder)
            : requireNonNull(networks.get(topology));
    RunOptions options = new RunOptions().add("--seed", task.seed());
    combination
        .values()
        .forEach((axis, words) -> words.forEach(word -> options.add(axis.flag.name(), word)));
    return options.toScenario(network);
  }

  /** Returns the command that repeats a run that was not refused. */
  String rerun(Rerun commands, Task task) {
    String topology = task.combination().topologyFor(task.seed());
    String argument = Generators.isSpec(topology) ? topology : folder.resolve(topology).toString();
    return commands.command("run", List.of(argument), scenario(task));
  }
}
