package io.menger.lab.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.core.simulation.Simulator;
import io.menger.lab.options.Rerun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/** A folder in which a test writes a plan, runs it and reads the results. */
record SweepFolder(Path folder) {
  private static final Simulator SIMULATOR = Simulator.create();

  SweepFolder planning(String yaml) throws IOException {
    Files.writeString(folder.resolve("plan.yaml"), yaml);
    return this;
  }

  PlannedSweep open(String out) {
    return PlannedSweep.open(
        folder.resolve("plan.yaml"), folder.resolve(out), SIMULATOR, note -> {});
  }

  PlannedSweep run(String out, Shard shard) {
    PlannedSweep sweep = open(out);
    sweep.run(shard, 2, done -> {});
    return sweep;
  }

  /** Does every missing run, and returns the summary. */
  List<String> run(String out) {
    return run(out, Shard.WHOLE).summarise(new Rerun(List.of()));
  }

  List<String> merge(String out) {
    return open(out).summarise(new Rerun(List.of()));
  }

  List<Map<String, String>> table(String file) throws IOException {
    CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
    try (CSVParser rows = CSVParser.parse(Files.readString(folder.resolve(file)), format)) {
      return rows.stream().map(row -> row.toMap()).toList();
    }
  }

  void assertSameResults(String one, String other) {
    for (String file : List.of("runs.csv", "summary.csv", "report.html")) {
      assertThat(folder.resolve(one).resolve(file))
          .hasSameBinaryContentAs(folder.resolve(other).resolve(file));
    }
  }
}
