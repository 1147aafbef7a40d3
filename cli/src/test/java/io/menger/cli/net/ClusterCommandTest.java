package io.menger.cli.net;

import static io.menger.cli.Cli.menger;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.menger.cli.Cli;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClusterCommandTest {
  @TempDir Path folder;

  private static JsonNode holding(String line) {
    Cli cli = menger(line + " --json --views");
    assertThat(cli.exit()).as(cli.out() + cli.err()).isZero();
    return cli.json();
  }

  @ParameterizedTest
  @CsvSource({
    "views, prism:m=3",
    "views, prism:m=3 --protocol detector",
    "views, harary:n=7;d=4 --churn 6 --seed 3",
    "views, prism:m=3 --ports",
    "views, harary:n=7;d=4 --churn 3 --restarts 3",
    "deliveries, prism:m=3 --protocol broadcast --adversary forge --messages 200 --restarts 6 --set window@1=4",
    "deliveries, prism:m=3 --protocol broadcast --adversary forge --source 2 --messages 300 --set window=16",
    "deliveries, complete:n=4 --protocol bracha --adversary forge --faulty 3 --source 0"
  })
  void realNodesLearnWhatSimulatedOnesDo(String results, String options) {
    JsonNode real = holding("cluster " + options.replace(';', ','));
    JsonNode simulated = holding("run " + options.replace(';', ','));
    assertThat(real.fieldNames()).toIterable().containsExactlyElementsOf(simulated::fieldNames);
    assertThat(real.get("messages").asLong()).isPositive();
    assertThat(real.get(results)).isNotEmpty().isEqualTo(simulated.get(results));
  }

  @ParameterizedTest
  @ValueSource(strings = {"explorer", "broadcast"})
  void forgersOnARealTopologyAreSurvived(String protocol) {
    JsonNode result =
        holding(
            "cluster "
                + Cli.realTopology("sndlib-giul39.gml")
                + " -k 1 --adversary forge --protocol "
                + protocol);
    assertThat(result.get("faulty")).hasSize(1);
  }

  @Test
  void anEndlessFloodEndsOnceTheCorrectNodesAreQuiet() {
    assertThat(holding("cluster prism:m=3 --adversary flood").get("steps").asLong())
        .isGreaterThan(2000);
  }

  @Test
  void tooManyLiarsAreFoundOut() {
    Cli cli =
        menger("cluster prism:m=3 --protocol broadcast --adversary silent --faulty 1,2 --force");
    assertThat(cli.exit()).isEqualTo(1);
    assertThat(cli.out()).contains("never delivered", "menger cluster prism:m=3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--timeout 1 --set window=1", "--max-steps 50"})
  void aRunPastItsBudgetIsUndecided(String budget) {
    Cli cli = menger("cluster complete:n=4 --protocol broadcast --messages 100000 " + budget);
    assertThat(cli.exit()).isEqualTo(3);
    assertThat(cli.out()).contains("undecided: the run ");
  }

  @Test
  void separateJvmsReportAsOneDoesAndNoneIsLeft() {
    String options = " complete:n=2 -k 0 --protocol broadcast --payload @é --messages 3";
    assertThat(holding("cluster" + options + " --processes").get("deliveries"))
        .isEqualTo(holding("run" + options).get("deliveries"));
    assertThat(ProcessHandle.current().children()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "prism:m=3 --scheduler rounds, are for 'menger run'",
    "prism:m=3 --channel lossy, are for 'menger run'",
    "prism:m=3 -k 2, connectivity",
    "prism:m=3 --timeout 0, --timeout must be at least 1",
    "prism:m=3 --init x --adversary forge, --adversary has no meaning with --init",
    "prism:m=3 --init x --base-port 65533, --base-port must be from 1 to 65530",
    "prism:m=3 --benchmark 0, --benchmark takes a number of seconds",
    "hypercube:d=8 --processes, at most 128 JVMs"
  })
  void whatCannotBeDoneIsAClearError(String options, String message) {
    Cli cli = menger("cluster " + options);
    assertThat(cli.exit()).isEqualTo(2);
    assertThat(cli.err()).contains(message).hasLineCount(1);
  }

  @Test
  void initWritesOwnerOnlyFilesWithinItsFolderAndNeverOverwrites() throws IOException {
    Path net = folder.resolve("net");
    byte[] edges = "../up,no\nno,007\n007,../up\n".getBytes(StandardCharsets.UTF_8);
    String[] words = {
      "cluster",
      "-",
      "--format",
      "edges",
      "-k",
      "0",
      "--set",
      "roster=true",
      "--init",
      net.toString()
    };
    assertThat(menger(edges, words).exit()).isZero();
    try (Stream<Path> files = Files.walk(folder).skip(1)) {
      for (Path file : files.toList()) {
        assertThat(file).startsWith(net);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
            .endsWith("------");
      }
    }
    assertThat(NodeConfig.root(net.resolve("node-1/node.yaml")).get("id").text()).isEqualTo("007");
    assertThat(NodeConfig.read(net.resolve("node-2/node.yaml")).k()).isZero();
    assertThat(menger(edges, words).err()).contains("keys are never overwritten");
  }

  @Test
  void theBenchmarkHasARowForEachSizeAndRig() {
    JsonNode rows = menger("cluster complete:n=2 -k 0 --benchmark 0.001 --json").json().get("rows");
    assertThat(rows)
        .hasSize(9)
        .allSatisfy(row -> assertThat(row.at("/loaded/perSecond").asDouble()).isPositive());
  }
}
