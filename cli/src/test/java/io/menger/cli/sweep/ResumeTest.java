package io.menger.cli.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.cli.Cli;
import io.menger.cli.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchService;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResumeTest {
  @TempDir Path folder;
  private Sweeps sweeps;

  @BeforeEach
  void writePlan() throws IOException {
    sweeps = new Sweeps(folder).planning(Sweeps.SMALL);
  }

  private Path log(String out) throws IOException {
    return Files.createDirectories(folder.resolve(out).resolve("shards")).resolve("0-of-1.csv");
  }

  @Test
  @Timeout(120)
  void killedMidwayAndResumedEqualsUninterrupted() throws Exception {
    int runs = 800;
    sweeps.planning(
        "{topologies: prism:m=4, protocols: broadcast, adversaries: silent, seeds: " + runs + "}");
    Path log = Files.createFile(log("killed"));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(
                java,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(sweeps.arguments("killed", "--threads", "1"));
    try (WatchService watcher = folder.getFileSystem().newWatchService()) {
      log.getParent().register(watcher, StandardWatchEventKinds.ENTRY_MODIFY);
      var child = new ProcessBuilder(command).start();
      try {
        while (Files.readAllLines(log).size() < 10) {
          var key = watcher.take();
          key.pollEvents();
          key.reset();
        }
      } finally {
        child.destroyForcibly().waitFor();
      }
    }
    Assumptions.assumeTrue(Files.readAllLines(log).size() < runs, "it ended before the kill");

    Cli resumed = sweeps.run("killed");

    assertThat(resumed.err()).contains("already holds");
    assertThat(resumed.out()).isEqualTo(sweeps.run("whole").out());
    sweeps.assertSameResults("killed", "whole");
    assertThat(Files.readAllLines(log)).hasSize(runs + 1).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void fourShardsMergedEqualUninterrupted(int first) {
    for (int i = first; i < first + 4; i++) {
      assertThat(sweeps.run("sharded", "--shard", i + "/4").out()).contains("3 runs");
    }

    assertThat(sweeps.run("sharded", "--merge").out()).isEqualTo(sweeps.run("whole").out());
    sweeps.assertSameResults("sharded", "whole");
  }

  @Test
  void mergeNamesAMissingShardAndWritesNothing() {
    Stream.of("0/4", "1/4", "3/4").forEach(shard -> sweeps.run("out", "--shard", shard));

    Cli merge = sweeps.run("out", "--merge");

    assertThat(merge.exit()).isEqualTo(2);
    assertThat(merge.err()).contains("lacks 3 of the plan's 12 runs: shard 2/4 is missing");
    assertThat(folder.resolve("out/runs.csv")).doesNotExist();
  }
}
