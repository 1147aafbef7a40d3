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
          new Section("hard", GRAPHS, 3, GraphSections::hard),
          new Section("growth", GRAPHS, 0, GraphSections::growth),
          new Section("paths", GRAPHS, 3, GraphSections::paths),
          new Section("path-number", GRAPHS, 3, GraphSections::pathNumber),
          new Section("cost", SIMULATION, 1, CostSections::oneBroadcast),
          new Section("fake-claim", SIMULATION, 1, CostSections::fakeClaim),
          new Section("bulk-copies", SIMULATION, 1, CostSections::copies),
          new Section("simulator", SIMULATION, 8, SimulatorSections::simulator),
          new Section("discovery", SIMULATION, 3, SimulatorSections::discovery),
          new Section("hitting", SIMULATION, 3, SimulatorSections::hitting),
          new Section("network", NODES, 0, NodeSections::network),
          new Section("network-heavy", NODES, 0, NodeSections::heavyNetwork),
          new Section("memory", NODES, 0, NodeSections::memory),
          new Section("soak", ATTACKS, 0, SoakSections::everyProtocol),
          new Section("restart-soak", ATTACKS, 0, SoakSections::counts),
          new Section("bulk-soak", ATTACKS, 0, SoakSections::counts),
          new Section("blame-soak", ATTACKS, 0, SoakSections::counts),
          new Section("limit-soak", ATTACKS, 0, SoakSections::counts),
          new Section("blame-shares", ATTACKS, 0, AttackSections::blameShares),
          new Section("blame-cost", ATTACKS, 0, AttackSections::blameCost),
          new Section("blame-nodes", ATTACKS, 0, AttackSections::blameNodes),
          new Section("bulk-attacks", ATTACKS, 0, AttackSections::bulk),
          new Section("limit-nodes", ATTACKS, 0, AttackSections::limitNodes),
          new Section("limit-steps", ATTACKS, 0, AttackSections::slowestStep));

  static Section named(String name) {
    return ALL.stream()
        .filter(section -> section.name.equals(name))
        .findFirst()
        .orElseThrow(() -> Text.unknown("section", name, ALL.stream().map(Section::name).toList()));
  }

  /** Returns the command that measures it. */
  String command() {
    return (forks == 0 ? "benchmarks/record " : "benchmarks/run ") + name;
  }

  Path file(Path root) {
    return root.resolve("benchmarks/results/" + name + ".tsv");
  }
}
