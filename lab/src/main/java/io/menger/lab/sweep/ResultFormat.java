package io.menger.lab.sweep;

import io.menger.core.internal.options.RunOption;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A version of a sweep's tables, which is the first cell of each row. A plan gets the earliest that
 * has all its axes, so a sweep that an earlier release began can be finished.
 */
record ResultFormat(int version) {
  static final ResultFormat LATEST = new ResultFormat(RunOption.LATEST_FORMAT);
  static final List<ResultFormat> ALL =
      IntStream.rangeClosed(1, LATEST.version).mapToObj(ResultFormat::new).toList();

  static ResultFormat of(List<Combination> plan) {
    return new ResultFormat(
        plan.stream()
            .flatMap(combination -> combination.values().keySet().stream())
            .mapToInt(axis -> axis.keys.format())
            .reduce(1, Math::max));
  }

  static Optional<ResultFormat> ofRow(String line) {
    return ALL.stream().filter(format -> line.startsWith(format.version + ",")).findAny();
  }

  /** Returns those of a combination's cells, or of their names, that this version has. */
  List<String> axes(List<String> all) {
    long newer = Combination.AXES.stream().filter(axis -> axis.keys.format() > version).count();
    return all.subList(0, all.size() - (int) newer);
  }

  List<String> runColumns() {
    return Stream.of(
            List.of("format", "plan", "run"),
            axes(Combination.COLUMNS),
            List.of(
                "seed", "nodes", "links", "liars", "verdict", "property", "finished", "detected"),
            ResultRow.MEASURES,
            List.of("steps", "detail"))
        .flatMap(List::stream)
        .toList();
  }

  String runHeader() {
    return Csv.line(runColumns());
  }
}
