package io.menger.lab.sweep;

import io.menger.core.generator.Generators;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One value on every axis: what is run once for each seed, and is one line of the summary.
 *
 * @param group the name of the plan's group that it comes from, or empty
 */
record Combination(String group, Map<Axis, List<String>> values, List<Long> seeds) {
  /** Stands for the run's seed in a generator's parameters. */
  static final String SEED = "$seed";

  /** The names of {@link #cells()}. */
  static final List<String> COLUMNS =
      Stream.concat(Stream.of("group"), Stream.of(Axis.values()).map(Axis::column)).toList();

  List<String> get(Axis axis) {
    return values.getOrDefault(axis, axis.fallback());
  }

  String text(Axis axis) {
    return String.join(" ", get(axis));
  }

  Combination with(Axis axis, List<String> value) {
    Map<Axis, List<String>> changed = new EnumMap<>(Axis.class);
    changed.putAll(values);
    changed.put(axis, value);
    return new Combination(group, changed, seeds);
  }

  List<String> cells() {
    return Stream.concat(Stream.of(group), Stream.of(Axis.values()).map(this::text)).toList();
  }

  /** Returns the options of {@code run}, less the seed. */
  List<String> arguments() {
    return Stream.of(Axis.values()).flatMap(axis -> axis.arguments(get(axis))).toList();
  }

  boolean hasSeededTopology() {
    String topology = text(Axis.TOPOLOGY);
    return topology.contains(SEED) && Generators.isSpec(topology);
  }

  String topology(long seed) {
    String topology = text(Axis.TOPOLOGY);
    return hasSeededTopology() ? topology.replace(SEED, Long.toString(seed)) : topology;
  }
}
