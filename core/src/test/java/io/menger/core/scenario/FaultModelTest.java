package io.menger.core.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.menger.api.FaultModel;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Precondition;
import io.menger.api.Topology;
import io.menger.api.property.Property;
import io.menger.core.Sketch;
import io.menger.core.checking.Check;
import io.menger.core.checking.CheckResult;
import io.menger.core.checking.Hunt;
import io.menger.core.simulation.Simulator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class FaultModelTest {
  private static Sketch<Integer> idle(List<IdSet> placements) {
    Property noting =
        Property.eventually(
            "noting",
            run -> {
              placements.add(run.faulty());
              return Optional.empty();
            });
    return new Sketch<>(Integer.class, node -> (from, message) -> {}, noting);
  }

  @Test
  void aHuntDrawsOnlyLocallyBoundedPlacementsAndManyLiars() {
    List<IdSet> seen = new ArrayList<>();
    Scenario ring = Sketch.scenario("harary:n=20,d=4").build();

    Hunt.of(idle(seen).with(FaultModel.LOCAL).simulator(), ring)
        .threads(1)
        .runs(100)
        .run()
        .assertHolds();

    assertThat(seen).anyMatch(faulty -> faulty.size() >= 3);
    for (NodeId node : ring.topology().nodes()) {
      assertThat(seen)
          .allMatch(faulty -> ring.topology().neighbors(node).filter(faulty::contains).size() <= 1);
    }
  }

  @Test
  void aCheckTriesEveryLegalPlacementAndEveryInput() {
    Simulator simulator = idle(new ArrayList<>()).with(FaultModel.LOCAL).simulator();

    CheckResult result =
        Check.of(simulator, Sketch.scenario("harary:n=5,d=2").build()).threads(1).lies(0).run();

    // Nobody, one node, or two next to each other: any other two have a neighbour in common.
    assertThat(result.placements())
        .extracting(CheckResult.Searched::inputVectors)
        .containsExactly(32, 16, 16, 16, 16, 16, 8, 8, 8, 8, 8);
  }

  @Test
  void aPluginRefusesAGraphOrAPlacementWithItsReason() {
    Precondition sparesNodeZero =
        new Precondition() {
          @Override
          public Optional<String> objection(Topology graph, IdSet faulty) {
            return Optional.of("node 0 is trusted").filter(any -> faulty.contains(NodeId.of(0)));
          }
        };
    List<IdSet> seen = new ArrayList<>();
    Simulator simulator =
        idle(seen).needing(sparesNodeZero).needing(Precondition.robust(2)).simulator();
    Scenario.Builder four = Sketch.scenario("complete:n=4");

    Hunt.of(simulator, four.build()).threads(1).runs(60).run().assertHolds();

    assertThat(seen).contains(IdSet.named("1")).doesNotContain(IdSet.named("0"));
    assertThatThrownBy(() -> simulator.run(four.faulty(IdSet.named("0")).build()))
        .hasMessage("node 0 is trusted. Use --force to run anyway.");
    assertThatThrownBy(() -> simulator.run(Sketch.scenario("hypercube:d=3").build()))
        .hasMessageContainingAll("2-robust", "no node of {");
    assertThat(simulator.run(four.force(true).build()).faulty()).containsExactly(NodeId.of(0));
  }
}
