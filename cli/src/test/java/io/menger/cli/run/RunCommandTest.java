package io.menger.cli.run;

import static io.menger.cli.Cli.menger;
import static io.menger.cli.Cli.realTopology;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.menger.cli.Cli;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunCommandTest {
  private static final String STALL =
      "run prism:m=3 -k 1 --adversary pad --faulty 3 --scheduler rush";

  private static Cli withEdges(String edges, String... args) {
    return menger(
        edges.getBytes(StandardCharsets.UTF_8),
        Stream.concat(Stream.of("run", "-"), Stream.of(args)).toArray(String[]::new));
  }

  @Test
  void realNetworksAreDiscoveredUnderChaos() {
    assertThat(
            menger("run " + realTopology("sndlib-giul39.gml") + " -k 1 --adversary chaos").exit())
        .isZero();
    assertThat(
            menger("run " + realTopology("sndlib-di-yuan.gml") + " -k 3 --adversary chaos").exit())
        .isZero();
  }

  @Test
  void aTwoConnectedNetworkSuitsDetectorButExplorerNamesItsCut() {
    String germany = "run " + realTopology("sndlib-germany50.gml") + " -k 1 --adversary chaos";
    assertThat(menger(germany + " --protocol detector").exit()).isZero();
    Cli refused = menger(germany);
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err())
        .containsPattern("removing nodes \\{\\d+, \\d+} cuts it")
        .contains("k=1 with detector", "--force");
  }

  @Test
  void aViolationNamesTheNodeTheFactAndACommandThatRepeatsIt() {
    Cli stalled = menger(STALL + " --protocol explorer-paper");
    assertThat(stalled.exit()).isEqualTo(1);
    assertThat(stalled.out())
        .contains("VIOLATED: node 4 never learnt the neighbours of correct node 0");
    String rerun =
        stalled.out().substring(stalled.out().indexOf("  menger ") + "  menger ".length()).strip();
    assertThat(menger(rerun)).isEqualTo(stalled);
    assertThat(menger(STALL).exit()).isZero();
  }

  @Test
  void theRepeatedCommandKeepsEveryOption() {
    String options =
        "--protocol broadcast -k 1 --adversary drop --placement cut --scheduler rounds --channel lossy --source 2"
            + " --payload hi --messages 3 --churn 2 --ports --set loss=0.9 --seed=-4 --max-steps 9999 --force";
    assertThat(menger("run prism:m=3 " + options).out())
        .endsWith("  menger run prism:m=3 " + options + "\n");
  }

  @Test
  void jsonHasTheDocumentedFieldsAndViewsForCorrectNodesOnly() {
    JsonNode json = menger(STALL + " --json --views").json();
    assertThat(json.fieldNames())
        .toIterable()
        .contains(
            "format",
            "protocol",
            "k",
            "seed",
            "faulty",
            "verdict",
            "properties",
            "messages",
            "bytes",
            "rounds",
            "detected");
    assertThat(json.get("faulty").toString()).isEqualTo("[\"3\"]");
    assertThat(json.get("verdict").asText()).isEqualTo("holds");
    assertThat(json.at("/properties/0/holds").asBoolean()).isTrue();
    assertThat(json.get("views").fieldNames())
        .toIterable()
        .containsExactly("0", "1", "2", "4", "5");
    assertThat(json.at("/views/0/edges/0").toString()).isEqualTo("[\"0\",\"1\"]");
    assertThat(menger(STALL + " --json").json().has("views")).isFalse();
  }

  @Test
  void deliveriesAndRoutesAppearWithViews() {
    assertThat(
            menger("run prism:m=3 --protocol broadcast --json --views")
                .json()
                .at("/deliveries/1")
                .toString())
        .isEqualTo("[{\"source\":\"0\",\"sequence\":1,\"payload\":\"hello\"}]");
    assertThat(
            menger("run prism:m=3 --protocol routes --source 4 --json --views")
                .json()
                .at("/routes/1")
                .toString())
        .isEqualTo("[{\"sink\":\"4\",\"paths\":[[\"4\"]]}]");
  }

  @Test
  void aSpentBudgetIsUndecided() {
    Cli cut = menger("run hypercube:d=4 --max-steps 50 --json");
    assertThat(cut.exit()).isEqualTo(3);
    assertThat(cut.json().get("verdict").asText()).isEqualTo("undecided");
  }

  @Test
  void namesMayHoldCommasAndCannotDriveTheTerminal() {
    String gml =
        "graph [ node [ id \"a,b\" label \"\u001b[2J\" ] node [ id 1 ] node [ id 2 ] edge [ source \"a,b\" target 1 ]"
            + " edge [ source \"a,b\" target 2 ] edge [ source 1 target 2 ] ]";
    Cli run = withEdges(gml, "--protocol", "detector", "--adversary", "silent", "--faulty", "a,b");
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.out()).contains("node a,b").doesNotContain("\u001b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          run prism:m=3 --protocol exploer           | Did you mean 'explorer'?
          run prism:m=3 --adversary fake_nodes       | Did you mean 'fake-nodes'?
          run prism:m=3 --placement neighbours       | Did you mean 'neighbors'?
          run prism:m=3 --set patiense=2             | Did you mean 'patience'?
          run prism:m=3 --sheduler rush              | Did you mean '--scheduler'?
          rnu prism:m=3                              | Did you mean 'run'?
          run prism:m=3 --faulty 1,2                 | 2 nodes are faulty, but k is 1
          run prism:m=3 --faulty 1 --placement cut   | give only one
          run prism:m=3 --faulty 1,                  | there is no node ''
          run prism:m=3 -k -1                        | k must be from 0 to 1000
          run prism:m=3 -k two                       | 'two' is not an int
          run prism:m=3 --adversary impersonate      | Add --ports
          run prism:m=3 --protocol routes --churn 1  | cannot cope with link changes
          run prism:m=3 --views                      | give --json too
          run                                        | TOPOLOGY
          --plugins no-such.jar list                 | there is no plugin jar or folder 'no-such.jar'
          --plugins pom.xml list                     | cannot read plugins from 'pom.xml'
          """)
  void badUsageIsOneClearLineAndExit2(String line, String message) {
    Cli refused = menger(line);
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.out()).isEmpty();
    assertThat(refused.err()).contains(message).hasLineCount(1);
  }

  @Test
  void listNamesEverythingThatCanBeChosen() {
    JsonNode json = menger("list --json").json();
    assertThat(json.get("protocols").findValuesAsText("name"))
        .containsExactlyInAnyOrder(
            "explorer",
            "detector",
            "composed",
            "routes",
            "broadcast",
            "bulk",
            "bracha",
            "bracha-bulk",
            "explorer-paper",
            "detector-paper",
            "dolev",
            "consensus");
    assertThat(json.get("adversaries")).hasSize(29);
    assertThat(menger("list").out()).contains("rush", "lossy", "hypercube:d=", "patience=1");
  }
}
