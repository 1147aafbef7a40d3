package io.menger.protocols.routes;

import static io.menger.protocols.Runs.assertHolds;
import static io.menger.protocols.Runs.on;
import static io.menger.protocols.Runs.run;
import static io.menger.protocols.Runs.violated;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.core.connectivity.Connectivity;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Outcome;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class RoutesTest {

  @Test
  void routesAreLiveAtConnectivityTPlusKAndThePapersRedundancyNeedsMore() {
    Scenario.Builder papers =
        on("prism:m=5").protocol("routes").adversary("silent").set("redundancy", "3");
    assertThatThrownBy(() -> run(papers)).hasMessageContaining("needs connectivity 4");
    assertThat(violated(run(papers.force(true)))).containsExactly("termination");
    assertHolds(
        run(
            on("torus:w=5,h=5")
                .protocol("routes")
                .adversary("chaos")
                .set("redundancy", "3")
                .sources(IdSet.named("0", "12"))));
  }

  @Test
  void aDiscoveredViewGivesDisjointRoutesToAnyNode() {
    Outcome outcome =
        run(on("hypercube:d=5").k(2).adversary("forge").faulty(IdSet.named("1", "2")));
    List<List<NodeId>> routes =
        Connectivity.disjointPaths(
            outcome.view(NodeId.of(0)).topology(), NodeId.of(0), NodeId.of(31));
    assertThat(routes)
        .filteredOn(route -> Collections.disjoint(route, outcome.faulty()))
        .hasSizeGreaterThanOrEqualTo(3);
  }
}
