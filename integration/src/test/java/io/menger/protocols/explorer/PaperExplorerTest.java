package io.menger.protocols.explorer;

import static io.menger.protocols.Runs.assertHolds;
import static io.menger.protocols.Runs.on;
import static io.menger.protocols.Runs.run;
import static io.menger.protocols.Runs.violated;
import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the printed Explorer breaks its promises, and the mended one does not. */
class PaperExplorerTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void aPaddedFirstCopyStallsThePrintedExplorer(int seed) {
    Scenario.Builder prism =
        on("prism:m=3").adversary("pad").faulty(IdSet.named("3")).scheduler("rush").seed(seed);
    Outcome printed = run(prism.protocol("explorer-paper"));
    assertThat(violated(printed)).containsExactly("termination", "completeness");
    assertThat(
            printed
                .correct()
                .filter(node -> !printed.view(node).neighborhoods().containsKey(NodeId.of(0))))
        .isEqualTo(IdSet.named("4", "5"));
    assertHolds(run(prism.protocol("explorer")));
  }

  @Test
  void thePrintedExplorerStallsOnAHypercubeWithNoFaultAtAll() {
    Scenario.Builder cube = on("hypercube:d=5").k(2).scheduler("rounds");
    assertThat(violated(run(cube.protocol("explorer-paper"))))
        .contains("termination")
        .doesNotContain("safety");
    assertHolds(run(cube.protocol("explorer")));
  }
}
