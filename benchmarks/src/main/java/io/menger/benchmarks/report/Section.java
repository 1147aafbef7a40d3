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
  private static final String GRAPHS = "docs/measurements/graphs.md";
  private static final String SIMULATION = "docs/measurements/simulation.md";
  private static final String NODES = "docs/measurements/nodes.md";
  private static final String ATTACKS = "docs/measurements/attacks.md";

  static final List<Section> ALL =
      List.of(
          new Section("connectivity", GRAPHS, 3, GraphSections::connectivity),
          new Section("scaling", GRAPHS, 3, GraphSections::scaling),
          new Section("hard", GRAPHS, 3, ReleaseSections::hard),
          new Section("unharmed", GRAPHS, 0, ReleaseSections::unharmed),
          new Section("growth", GRAPHS, 0, ReleaseSections::growth),
          new Section("paths", GRAPHS, 3, GraphSections::paths),
          new Section("path-number", GRAPHS, 3, GraphSections::pathNumber),
          new Section("hitting", SIMULATION, 3, RunSections::hitting),
          new Section("simulator", SIMULATION, 8, RunSections::simulator),
          new Section("discovery", SIMULATION, 3, RunSections::discovery),
          new Section("cost", SIMULATION, 1, CostSections::oneBroadcast),
          new Section("fake-claim", SIMULATION, 1, CostSections::fakeClaim),
          new Section("network", NODES, 0, RecordedSections::network),
          new Section("bulk-copies", SIMULATION, 1, BulkSections::copies),
          new Section("bulk-network", NODES, 0, BulkSections::network),
          new Section("bulk-attacks", ATTACKS, 0, BulkSections::attacks),
          new Section("release", NODES, 0, RecordedSections::release),
          new Section("stores", NODES, 0, RecordedSections::stores),
          new Section("memory", NODES, 0, RecordedSections::memory),
          new Section("soak", ATTACKS, 0, RecordedSections::soak),
          new Section("restart-soak", ATTACKS, 0, RecordedSections::restartSoak),
          new Section("bulk-soak", ATTACKS, 0, BulkSections::soak),
          new Section("blame-shares", ATTACKS, 0, BlameSections::shares),
          new Section("blame-cost", ATTACKS, 0, BlameSections::cost),
          new Section("blame-nodes", ATTACKS, 0, BlameSections::nodes),
          new Section("blame-soak", ATTACKS, 0, BlameSections::soak),
          new Section("limit-soak", ATTACKS, 0, LimitSections::soak),
          new Section("limit-nodes", ATTACKS, 0, LimitSections::nodes),
          new Section("limit-steps", ATTACKS, 0, LimitSections::steps),
          new Section("limit-cost", ATTACKS, 0, LimitSections::cost));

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
