package io.menger.benchmarks.report;

import io.menger.api.internal.Text;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/**
 * A part of the manual that is made from one file of raw results.
 *
 * @param page the page that holds its markers
 * @param forks how many JVMs measure each figure; 0 if {@code benchmarks/record} measures it
 */
record Section(String name, String page, int forks, Function<Harness, Findings> findings) {
  private static final String PERFORMANCE = "docs/performance.md";
  private static final String BLAME = "docs/blame.md";
  private static final String LIMITS = "docs/limits.md";

  static final List<Section> ALL =
      List.of(
          new Section("connectivity", PERFORMANCE, 3, GraphSections::connectivity),
          new Section("scaling", PERFORMANCE, 3, GraphSections::scaling),
          new Section("hard", PERFORMANCE, 3, ReleaseSections::hard),
          new Section("unharmed", PERFORMANCE, 0, ReleaseSections::unharmed),
          new Section("growth", PERFORMANCE, 0, ReleaseSections::growth),
          new Section("paths", PERFORMANCE, 3, GraphSections::paths),
          new Section("path-number", PERFORMANCE, 3, GraphSections::pathNumber),
          new Section("hitting", PERFORMANCE, 3, RunSections::hitting),
          new Section("simulator", PERFORMANCE, 8, RunSections::simulator),
          new Section("discovery", PERFORMANCE, 3, RunSections::discovery),
          new Section("cost", PERFORMANCE, 1, CostSections::oneBroadcast),
          new Section("fake-claim", PERFORMANCE, 1, CostSections::fakeClaim),
          new Section("network", PERFORMANCE, 0, RecordedSections::network),
          new Section("bulk-copies", PERFORMANCE, 1, BulkSections::copies),
          new Section("bulk-network", PERFORMANCE, 0, BulkSections::network),
          new Section("bulk-attacks", PERFORMANCE, 0, BulkSections::attacks),
          new Section("release", PERFORMANCE, 0, RecordedSections::release),
          new Section("stores", PERFORMANCE, 0, RecordedSections::stores),
          new Section("memory", PERFORMANCE, 0, RecordedSections::memory),
          new Section("soak", "docs/protocols.md", 0, RecordedSections::soak),
          new Section("restart-soak", "docs/broadcast.md", 0, RecordedSections::restartSoak),
          new Section("bulk-soak", "docs/bulk.md", 0, BulkSections::soak),
          new Section("blame-shares", BLAME, 0, BlameSections::shares),
          new Section("blame-cost", BLAME, 0, BlameSections::cost),
          new Section("blame-nodes", BLAME, 0, BlameSections::nodes),
          new Section("blame-soak", BLAME, 0, BlameSections::soak),
          new Section("limit-soak", LIMITS, 0, LimitSections::soak),
          new Section("limit-nodes", LIMITS, 0, LimitSections::nodes),
          new Section("limit-steps", LIMITS, 0, LimitSections::steps),
          new Section("limit-cost", LIMITS, 0, LimitSections::cost));

  static Section named(String name) {
    return ALL.stream()
        .filter(section -> section.name.equals(name))
        .findFirst()
        .orElseThrow(() -> Text.unknown("section", name, ALL.stream().map(Section::name).toList()));
  }

  Path file(Path root) {
    return root.resolve("benchmarks/results/" + name + ".tsv");
  }
}
