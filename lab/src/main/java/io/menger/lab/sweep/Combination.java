package io.menger.lab.sweep;

import io.menger.api.Topology;
import io.menger.core.generator.Generators;
import io.menger.core.internal.options.RunOption;
import io.menger.core.scenario.Scenario;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A topology and one value on every axis: what is run once for each seed, and is one line of the
 * summary.
 *
 * @param group the name of the plan's group that it comes from, or empty
 * @param values the words that the plan gives for each axis; a set of nodes has several
 */
record Combination(
    String group, String topology, Map<RunOption, List<String>> values, List<Long> seeds) {
  /** Stands for the run's seed in a generator's parameters. */
  static final String SEED = "$seed";

  /** The options that a plan can vary. The first varies slowest. */
  static final List<RunOption> AXES =
      RunOption.OLDEST_FIRST.stream()
          .filter(option -> !option.keys.plan().equals(RunOption.Keys.NONE))
          .toList();

  /** The names of {@link #cells()}. */
  static final List<String> COLUMNS =
      Stream.concat(Stream.of("group", "topology"), AXES.stream().map(Combination::column))
          .toList();

  private static final Scenario DEFAULTS = Scenario.on(Topology.of(List.of(), List.of())).build();

  static String column(RunOption axis) {
    return axis.name().toLowerCase(Locale.ROOT);
  }

  /**
   * Returns an axis's value where the plan gives none. It is empty for an axis that came after
   * format 1, so that older results stay valid, and for the placement, which excludes named nodes.
   */
  static List<String> fallback(RunOption axis) {
    return axis.keys.format() > 1 || axis == RunOption.PLACEMENT ? List.of() : axis.words(DEFAULTS);
  }

  List<String> get(RunOption axis) {
    return values.containsKey(axis) ? values.get(axis) : fallback(axis);
  }

  String text(RunOption axis) {
    return String.join(" ", get(axis));
  }

  Combination with(RunOption axis, List<String> value) {
    Map<RunOption, List<String>> changed = new EnumMap<>(RunOption.class);
    changed.putAll(values);
    changed.put(axis, value);
    return new Combination(group, topology, changed, seeds);
  }

  List<String> cells() {
    return Stream.concat(Stream.of(group, topology), AXES.stream().map(this::text)).toList();
  }

  /** Returns the options of {@code run}, without the seed. */
  List<String> arguments() {
    return AXES.stream()
        .flatMap(axis -> get(axis).stream().map(word -> axis.flag.name() + "=" + word))
        .toList();
  }

  boolean hasSeededTopology() {
    return topology.contains(SEED) && Generators.isSpec(topology);
  }

  String topologyFor(long seed) {
    return hasSeededTopology() ? topology.replace(SEED, Long.toString(seed)) : topology;
  }
}
