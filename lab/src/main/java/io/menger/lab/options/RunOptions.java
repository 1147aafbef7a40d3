package io.menger.lab.options;

import io.menger.api.BadInputException;
import io.menger.core.internal.options.NodeNames;
import io.menger.core.internal.options.RunOption;
import io.menger.core.scenario.Scenario;
import io.menger.formats.Network;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
  /**
   * These are set after the others, in this order. The count must follow the payloads that it
   * multiplies, and the order decides which of two mistakes a sweep's results report.
   */
  private static final List<RunOption> SET_LAST =
      List.of(
          RunOption.SOURCES,
          RunOption.PAYLOAD,
          RunOption.PAYLOAD_COUNT,
          RunOption.INPUTS,
          RunOption.FAULTY);

  private final Map<RunOption, List<String>> given = new LinkedHashMap<>();

  /** Creates options that leave everything at its default. */
  public RunOptions() {}

  /**
   * Adds an option, unless its value is null. A flag's value is true or false.
   *
   * @throws BadInputException if there is no such option, or it cannot have this value
   */
  public RunOptions add(String option, @Nullable Object value) {
    if (value != null) {
      RunOption known = RunOption.withFlag(option);
      String word = known.checked(value.toString());
      given.computeIfAbsent(known, unused -> new ArrayList<>()).add(word);
    }
    return this;
  }

  /**
   * Returns the scenario on this network.
   *
   * @throws BadInputException if a value is out of range, or names a node that the network lacks
   */
  public Scenario toScenario(Network network) {
    if (given.containsKey(RunOption.PLACEMENT) && given.containsKey(RunOption.FAULTY)) {
      throw new BadInputException(
          "--faulty names the faulty nodes and --placement chooses them: give only one");
    }
    NodeNames nodes = new NodeNames(network.toTopology(), network::label);
    Scenario.Builder scenario = Scenario.on(nodes.graph());
    given.entrySet().stream()
        .sorted(Map.Entry.comparingByKey(Comparator.comparing(SET_LAST::indexOf)))
        .forEach(option -> option.getKey().set(scenario, option.getValue(), nodes));
    return scenario.build();
  }
}
