package io.menger.core.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.menger.api.BadInputException;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Topology;
import io.menger.api.attack.Adversary;
import io.menger.api.attack.Attack;
import io.menger.api.attack.World;
import io.menger.core.connectivity.Connectivity;
import io.menger.core.generator.Generators;
import io.menger.core.plugin.Plugins;
import io.menger.core.simulation.Counting;
import jakarta.inject.Inject;
import java.util.List;
import org.junit.jupiter.api.Test;

class AssemblerTest {
  private static final Adversary IDLE =
      new Adversary() {
        @Override
        public String name() {
          return "idle";
        }

        @Override
        public String description() {
          return "Does nothing.";
        }

        @Override
        public <M> Attack<M> plan(World<M> world) {
          return node -> (from, message) -> {};
        }
      };
  private static final Assembler ASSEMBLER =
      Assembler.of(Plugins.load().with(new Counting(), IDLE));

  private static Scenario.Builder on(String generator) {
    return Scenario.on(Generators.topology(generator)).protocol("counting").adversary("idle");
  }

  private static void assertRefused(Scenario.Builder scenario, String message) {
    assertThatThrownBy(() -> ASSEMBLER.assemble(scenario.build()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void whatDoesNotFitIsRefusedWithItsCause() {
    assertRefused(
        on("prism:m=3").k(3),
        "needs connectivity 4 for k=3, but the graph has connectivity 3: removing nodes {");
    assertRefused(on("complete:n=3").k(2), "it has only 3 nodes. It tolerates k=1 with counting.");
    assertRefused(on("prism:m=3").faulty(IdSet.named("1", "2")), "2 nodes are faulty, but k is 1");
    assertRefused(on("prism:m=3").faulty(IdSet.named("9")), "there is no node '9'");
    assertRefused(on("prism:m=3").scheduler("ronuds"), "Did you mean 'rounds'?");
    assertRefused(on("prism:m=3").set("los", "1"), "Did you mean 'loss'?");
    assertRefused(on("prism:m=3").set("loss", "2"), "from 0 to 1");
    assertRefused(
        on("prism:m=3").k(2).changes(List.of(new Change.Leave(0, NodeId.of(0)))).faulty(IdSet.of()),
        "the final graph has connectivity 2");
  }

  @Test
  void forceRunsWhatWouldBeRefused() {
    assertThat(ASSEMBLER.assemble(on("prism:m=3").k(3).force(true).build()).faulty()).hasSize(3);
  }

  @Test
  void placementsPutLiarsWhereTheySayAndNeverOnASource() {
    for (int seed = 0; seed < 30; seed++) {
      Scenario.Builder scenario = on("harary:n=20,d=4").k(3).seed(seed);
      Topology graph = scenario.build().topology();
      IdSet cut = IdSet.copyOf(Connectivity.exact(graph).cut().orElseThrow());
      assertThat(ASSEMBLER.assemble(scenario.placement(Placement.CUT).build()).faulty())
          .hasSize(3)
          .isSubsetOf(cut);
      scenario.sources(IdSet.named("5")).placement(Placement.NEIGHBORS);
      assertThat(ASSEMBLER.assemble(scenario.build()).faulty())
          .hasSize(3)
          .isSubsetOf(graph.neighbors(NodeId.of(5)));
      scenario.sources(graph.nodes().minus(IdSet.named("1", "2", "3"))).placement(Placement.RANDOM);
      assertThat(ASSEMBLER.assemble(scenario.build()).faulty())
          .isEqualTo(IdSet.named("1", "2", "3"));
    }
  }

  @Test
  void churnMakesEveryKindOfChangeAndKeepsTheConnectivityThroughout() {
    Setup<?> setup = ASSEMBLER.assemble(on("prism:m=4").k(2).churn(200).build());
    Topology graph = setup.scenario().topology();
    for (Change change : setup.changes()) {
      graph = change.applyTo(graph);
      assertThat(Connectivity.isAtLeast(graph, 3)).as("after %s", change).isTrue();
      assertThat(graph.nodes()).containsAll(setup.faulty());
    }
    assertThat(setup.changes()).hasSize(200);
    assertThat(setup.changes().stream().map(Object::getClass).distinct()).hasSize(4);
  }

  static final class Injected extends Counting {
    @Inject Plugins plugins;
  }

  @Test
  void guiceInjectsAPluginsMembers() {
    Injected plugin = new Injected();
    Plugins plugins = Plugins.load().with(plugin);
    assertThat(Assembler.of(plugins).plugins()).isSameAs(plugin.plugins);
  }
}
