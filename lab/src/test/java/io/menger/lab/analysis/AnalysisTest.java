package io.menger.lab.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.menger.api.BadInputException;
import io.menger.api.Edge;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Protocol;
import io.menger.core.generator.Generators;
import io.menger.core.plugin.Plugins;
import io.menger.formats.Network;
import io.menger.formats.TopologyReader;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalysisTest {
  private static final List<Protocol<?>> PROTOCOLS = Plugins.load().protocols();
  private static final Network CITIES =
      new TopologyReader().read(Path.of("src/test/resources/cities.dot"));
  private static final NodeId PARIS = NodeId.of(0);
  private static final NodeId LYON = NodeId.of(1);
  private static final NodeId BREST = NodeId.of(5);

  private static Analysis cities() {
    return Analysis.of(CITIES, PROTOCOLS);
  }

  private static String text(Analysis analysis) {
    return String.join("\n", analysis.describe());
  }

  @Test
  void theTextNamesTheCutAndWhatItCutsOffByLabel() {
    assertThat(text(cities()))
        .contains(
            "6 nodes and 8 links",
            "1: a smallest cut is 4 (Lille)",
            "1 node is cut off without it: 5 (Brest)",
            "no liar (k=0): detector, explorer",
            "--harden 3");
  }

  @ParameterizedTest
  @CsvSource({"hypercube:d=5, 5, 4, 2", "prism:m=4, 3, 2, 1", "'torus:w=4,h=4', 4, 3, 1"})
  void eachProtocolToleratesWhatItsBoundAllows(
      String generator, int connectivity, int detector, int explorer) {
    Analysis analysis = Analysis.of(Network.of(Generators.topology(generator)), PROTOCOLS);

    assertThat(analysis.connectivity()).isEqualTo(connectivity);
    assertThat(analysis.cut().orElseThrow()).hasSize(connectivity);
    assertThat(analysis.tolerates())
        .containsEntry("detector", detector)
        .containsEntry("explorer", explorer);
  }

  @Test
  void pathsShareOnlyTheirEnds() {
    assertThat(cities().withPaths(PARIS, LYON).between().orElseThrow().paths())
        .hasToString("[[0, 1], [0, 2, 1], [0, 3, 1]]");
  }

  @Test
  void theLargestPartAndTheOnlyComponentAreTheClique() {
    Analysis largest = Analysis.ofLargest(CITIES, 3, PROTOCOLS);

    assertThat(largest.network().ids()).containsExactlyElementsOf(IdSet.named("0", "1", "2", "3"));
    assertThat(largest.cut()).isEmpty();
    assertThat(cities().withComponents(3).components().orElseThrow().members())
        .containsExactly(largest.network().ids());
    assertThat(text(cities().withComponents(4))).contains("it has no 4-connected part");
  }

  @Test
  void hardeningAddsTheShortestLinkThatWillDo() {
    Analysis hardened = Analysis.ofHardened(CITIES, 2, PROTOCOLS);

    assertThat(hardened.added()).containsExactly(new Edge(LYON, BREST));
    assertThat(hardened.connectivity()).isEqualTo(2);
    assertThat(Analysis.ofHardened(hardened.network(), 2, PROTOCOLS).added()).isEmpty();
  }

  @Test
  void aRequestThatCannotBeMetIsRefusedWithItsCause() {
    assertRefused(() -> cities().withPaths(PARIS, PARIS), "both name node 0 (Paris)");
    assertRefused(
        () -> Analysis.ofLargest(CITIES, 3, PROTOCOLS).withPaths(PARIS, BREST),
        "5 (Brest) is not in the part");
    assertRefused(() -> Analysis.ofLargest(CITIES, 9, PROTOCOLS), "its strongest is 3-connected");
    assertRefused(() -> Analysis.ofLargest(CITIES, 0, PROTOCOLS), "at least 1");
    assertRefused(() -> cities().withComponents(0), "at least 1");
    assertRefused(() -> Analysis.ofHardened(CITIES, 6, PROTOCOLS), "takes 7 nodes");
  }

  private static void assertRefused(ThrowingCallable request, String cause) {
    assertThatThrownBy(request).isInstanceOf(BadInputException.class).hasMessageContaining(cause);
  }
}
