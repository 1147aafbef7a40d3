package io.menger.protocols.limits;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Topology;
import io.menger.api.codec.Decoder;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Outcome;
import io.menger.protocols.Runs;
import io.menger.protocols.Soak;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.Message.Copy;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Junk that fills a neighbour's budget may delay a true copy a little, and must never lose it. */
class FullLinkTest {
  /** Fills the default neighbor-kib twice with false neighbourhoods of the farthest nodes. */
  private static final class LongNeighborhoods extends ScriptedLiar {
    private static final int SOURCES_PER_LINK = 7;

    private final Topology graph;

    LongNeighborhoods(Topology graph) {
      this.graph = graph;
    }

    @Override
    void start(Context<Message> liar) {
      // Copies about a source that a confirmed node names get a second budget.
      Copy namesAll = new Copy(liar.id(), 1, graph.nodes().without(liar.id()), IdSet.of());
      liar.neighbors().forEach(neighbor -> send(liar, neighbor, namesAll));
      IdSet longest = invented("g", Decoder.MAX_IDS);
      IdSet other = longest.without(longest.get(1));
      List<NodeId> nodes = nearestFirst(liar.id());
      for (NodeId neighbor : liar.neighbors()) {
        for (int i = 0; i < SOURCES_PER_LINK; i++) {
          NodeId source = nodes.remove(nodes.size() - 1);
          send(liar, neighbor, new Copy(source, 1, longest, IdSet.named("x0")));
          send(liar, neighbor, new Copy(source, 1, other, IdSet.named("x1")));
        }
      }
    }

    private List<NodeId> nearestFirst(NodeId start) {
      List<NodeId> found = new ArrayList<>(List.of(start));
      for (int i = 0; i < found.size(); i++) {
        found.addAll(graph.neighbors(found.get(i)).minus(IdSet.copyOf(found)));
      }
      return found;
    }
  }

  /** Fills the default neighbor-kib with broadcasts that a quiet node will never make. */
  private static final class FutureBroadcasts extends ScriptedLiar {
    @Override
    void start(Context<Message> liar) {
      IdSet strangers = liar.roster().minus(liar.neighbors()).without(liar.id());
      NodeId quiet = strangers.without(NodeId.of(0)).get(0);
      Payload large = junk(Payload.MAX_BYTES, 0);
      for (NodeId neighbor : liar.neighbors()) {
        for (int sequence = 100; sequence < 109; sequence++) {
          send(liar, neighbor, new Copy(quiet, sequence, large, IdSet.of()));
        }
      }
    }
  }

  private static Outcome withLongNeighborhoods(Scenario.Builder scenario) {
    return new LongNeighborhoods(scenario.build().topology()).run(scenario);
  }

  @Test
  void everyNodeDeliversAfterLongFalseNeighborhoods() {
    Scenario.Builder chain =
        Runs.on("chain:cliques=20,d=3")
            .protocol("broadcast")
            .sources(IdSet.named("0"))
            .faulty(IdSet.named("15"))
            .set("blame", "true");
    Figures.assertAllDeliver("fat-views", withLongNeighborhoods(chain));
  }

  @Test
  void everyViewIsCompleteAfterLongFalseNeighborhoods() {
    Outcome outcome =
        withLongNeighborhoods(Runs.on("prism:m=30").protocol("explorer").set("roster", "true"));
    int smallest =
        outcome.correct().stream()
            .mapToInt(node -> outcome.view(node).topology().nodes().size())
            .min()
            .orElseThrow();
    assertThat(Soak.figure("fat-views-explorer nodes in the smallest view", smallest))
        .isEqualTo(60);
    Runs.assertHolds(outcome);
  }

  @Test
  void junkAboutAQuietSourceDoesNotSlowABusyOne() {
    Outcome outcome =
        new FutureBroadcasts()
            .run(
                Runs.on("regular:n=30,d=3")
                    .protocol("broadcast")
                    .sources(IdSet.named("0"))
                    .faulty(IdSet.named("5"))
                    .payloads(Runs.payloads(2000))
                    .scheduler("rounds")
                    .set("roster", "true")
                    .set("blame", "true"));
    assertThat(Soak.figure("clog rounds", outcome.cost().rounds())).isLessThan(160);
    Runs.assertHolds(outcome);
  }
}
