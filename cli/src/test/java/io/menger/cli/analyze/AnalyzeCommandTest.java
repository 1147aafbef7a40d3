package io.menger.cli.analyze;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.menger.cli.Cli;
import io.menger.cli.Main;
import io.menger.formats.spi.NetworkBuilder;
import io.menger.formats.spi.TopologyFile;
import io.menger.formats.spi.TopologyFormat;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalyzeCommandTest {

  @TempDir Path folder;

  private static Cli cities(String options) {
    return Cli.menger("analyze ../lab/src/test/resources/cities.dot " + options);
  }

  @Test
  void withoutOptionsItPrintsTheText() {
    assertThat(cities("").out()).contains("6 nodes and 8 links", "a smallest cut is 4 (Lille)");
  }

  @Test
  void theCutIsNullWhenCompleteAndEmptyWhenDisconnected() {
    assertThat(Cli.menger("analyze complete:n=4 --json").json().get("cut").isNull()).isTrue();
    assertThat(Cli.menger("analyze complete:n=1").out()).contains("no loss cuts it");
    byte[] apart = "0 1\n2 3".getBytes(StandardCharsets.UTF_8);
    assertThat(Cli.menger(apart, "analyze", "-", "--json").out())
        .startsWith(
            "{\"format\":1,\"nodes\":4,\"edges\":2,\"connectivity\":0,\"cut\":[],\"tolerates\":{\"detector\":-1,\"explorer\":-1");
    assertThat(Cli.menger(apart, "analyze", "-").out()).contains("2 separate parts", "cannot run");
  }

  @Test
  void pathsRunBetweenNodesGivenByIdOrLabel() {
    assertThat(cities("--between paris --and 1 --json").json().get("paths").toString())
        .isEqualTo("[[\"0\",\"1\"],[\"0\",\"2\",\"1\"],[\"0\",\"3\",\"1\"]]");
    assertThat(cities("--between Brest --and Paris").out())
        .contains("5 (Brest) - 4 (Lille) - 0 (Paris)");
  }

  @Test
  void theLargestPartIsWrittenWithItsLabelsAndIsWhatTheJsonDescribes() {
    Path file = folder.resolve("part.graphml");
    JsonNode json = cities("--largest 3 --json --out " + file).json();
    assertThat(json.get("nodes").asInt()).isEqualTo(4);
    assertThat(Cli.menger("analyze " + file + " --json").json()).isEqualTo(json);
    assertThat(file).content().contains("Lyon").doesNotContain("Brest");
  }

  @Test
  void componentsAreListedInWordsAndInJsonAndNoneIsNoError() {
    assertThat(cities("--components 3").out())
        .contains(
            "1 maximal 3-connected part, with 4 of the 6 nodes", "4 nodes: 0 (Paris), 1 (Lyon)");
    assertThat(cities("--components 3 --json").out())
        .contains("\"components\":[[\"0\",\"1\",\"2\",\"3\"]]");
    assertThat(cities("--components 4").out()).contains("it has no 4-connected part");
    assertThat(cities("--components 4 --json").json().get("components")).isEmpty();
    assertThat(cities("--harden 2 --components 2 --json").json().at("/components/0")).hasSize(6);
  }

  @Test
  void hardeningTakesTheShortestLinkThatWillDoAndShowsTheBound() {
    Path file = folder.resolve("hard.gml");
    assertThat(cities("--harden 2 --out " + file).out())
        .contains("1 link to make it 2-connected (lower bound 1)", "1 (Lyon) - 5 (Brest), 76");
    assertThat(Cli.menger("analyze " + file + " --harden 2 --json").out())
        .contains("\"connectivity\":2", "\"added\":[]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--between 0|go together",
        "--between Nice --and 0|2 nodes have the label",
        "--between Pariss --and 1|Did you mean 'Paris'?",
        "--largest 9|its strongest is 3-connected",
        "--harden 2 --largest 2|Give one",
        "--out a.gml|menger generate"
      })
  void aRequestThatCannotBeMetExitsTwoWithItsCause(String options, String cause) {
    Cli result = cities(options);
    assertThat(result.exit()).isEqualTo(2);
    assertThat(result.err()).contains(cause).hasLineCount(1);
    assertThat(result.out()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"3, 232, 2219", "5, 177, 2025"})
  void theLargestPartsOfARealNetworkHaveTheirKnownSizes(int c, int nodes, int edges) {
    JsonNode json =
        Cli.menger("analyze " + Cli.realTopology("caida-as7922.json") + " --json --largest " + c)
            .json();
    assertThat(Stream.of("nodes", "edges", "connectivity").map(key -> json.get(key).asInt()))
        .containsExactly(nodes, edges, c);
  }

  @ParameterizedTest
  @CsvSource({
    "sndlib-germany50.gml, 3",
    "sndlib-germany50.gml, 5",
    "zoo-Cogentco.gml, 3",
    "zoo-Cogentco.gml, 5"
  })
  void realNetworksAreHardenedWithinAFifthOfTheLowerBound(String name, int c) {
    Path file = folder.resolve("hard.json");
    JsonNode json =
        Cli.menger("analyze " + Cli.realTopology(name) + " --json --harden " + c + " --out " + file)
            .json();
    int bound = json.get("lowerBound").asInt();
    assertThat(json.get("added").size()).isBetween(bound, bound * 6 / 5);
    assertThat(Cli.menger("analyze " + file + " --json").json().get("connectivity").asInt())
        .isEqualTo(c);
  }

  @Test
  @Tag("soak")
  void aMillionLinksAreReadAndAnalysedInAGigabyte() throws IOException, InterruptedException {
    assertThat(inAGigabyte("regular:n=400000,d=5").toString())
        .contains("\"edges\":1000000,\"connectivity\":5");
  }

  @Test
  @Tag("soak")
  void theComponentsOfAMillionLinksAreFoundInAGigabyte() throws IOException, InterruptedException {
    JsonNode json = inAGigabyte("geometric:n=300000,r=0.0027,seed=1", "--components", "3");

    assertThat(json.get("edges").asInt()).isGreaterThan(1_000_000);
    assertThat(json.get("components")).hasSizeGreaterThan(1000).allMatch(part -> part.size() > 3);
  }

  private JsonNode inAGigabyte(String spec, String... options)
      throws IOException, InterruptedException {
    Path file = folder.resolve(spec.startsWith("regular") ? "million.edges" : "million.gml");
    assertThat(Cli.menger("generate " + spec + " --out " + file).exit()).isZero();
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Path out = folder.resolve("out.txt");
    List<String> command =
        new ArrayList<>(List.of(java, "-Xmx1g", "-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(Main.class.getName(), "analyze", file.toString(), "--json"));
    command.addAll(List.of(options));
    int exit =
        new ProcessBuilder(command)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .redirectOutput(out.toFile())
            .start()
            .waitFor();
    assertThat(exit).isZero();
    return new ObjectMapper().readTree(out.toFile());
  }

  @Test
  void positionsAreLinkedByARangeAndTheLeastOneIsGiven() {
    byte[] sensors =
        "sensor x y\n1 0 0\n2 3 0\n3 3 3\n4 0 3\n5 1.5 1.5\n".getBytes(StandardCharsets.UTF_8);
    assertThat(Cli.menger(sensors, "analyze", "-").err()).contains("--range R");
    assertThat(Cli.menger(sensors, "analyze", "-", "--range", "3").out())
        .contains("5 nodes and 8 links", "3 to survive 1 liar");
    assertThat(
            Cli.menger(sensors, "analyze", "-", "--range", "1", "-k", "2", "--json")
                .json()
                .get("leastRange"))
        .hasToString("{\"k\":2,\"explorer\":null,\"detector\":3.0}");
  }

  /** Reads one word, whose letters are a path. */
  public static final class PathOfLetters implements TopologyFormat {
    @Override
    public String name() {
      return "letters";
    }

    @Override
    public String description() {
      return "a path of letters";
    }

    @Override
    public Certainty recognize(TopologyFile file) {
      return Certainty.SURE.when(file.head().startsWith("="));
    }

    @Override
    public void read(TopologyFile file, NetworkBuilder network) {
      for (int i = 2; i < file.text().length(); i++) {
        network.link(file.text().substring(i - 1, i), file.text().substring(i, i + 1), 1);
      }
    }
  }

  @Test
  void aFormatIsAPlugin() throws Exception {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(
        services.resolve(TopologyFormat.class.getName()), PathOfLetters.class.getName());
    byte[] word = "=abcda".getBytes(StandardCharsets.UTF_8);
    assertThat(Cli.menger(word, "analyze", "-").exit()).isEqualTo(2);
    assertThat(Cli.menger(word, "--plugins", folder.toString(), "analyze", "-").out())
        .contains("4 nodes and 4 links");
  }

  @Test
  void theJsonHasTheCutAndWhatEachProtocolTolerates() {
    JsonNode json = Cli.menger("analyze hypercube:d=5 --json").json();
    assertThat(json.get("cut")).hasSize(5);
    assertThat(
            Stream.of("/connectivity", "/tolerates/detector", "/tolerates/explorer")
                .map(path -> json.at(path).asInt()))
        .containsExactly(5, 4, 2);
  }
}
