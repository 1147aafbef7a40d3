package io.menger.cli.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code --restarts} in the commands that simulate. */
class RestartsTest {
  @TempDir Path folder;

  @Test
  void aRunWithRestartsDeliversOnceAndReplaysWithAReport() throws IOException {
    Path trace = folder.resolve("run.jsonl");
    Cli run =
        Cli.menger(
            "run prism:m=3 --protocol broadcast --messages 40 --restarts 5 --churn 2 --scheduler starve"
                + " --adversary forge --set window@2=4 --json --views --trace "
                + trace);
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.json().get("deliveries")).allMatch(delivered -> delivered.size() == 40);
    assertThat(Files.readString(trace)).startsWith("{\"format\":2,").contains("\"kind\":\"stop\"");
    assertThat(Cli.menger("replay " + trace + " --json --views").out()).isEqualTo(run.out());
    Path page = folder.resolve("run.html");
    assertThat(Cli.menger("replay " + trace + " --report " + page).exit()).isZero();
    assertThat(page).content().contains(" again");
  }

  @Test
  void theVersion2SampleReplays() {
    Cli replay = Cli.menger("replay src/test/resources/traces/version-2.jsonl");
    assertThat(replay.exit()).as(replay.err()).isZero();
    assertThat(replay.out()).contains("(torn writes)");
  }

  @Test
  void slowNodesPastASmallRetentionMoveOn() {
    Cli hunt =
        Cli.menger(
            "hunt prism:m=3 --protocol broadcast --messages 60 --set window=4 --set retain=10"
                + " --set keep=4 --adversary none --runs 200");
    assertThat(hunt.out()).contains("No violation in 200 runs.");
  }

  @Test
  void aStallThatALiarLeavesUndecidedIsShown() {
    String run =
        "run prism:m=3 --protocol broadcast --messages 60 --set window=4 --set retain@2=4"
            + " --adversary silent --scheduler starve --seed ";
    assertThat(IntStream.rangeClosed(1, 30).mapToObj(seed -> Cli.menger(run + seed)))
        .allMatch(cli -> cli.exit() == 0)
        .anyMatch(cli -> cli.out().contains("is stalled at broadcast"));
  }

  @Test
  void aSweepHasAColumnForThemAndResumes() throws IOException {
    Path plan =
        Files.writeString(
            folder.resolve("plan.yaml"),
            "topologies: prism:m=3\nprotocols: [broadcast, dolev]\nrestarts: [0, 2]\nsettings: {window@1: 2}\n");
    String sweep = "sweep " + plan + " --out " + folder.resolve("out");
    Cli.menger(sweep + " --shard 0/2");
    assertThat(Cli.menger(sweep).exit()).isZero();
    List<String> rows = Files.readAllLines(folder.resolve("out/runs.csv"));
    assertThat(rows.get(0)).contains(",force,restarts,seed,");
    assertThat(rows.get(2)).startsWith("2,").contains("window@1=2,,false,2,1,", "holds");
    assertThat(rows.get(4)).contains("refused", "dolev does not say that its nodes can restart");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--protocol detector --restarts 1 | detector does not say that its nodes can restart",
        "--restarts 1 --ports | drop --ports or --restarts",
        "--restarts -1 | restarts must be from 0 to 10000",
        "--protocol broadcast --set window@9=1 | there is no node '9'",
        "--protocol broadcast --set window@1=0 | setting window must be",
        "--set jitter@1=0 | only a protocol's setting can differ by node",
        "--set roster@1=true | give them to all nodes"
      })
  void whatCannotWorkIsRefusedWithTheReason(String options, String reason) {
    Cli cli = Cli.menger("run prism:m=3 " + options);
    assertThat(cli.exit()).isEqualTo(2);
    assertThat(cli.err()).contains(reason);
  }
}
