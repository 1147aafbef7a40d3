package io.menger.protocols.limits;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.Context;
import io.menger.api.Edge;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Topology;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Outcome;
import io.menger.protocols.Soak;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.Message.Copy;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Large sets that meet pairwise must not keep a node searching for ever. */
class HardSetsTest {
  private static final NodeId SOURCE = NodeId.of("node-a");
  private static final NodeId VICTIM = NodeId.of("node-b");

  /** Each liar sends six random sets for a broadcast that the source never makes. */
  private static final class RandomSets extends ScriptedLiar {
    @Override
    void start(Context<Message> liar) {
      for (int i = 0; i < 6; i++) {
        // These ids sort before the liars', so a search that goes in order tries them first.
        Set<NodeId> set = new HashSet<>();
        while (set.size() < 255) {
          set.add(NodeId.of(10_000 + liar.random().nextInt(10_000)));
        }
        send(liar, VICTIM, new Copy(SOURCE, 200, Payload.of("x"), IdSet.copyOf(set)));
      }
    }
  }

  private static Topology completeGraph() {
    List<Edge> edges = new ArrayList<>();
    for (char one = 'a'; one <= 'j'; one++) {
      for (char other = 'a'; other < one; other++) {
        edges.add(new Edge(NodeId.of("node-" + other), NodeId.of("node-" + one)));
      }
    }
    return Topology.of(List.of(), edges);
  }

  @Test
  void theRunEndsAndEveryNodeDelivers() {
    Outcome outcome =
        new RandomSets()
            .run(
                Scenario.on(completeGraph())
                    .protocol("broadcast")
                    .k(4)
                    .sources(IdSet.of(SOURCE))
                    .faulty(IdSet.named("node-g", "node-h", "node-i", "node-j"))
                    .set("blame", "true"));
    Soak.figure("hard-sets steps", outcome.cost().steps());
    assertThat(outcome.isQuiet()).isTrue();
    Figures.assertAllDeliver("hard-sets", outcome);
  }
}
