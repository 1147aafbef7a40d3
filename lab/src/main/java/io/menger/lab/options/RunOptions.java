package io.menger.lab.options;

import io.menger.api.BadInputException;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Topology;
import io.menger.api.internal.Text;
import io.menger.core.scenario.Placement;
import io.menger.core.scenario.Scenario;
import io.menger.formats.Network;
import io.menger.support.Ranges;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The options of {@code menger run} that describe a scenario. The command and a sweep's plan both
 * go through it, so they always agree. Not thread-safe.
 *
 * <pre>{@code
 * Scenario scenario = new RunOptions().add("-k", 2).add("--faulty", "3,7").toScenario(network);
 * }</pre>
 */
public final class RunOptions {
  private static final int MAX_MESSAGES = 1_000_000;

  /** Applied in the order given, once the topology is known. */
  private final List<Consumer<Scenario.Builder>> plain = new ArrayList<>();

  private final List<String> faulty = new ArrayList<>();
  private final List<String> sources = new ArrayList<>();
  private final List<String> payloads = new ArrayList<>();
  private final List<String> inputs = new ArrayList<>();
  private long messages = 1;
  private boolean placed;

  /** Creates options that leave everything at its default. */
  public RunOptions() {}

  /**
   * Adds an option, unless its value is null. A flag's value is true or false.
   *
   * @throws BadInputException if there is no such option, or it cannot have this value
   */
  public RunOptions add(String option, @Nullable Object value) {
    if (value != null) {
      try {
        take(option, value.toString());
      } catch (NumberFormatException e) {
        throw new BadInputException(option + " takes a whole number, not '" + value + "'", e);
      }
    }
    return this;
  }

  private void take(String option, String text) {
    switch (option) {
      case "--protocol" -> set(Scenario.Builder::protocol, text);
      case "--over" -> set(Scenario.Builder::over, text);
      case "-k" -> set(Scenario.Builder::k, Integer.parseInt(text));
      case "--adversary" -> set(Scenario.Builder::adversary, text);
      case "--faulty" -> faulty.add(text);
      case "--placement" -> {
        set(Scenario.Builder::placement, placementNamed(text));
        placed = true;
      }
      case "--scheduler" -> set(Scenario.Builder::scheduler, text);
      case "--channel" -> set(Scenario.Builder::channel, text);
      case "--source" -> sources.add(text);
      case "--payload" -> payloads.add(text);
      case "--messages" -> messages = Long.parseLong(text);
      case "--input" -> inputs.add(text);
      case "--gst" -> set(Scenario.Builder::gst, Integer.parseInt(text));
      case "--horizon" -> set(Scenario.Builder::horizon, Integer.parseInt(text));
      case "--churn" -> set(Scenario.Builder::churn, Integer.parseInt(text));
      case "--restarts" -> set(Scenario.Builder::restarts, Integer.parseInt(text));
      case "--ports" -> set(Scenario.Builder::ports, Boolean.parseBoolean(text));
      case "--set" -> addSetting(text.split("=", 2));
      case "--seed" -> set(Scenario.Builder::seed, Long.parseLong(text));
      case "--max-steps" -> set(Scenario.Builder::maxSteps, Long.parseLong(text));
      case "--force" -> set(Scenario.Builder::force, Boolean.parseBoolean(text));
      default -> throw new BadInputException("a scenario has no option " + option);
    }
  }

  private <T> void set(BiConsumer<Scenario.Builder, T> setter, T value) {
    plain.add(scenario -> setter.accept(scenario, value));
  }

  private void addSetting(String[] keyAndValue) {
    if (keyAndValue.length != 2) {
      throw new BadInputException("--set takes KEY=VALUE, not '" + keyAndValue[0] + "'");
    }
    plain.add(scenario -> scenario.set(keyAndValue[0], keyAndValue[1]));
  }

  /**
   * Returns the scenario on this network.
   *
   * @throws BadInputException if a value is out of range, or names a node that the network lacks
   */
  public Scenario toScenario(Network network) {
    if (placed && !faulty.isEmpty()) {
      throw new BadInputException(
          "--faulty names the faulty nodes and --placement chooses them: give only one");
    }
    Topology graph = network.toTopology();
    Scenario.Builder scenario = Scenario.on(graph);
    plain.forEach(option -> option.accept(scenario));
    scenario.sources(ids(sources, graph, network)).payloads(payloads());
    scenario.nodeInputs(
        InputOption.parse(inputs, graph, name -> ids(List.of(name), graph, network).get(0)));
    if (!faulty.isEmpty()) {
      scenario.faulty(ids(faulty, graph, network));
    }
    return scenario.build();
  }

  private static Placement placementNamed(String name) {
    List<String> names = Arrays.stream(Placement.values()).map(Placement::toString).toList();
    if (!names.contains(name)) {
      throw Text.unknown("placement", name, names);
    }
    return Placement.valueOf(name.toUpperCase(Locale.ROOT));
  }

  private List<Payload> payloads() {
    int count = (int) Ranges.require("--messages", messages, 1, MAX_MESSAGES);
    List<Payload> all = new ArrayList<>();
    for (String text : payloads.isEmpty() ? List.of("hello") : payloads) {
      IntStream.rangeClosed(1, count)
          .forEach(i -> all.add(Payload.of(count == 1 ? text : text + " " + i)));
    }
    return all;
  }

  /** A value is one id if the graph has it, commas and all; otherwise it is a list. */
  private static IdSet ids(List<String> values, Topology graph, Network network) {
    Set<String> names = graph.nodes().stream().map(NodeId::name).collect(Collectors.toSet());
    List<NodeId> ids = new ArrayList<>();
    for (String value : values) {
      for (String part : names.contains(value) ? new String[] {value} : value.split(",", -1)) {
        String name = names.contains(part) ? part : part.strip();
        if (!names.contains(name)) {
          throw unknownNode(name, graph, network);
        }
        ids.add(NodeId.of(name));
      }
    }
    return IdSet.copyOf(ids);
  }

  private static BadInputException unknownNode(String name, Topology graph, Network network) {
    return graph.nodes().stream()
        .filter(node -> network.label(node).filter(name::equalsIgnoreCase).isPresent())
        .findFirst()
        .map(
            node ->
                new BadInputException(
                    "'"
                        + name
                        + "' is a label. Nodes are named by their ids, and its id is "
                        + node
                        + "."))
        .orElseGet(
            () -> Text.unknown("node", name, graph.nodes().stream().map(NodeId::name).toList()));
  }
}
