package io.menger.cli.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A folder in which a test writes plans and runs them. */
record Sweeps(Path folder) {
  static final String SMALL =
      """
      format: 1
      topologies: ["regular:n=10,d=3,seed=$seed", prism:m=3]
      protocols: [explorer, broadcast]
      adversaries: silent
      seeds: 3
      """;

  Path plan() {
    return folder.resolve("plan.yaml");
  }

  Sweeps planning(String yaml) throws IOException {
    Files.writeString(plan(), yaml);
    return this;
  }

  List<String> arguments(String out, String... options) {
    return Stream.concat(
            Stream.of("sweep", plan().toString(), "--out", folder.resolve(out).toString()),
            Stream.of(options))
        .toList();
  }

  Cli run(String out, String... options) {
    return Cli.menger(new byte[0], arguments(out, options).toArray(String[]::new));
  }

  void assertSameResults(String one, String other) {
    for (String file : List.of("runs.csv", "summary.csv", "report.html")) {
      assertThat(folder.resolve(one).resolve(file))
          .hasSameBinaryContentAs(folder.resolve(other).resolve(file));
    }
  }
}
