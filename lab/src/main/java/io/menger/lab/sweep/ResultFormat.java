package io.menger.lab.sweep;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The versions of a sweep's tables. A plan gets the earliest that has all its axes, so a sweep that
 * an earlier release began can be finished.
 */
enum ResultFormat {
  FIRST("1", Axis.FORCE),
  WITH_RESTARTS("2", Axis.RESTARTS),
  WITH_MODELS("3", Axis.HORIZON);

  /** The first cell of each row. */
  final String version;

  private final Axis lastAxis;

  ResultFormat(String version, Axis lastAxis) {
    this.version = version;
    this.lastAxis = lastAxis;
  }

  static ResultFormat of(List<Combination> plan) {
    return Stream.of(values())
        .filter(format -> plan.stream().allMatch(format::hasAxesOf))
        .findFirst()
        .orElseThrow();
  }

  static ResultFormat latest() {
    return values()[values().length - 1];
  }

  private boolean hasAxesOf(Combination combination) {
    return Stream.of(Axis.values())
        .allMatch(axis -> axis.compareTo(lastAxis) <= 0 || combination.get(axis).isEmpty());
  }

  static Optional<ResultFormat> ofRow(String line) {
    return Stream.of(values()).filter(format -> line.startsWith(format.version + ",")).findAny();
  }

  /** Returns those of a combination's cells, or of their names, that this version has. */
  List<String> axes(List<String> all) {
    return all.subList(0, Combination.COLUMNS.indexOf(lastAxis.column()) + 1);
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
