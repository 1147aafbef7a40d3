package io.menger.cli.hunt;

import static io.menger.cli.Cli.menger;
import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.NodeId;
import io.menger.cli.Cli;
import io.menger.core.trace.Legend;
import io.menger.core.trace.Trace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HuntCommandsTest {
  private static final Path SAMPLE = Path.of("src/test/resources/traces/version-1.jsonl");

  @TempDir private Path folder;

  private Path trace() {
    return folder.resolve("trace.jsonl");
  }

  @ParameterizedTest
  @CsvSource({
    "hunt prism:m=3 --protocol explorer-paper, never learnt",
    "'hunt torus:w=3,h=3 --protocol detector-paper', reports node ghost",
    "check prism:m=3 --protocol explorer-paper --source 0, never learnt",
    "check prism:m=3 --protocol explorer-paper, never learnt"
  })
  void thePapersGapsAreFoundWithoutHintsAndReplay(String command, String detail) {
    Cli found = menger(command + " -k 1 --json --trace " + trace());
    Cli replay = menger("replay " + trace());

    assertThat(found.exit()).isEqualTo(1);
    assertThat(found.json().at("/violation/detail").asText()).contains(detail);
    assertThat(found.json().at("/violation/lies").asInt(-1)).isBetween(0, 2);
    assertThat(replay.exit()).isEqualTo(1);
    assertThat(replay.out()).contains(detail, "is faulty", "Step 1: ");
  }

  @ParameterizedTest
  @CsvSource({
    "hunt prism:m=3 --runs 4 --contract, 0, No violation in 4 runs",
    "hunt prism:m=3 --runs 3 --max-steps 9, 3, 3 runs ran out of steps",
    "check complete:n=4 --source 0 --lies 1, 0, Result: exhausted",
    "check prism:m=3 --max-states 500, 3, Result: out of budget"
  })
  void withoutAViolationTheExitCodeSaysWhetherAllWasDecidedAndNoTraceIsSaved(
      String command, int exit, String words) {
    Cli result = menger(command + " --trace " + trace());

    assertThat(result.out()).contains(words);
    assertThat(result.exit()).isEqualTo(exit);
    assertThat(trace()).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--adversary chaos --churn 6 --ports --channel reordering",
        "--adversary flood --set patience=0",
        "--protocol bracha --adversary equivocate --faulty 0 --source 0 --payload é\"",
        "--protocol dolev --adversary flood --max-steps 900",
        "--channel lossy --set loss=0.4"
      })
  void aReplayPrintsTheRunsOwnJson(String options) {
    Cli run = menger("run prism:m=3 --json --views " + options + " --trace " + trace());

    Cli replay = menger("replay --json --views " + trace());

    assertThat(replay.out()).isNotEmpty().isEqualTo(run.out());
    assertThat(replay.exit()).isEqualTo(run.exit());
  }

  @Test
  void aTraceCarriesLabelsAndPositionsWithoutTheTopologyFile() throws IOException {
    Path ring = folder.resolve("ring.gml");
    Files.writeString(
        ring,
        """
        graph [
          node [ id 0 label "Oslo" Longitude 10.7 Latitude 59.9 ] node [ id 1 label "Bern" Longitude 7.4 Latitude 46.9 ]
          node [ id 2 label "Łódź" Longitude 19.5 Latitude 51.8 ] node [ id 3 label "Riga" Longitude 24.1 Latitude 56.9 ]
          edge [ source 0 target 1 ] edge [ source 1 target 2 ] edge [ source 2 target 3 ] edge [ source 3 target 0 ]
        ]
        """);
    assertThat(menger("run " + ring + " --protocol detector --trace " + ring).err())
        .contains("would overwrite the topology");
    Cli hunt =
        menger(
            "hunt "
                + ring
                + " --protocol detector-paper --faulty 2 --adversary ghost --trace "
                + trace());
    Files.delete(ring);
    Path page = folder.resolve("page.html");

    Cli replay = menger("replay " + trace() + " --report " + page);

    assertThat(hunt.out()).contains("faulty 2 (Łódź) tells");
    assertThat(replay.out()).contains("faulty 2 (Łódź) tells");
    assertThat(page).content().contains("Riga");
    assertThat(Trace.read(trace()).legend().positions())
        .containsEntry(NodeId.of(3), new Legend.Point(24.1, 56.9));
  }

  @Test
  void theVersionOneSampleReplaysEvenWithWindowsLineEnds() throws IOException {
    Files.writeString(trace(), "\uFEFF" + Files.readString(SAMPLE).replace("\n", "\r\n"));

    assertThat(menger("replay " + SAMPLE).exit()).isEqualTo(1);
    assertThat(menger("replay " + trace()).out()).contains("reports node ghost");
  }

  private String errorOf(String content) throws IOException {
    Files.writeString(trace(), content);
    Cli replay = menger("replay " + trace());
    assertThat(replay.exit()).isEqualTo(2);
    assertThat(replay.out()).isEmpty();
    return replay.err();
  }

  @Test
  void aSpoiltTraceGetsAnErrorThatSaysHow() throws IOException {
    String good = Files.readString(SAMPLE);

    assertThat(errorOf("")).contains("empty");
    assertThat(errorOf("0 1\n1 2\n")).contains("not a trace");
    assertThat(errorOf(good.substring(0, good.length() / 2))).contains("cut off at line");
    assertThat(errorOf(good.substring(0, good.indexOf("{\"type\":\"end\"")))).contains("cut off");
    assertThat(errorOf(good.replace("\"format\":1", "\"format\":4"))).contains("format 4");
    assertThat(errorOf(good.replaceFirst("\\{\"step\":3,.*\n", "")))
        .contains("damaged at line", "3 is due");
    assertThat(errorOf(good.replace("\"k\":1", "\"k\":0"))).contains("checksum");
    assertThat(errorOf(good + good)).contains("follows the end");
  }

  @ParameterizedTest
  @CsvSource({
    "hunt prism:m=3 --runs 0, number of runs",
    "hunt prism:m=3 -k 2, connectivity",
    "hunt prism:m=3 --trace no/such/file, folder does not exist",
    "check prism:m=3 --adversary pad, drop --adversary",
    "check prism:m=3 --churn 1, Use hunt",
    "check prism:m=3 --lies=-1, number of lies",
    "replay absent.jsonl, no such file"
  })
  void badInputIsNamed(String command, String words) {
    Cli result = menger(command);

    assertThat(result.err()).contains(words);
    assertThat(result.exit()).isEqualTo(2);
  }
}
