package io.menger.cli.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.cli.Cli;
import io.menger.cli.Main;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchService;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

  @Test
  void logTornAnywhereIsMendedWithoutLossOrRepeats() throws IOException {
    sweeps.run("whole");
    byte[] whole = Files.readAllBytes(log("whole"));
    int header = Files.readAllLines(log("whole")).get(0).length() + 1;

    for (int length : new int[] {0, 9, header, header + 1, whole.length / 2, whole.length - 1}) {
      String out = "torn" + length;
      Files.write(log(out), Arrays.copyOf(whole, length));

      assertThat(sweeps.run(out).exit()).isZero();
      sweeps.assertSameResults(out, "whole");
      assertThat(Files.readAllLines(log(out)))
          .containsExactlyInAnyOrderElementsOf(Files.readAllLines(log("whole")));
    }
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

  @Test
  void changedPlanIsRefusedButAChangedCommentIsNot() throws IOException {
    sweeps.run("out");
    String before = Files.readString(folder.resolve("out/runs.csv"));

    assertThat(sweeps.planning("# note\n" + Sweeps.SMALL + "k: 1").run("out").exit()).isZero();
    Cli changed = sweeps.planning(Sweeps.SMALL + "schedulers: rounds").run("out");

    assertThat(changed.exit()).isEqualTo(2);
    assertThat(changed.err()).contains("a different plan");
    assertThat(folder.resolve("out/runs.csv")).hasContent(before);
  }

  @Test
  void changedTopologyFileIsRefused() throws IOException {
    Files.writeString(folder.resolve("net.edges"), "a b\nb c\n");
    assertThat(sweeps.planning("{topologies: net.edges, k: 0}").run("out").exit()).isZero();
    Files.writeString(folder.resolve("net.edges"), "a b\na c\n");

    assertThat(sweeps.run("out").err()).contains("a different plan");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ",holds, | ,hold, | line 2: the row is damaged",
        ",true,false, | ,true,false,1 | with a different result",
        "(?m)^1,p | 4,p | results of format 4",
        "^format | Format | not written by a sweep"
      })
  void editedResultsAreRefusedWithTheCause(String from, String to, String cause)
      throws IOException {
    sweeps.run("out");
    Files.writeString(log("out"), Files.readString(log("out")).replaceFirst(from, to));

    assertThat(sweeps.run("out").err()).contains(cause);
  }

  @Test
  void shardThatIsBeingWrittenIsNotWrittenTwice() throws IOException {
    try (FileChannel other =
        FileChannel.open(log("out"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      other.lock();
      assertThat(sweeps.run("out").err()).contains("another sweep is writing");
    }
  }

  @Test
  void resultsOfFormatOneStillMerge() throws IOException {
    Path sample = Path.of("src/test/resources/sweep-v1");
    sweeps.planning(Files.readString(sample.resolve("plan.yaml")));
    Files.copy(sample.resolve("0-of-1.csv"), log("out"));

    assertThat(sweeps.run("out", "--merge").exit()).isZero();
    assertThat(folder.resolve("out/summary.csv"))
        .hasSameTextualContentAs(sample.resolve("summary.csv"));
  }
}
