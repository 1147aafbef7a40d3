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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What was compiled against the last release still runs, and what it stored still opens. */
@Tag("compatibility")
@Timeout(120)
class LastReleaseTest {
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
    Cli now = Cli.menger("--plugins " + Release.file("plugin") + " " + line + " --json");
    assertThat(now.exit()).as(now.err()).isZero();
    assertThat(now.json().get("verdict").asText()).isEqualTo("holds");
  }

  @Test
  void itsApplicationRuns() throws Exception {
    Cli now =
        Release.java(
            Release.file("app") + File.pathSeparator + System.getProperty("java.class.path"),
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
    Path trace = folder.resolve("run.jsonl");
    Cli then = Release.menger("run " + run + " --json --views --trace " + trace);
    Cli now = Cli.menger("replay " + trace + " --json --views");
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
    Path trace = folder.resolve("run.jsonl");
    Cli then =
        Release.menger("run prism:m=4 --protocol broadcast " + run + " --json --trace " + trace);
    Cli now = Cli.menger("replay " + trace + " --json");
    assertThat(now.exit()).as(now.err()).isEqualTo(then.exit());
    assertThat(now.json().get("verdict")).isEqualTo(then.json().get("verdict"));
  }

  @Test
  void aSweepThatItBeganIsFinishedWithTheSameBytes() throws Exception {
    Path plan =
        Files.writeString(
            folder.resolve("plan.yaml"),
            "topologies: prism:m=4\nprotocols: [broadcast, explorer]\nadversaries: forge\n");
    Path whole = folder.resolve("whole");
    Path half = folder.resolve("half");
    assertThat(Release.menger("sweep " + plan + " --out " + whole).exit()).isZero();
    assertThat(Release.menger("sweep " + plan + " --shard 0/2 --out " + half).exit()).isZero();
    assertThat(Cli.menger("sweep " + plan + " --out " + half).exit()).isZero();
    for (String file : List.of("runs.csv", "summary.csv")) {
      assertThat(half.resolve(file)).hasSameTextualContentAs(whole.resolve(file));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"edges", "csv", "gml", "graphml", "dot", "json"})
  void itsTopologyFilesOpenWhole(String extension) throws Exception {
    String graph = "regular:n=20,d=5,seed=1";
    Path file = folder.resolve("graph." + extension);
    assertThat(Release.menger("generate " + graph + " --out " + file).exit()).isZero();
    assertThat(Cli.menger("run " + file + " --json --views").json().get("views"))
        .isNotEmpty()
        .isEqualTo(Cli.menger("run " + graph + " --json --views").json().get("views"));
  }
}
