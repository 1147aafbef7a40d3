package io.menger.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What was compiled against a release still runs, and what it stored still opens. */
@Tag("compatibility")
@Timeout(120)
@ParameterizedClass
@MethodSource("io.menger.cli.Release#all")
class LastReleaseTest {
  @Parameter Release release;
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run harary:n=10,d=6 --protocol cpa --adversary forge",
        "run harary:n=10,d=6 --protocol cpa --adversary shout",
        "hunt harary:n=10,d=6 --protocol cpa --runs 50",
        "check complete:n=4 --protocol cpa --lies 1",
        "cluster harary:n=10,d=6 --protocol cpa --adversary shout"
      })
  void itsPluginRuns(String line) {
    assertHolds("plugin", line);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run complete:n=4 --protocol phase-king --adversary mutate",
        "run complete:n=4 -k 2 --protocol dolev-strong --adversary mutate",
        "run harary:n=14,d=6 --protocol w-msr --adversary mutate",
        "run complete:n=4 --protocol zyzzyva",
        "run prism:m=3 --protocol imbs-raynal --over broadcast --adversary chaos",
        "hunt complete:n=4 --protocol pbft --runs 50",
        "cluster complete:n=4 --protocol pbft --adversary silent --faulty 0"
      })
  void itsPublishedProtocolsRun(String line) {
    release.assumeAtLeast("1.1.0");
    assertHolds("protocols", line);
  }

  private void assertHolds(String example, String line) {
    Cli now = Cli.menger("--plugins " + release.file(example) + " " + line + " --json");
    assertThat(now.exit()).as(now.err()).isZero();
    assertThat(now.json().get("verdict").asText()).isEqualTo("holds");
  }

  @Test
  void itsApplicationRuns() throws Exception {
    Cli now =
        Release.java(
            release.file("app") + File.pathSeparator + System.getProperty("java.class.path"),
            "com.example.app.Sensors");
    assertThat(now.exit()).as(now.out()).isZero();
    assertThat(now.out()).contains("a reads 20", "f reads 25");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "prism:m=3 --adversary chaos --churn 4",
        "prism:m=3 --protocol explorer-paper --adversary silent --scheduler deepest",
        "prism:m=4 --protocol detector --adversary ghost",
        "prism:m=4 --protocol composed --adversary forge --ports",
        "prism:m=4 --protocol routes --adversary chaos",
        "prism:m=4 --protocol dolev --adversary silent",
        "prism:m=4 --protocol bracha --source 0 --faulty 0 --adversary equivocate",
        "prism:m=4 --protocol broadcast --messages 600 --adversary forge",
        "prism:m=4 --protocol broadcast --messages 20 --churn 4 --adversary forge",
        "prism:m=3 --protocol broadcast --messages 50 --max-steps 200"
      })
  void itsTracesReplayStepByStepWithAllThatItPrinted(String run) throws Exception {
    assertReplaysWhole("", run, 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 | prism:m=4 --protocol bulk --messages 50 --adversary withhold
          1 | prism:m=3 --protocol bracha-bulk --messages 3 --adversary silent
          1 | prism:m=4 --protocol broadcast --messages 5 --adversary forge --set blame=true
          2 | prism:m=4 --protocol broadcast --messages 30 --restarts 3
          2 | prism:m=4 --protocol bulk --messages 30 --restarts 3 --adversary silent
          2 | complete:n=4 --protocol bracha --messages 5 --restarts 2
          3 | complete:n=4 --protocol consensus --input 0,1,1,0 --adversary mutate
          3 | prism:m=3 --protocol consensus --over broadcast --adversary silent
          3 | complete:n=4 --protocol phase-king --adversary mutate
          3 | complete:n=4 --protocol pbft --gst 20 --adversary mutate
          """)
  void soDoItsTracesWithBulkBlameRestartsInputsAndTime(int format, String run) throws Exception {
    release.assumeAtLeast("1.1.0");
    assertReplaysWhole("--plugins " + release.file("protocols") + " ", run, format);
  }

  private void assertReplaysWhole(String plugins, String run, int format) throws Exception {
    Path trace = folder.resolve("run.jsonl");
    Cli then = release.menger(plugins + "run " + run + " --json --views --trace " + trace);
    assertThat(Files.readAllLines(trace).get(0)).contains("\"format\":" + format + ",");
    Cli now = Cli.menger(plugins + "replay " + trace + " --json --views");
    assertThat(now.exit()).as(now.err()).isEqualTo(then.exit());
    assertCovers(now.json(), then.json(), "");
  }

  /** Fields and properties may be added. None may change or go. */
  private static void assertCovers(JsonNode now, JsonNode then, String path) {
    if (then.isObject()) {
      then.properties()
          .forEach(
              field ->
                  assertCovers(
                      now.path(field.getKey()), field.getValue(), path + "/" + field.getKey()));
    } else if (path.equals("/properties")) {
      assertThat(now).containsAll(then);
    } else {
      assertThat(now).as(path).isEqualTo(then);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--adversary chaos --messages 20 --seed 2",
        "--adversary chaos --messages 20 --seed 5 --churn 6",
        "--adversary chaos --messages 20 --seed 8 --ports",
        "--adversary replay --messages 30 --churn 3 --set window=4 --set keep=2",
        "--adversary forge --messages 30 --churn 5 --max-steps 300",
        "--adversary forge --faulty 1,2 --force --churn 2 --scheduler rush",
        "--messages 300 --churn 8 --seed 3",
        "--messages 5 --adversary flood",
        "--messages 20 --churn 2 --channel lossy --set loss=0.3"
      })
  void itsBroadcastTracesReplayToTheSameVerdict(String run) throws Exception {
    assertReplaysToTheSameVerdict("--protocol broadcast " + run);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "broadcast --messages 40 --restarts 5 --adversary chaos --seed 3",
        "broadcast --messages 60 --restarts 5 --scheduler starve --set retain=4 --set window=4",
        "bulk --messages 40 --restarts 3 --churn 2 --adversary chaos --set blame=true",
        "bulk --messages 50 --adversary forge",
        "bracha --messages 3 --restarts 3 --adversary forge",
        "consensus --over broadcast --adversary chaos"
      })
  void soDoItsTracesWithRestartsOrABase(String run) throws Exception {
    release.assumeAtLeast("1.1.0");
    assertReplaysToTheSameVerdict("--protocol " + run);
  }

  private void assertReplaysToTheSameVerdict(String options) throws Exception {
    Path trace = folder.resolve("run.jsonl");
    Cli then = release.menger("run prism:m=4 " + options + " --json --trace " + trace);
    Cli now = Cli.menger("replay " + trace + " --json");
    assertThat(now.exit()).as(now.err()).isEqualTo(then.exit());
    assertThat(now.json().get("verdict")).isEqualTo(then.json().get("verdict"));
  }

  @Test
  void aSweepThatItBeganIsFinishedWithTheSameBytes() throws Exception {
    assertSweepIsFinished(
        "topologies: prism:m=4\nprotocols: [broadcast, explorer]\nadversaries: forge\n", 1);
  }

  @Test
  void soIsASweepWithRestarts() throws Exception {
    release.assumeAtLeast("1.1.0");
    assertSweepIsFinished(
        "topologies: prism:m=4\nprotocols: [broadcast, bulk]\nrestarts: [0, 2]\nseeds: 2\n", 2);
  }

  @Test
  void soIsASweepWithInputsAndABase() throws Exception {
    release.assumeAtLeast("1.1.0");
    assertSweepIsFinished(
        """
        topologies: complete:n=4
        protocols: consensus
        over: broadcast
        inputs: ["1", "0,1,1,0"]
        seeds: 2
        """,
        3);
  }

  private void assertSweepIsFinished(String text, int format) throws Exception {
    Path plan = Files.writeString(folder.resolve("plan.yaml"), text);
    Path whole = folder.resolve("whole");
    Path half = folder.resolve("half");
    assertThat(release.menger("sweep " + plan + " --out " + whole).exit()).isZero();
    assertThat(release.menger("sweep " + plan + " --shard 0/2 --out " + half).exit()).isZero();
    assertThat(Cli.menger("sweep " + plan + " --out " + half).exit()).isZero();
    assertThat(Files.readAllLines(whole.resolve("runs.csv")).get(1)).startsWith(format + ",");
    for (String file : List.of("runs.csv", "summary.csv")) {
      assertThat(half.resolve(file)).hasSameTextualContentAs(whole.resolve(file));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"edges", "csv", "gml", "graphml", "dot", "json"})
  void itsTopologyFilesOpenWhole(String extension) throws Exception {
    String graph = "regular:n=20,d=5,seed=1";
    Path file = folder.resolve("graph." + extension);
    assertThat(release.menger("generate " + graph + " --out " + file).exit()).isZero();
    assertThat(Cli.menger("run " + file + " --json --views").json().get("views"))
        .isNotEmpty()
        .isEqualTo(Cli.menger("run " + graph + " --json --views").json().get("views"));
  }
}
