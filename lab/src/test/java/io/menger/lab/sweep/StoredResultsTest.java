package io.menger.lab.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.menger.api.BadInputException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoredResultsTest {
  private static final String PLAN =
      """
      format: 1
      topologies: ["regular:n=10,d=3,seed=$seed", prism:m=3]
      protocols: [explorer, broadcast]
      seeds: 3
      """;

  @TempDir Path folder;
  private SweepFolder sweeps;

  @BeforeEach
  void writePlan() throws IOException {
    sweeps = new SweepFolder(folder).planning(PLAN);
  }

  private Path log(String out) throws IOException {
    return Files.createDirectories(folder.resolve(out).resolve("shards")).resolve("0-of-1.csv");
  }

  private void assertRefused(String cause) {
    assertThatThrownBy(() -> sweeps.run("out"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void shardsMergeOnlyOnceAllAreDoneAndThenEqualOneWholeSweep() {
    Stream.of(0, 1, 3).forEach(index -> sweeps.run("sharded", new Shard(index, 4)));
    assertThat(sweeps.open("sharded").done(Shard.WHOLE)).isEqualTo(9);
    assertThatThrownBy(() -> sweeps.merge("sharded")).hasMessageContaining("shard 2/4 is missing");

    sweeps.run("sharded", new Shard(2, 4));
    assertThat(sweeps.merge("sharded")).isEqualTo(sweeps.run("whole"));
    sweeps.assertSameResults("sharded", "whole");
  }

  @Test
  void logTornAnywhereIsMendedWithoutLossOrRepeats() throws IOException {
    sweeps.run("whole");
    byte[] whole = Files.readAllBytes(log("whole"));
    int header = Files.readAllLines(log("whole")).get(0).length() + 1;

    for (int length : new int[] {0, 9, header, header + 1, whole.length / 2, whole.length - 1}) {
      String out = "torn" + length;
      Files.write(log(out), Arrays.copyOf(whole, length));

      sweeps.run(out);
      sweeps.assertSameResults(out, "whole");
      assertThat(Files.readAllLines(log(out)))
          .containsExactlyInAnyOrderElementsOf(Files.readAllLines(log("whole")));
    }
  }

  @Test
  void changedPlanIsRefusedButAChangedCommentIsNot() throws IOException {
    sweeps.run("out");
    String before = Files.readString(folder.resolve("out/runs.csv"));

    sweeps.planning("# note\n" + PLAN + "k: 1").run("out");
    sweeps.planning(PLAN + "schedulers: rounds");
    assertRefused("a different plan");
    assertThat(folder.resolve("out/runs.csv")).hasContent(before);
  }

  @Test
  void changedTopologyFileIsRefused() throws IOException {
    Files.writeString(folder.resolve("net.edges"), "a b\nb c\n");
    sweeps.planning("{topologies: net.edges, k: 0}").run("out");
    Files.writeString(folder.resolve("net.edges"), "a b\na c\n");

    assertRefused("a different plan");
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

    assertRefused(cause);
  }

  @Test
  void shardThatIsBeingWrittenIsNotWrittenTwice() throws IOException {
    try (FileChannel other =
        FileChannel.open(log("out"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      other.lock();
      assertRefused("another sweep is writing");
    }
  }

  @Test
  void resultsOfFormatOneStillMerge() throws IOException {
    Path sample = Path.of("src/test/resources/sweep-v1");
    sweeps.planning(Files.readString(sample.resolve("plan.yaml")));
    Files.copy(sample.resolve("0-of-1.csv"), log("out"));

    sweeps.merge("out");
    assertThat(folder.resolve("out/summary.csv"))
        .hasSameTextualContentAs(sample.resolve("summary.csv"));
  }
}
