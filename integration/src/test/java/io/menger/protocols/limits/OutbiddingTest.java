package io.menger.protocols.limits;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.core.scenario.Change;
import io.menger.core.simulation.Outcome;
import io.menger.protocols.Runs;
import io.menger.protocols.Soak;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.Message.Copy;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A liar that always has a smaller, newer copy due must not keep a true copy waiting. */
class OutbiddingTest {
  private static final NodeId SOURCE = NodeId.of(1);
  private static final NodeId WATCHED = NodeId.of(10);
  private static final int MOST_TURNS = 1000;

  /** The hub of a wheel, which floods the rim on both sides of the watched node. */
  private static final class Hub extends ScriptedLiar {
    private final int floodTurns;

    private int turns;
    private int confirmedAfter = Integer.MAX_VALUE;

    Hub(int floodTurns) {
      this.floodTurns = floodTurns;
    }

    @Override
    boolean turn(Context<Message> liar) {
      if (turns == floodTurns) {
        return false;
      }
      turns++;
      for (NodeId victim : IdSet.named("7", "13")) {
        IdSet relays = IdSet.named("x" + turns % 3);
        send(liar, victim, new Copy(SOURCE, (1L << 50) + turns, IdSet.named("j" + victim), relays));
      }
      return true;
    }

    @Override
    public void overhear(NodeId from, NodeId to, Message message) {
      if (from.equals(WATCHED)
          && message instanceof Copy copy
          && copy.source().equals(SOURCE)
          && copy.relays().isEmpty()) {
        confirmedAfter = Math.min(confirmedAfter, turns);
      }
    }
  }

  @Test
  void aNodeConfirmsDuringAShortFlood() {
    assertConfirmsEarly("hog small", MOST_TURNS + 500);
  }

  @Tag("soak")
  @Test
  void aNodeConfirmsDuringALongFlood() {
    assertConfirmsEarly("hog", 30_000);
  }

  private static void assertConfirmsEarly(String name, int floodTurns) {
    // A change after everything else only selects the form with versions, which real nodes run.
    Change last = new Change.LinkUp(40_000_000, Runs.edge("3-5"));
    Hub hub = new Hub(floodTurns);
    Outcome outcome =
        hub.run(
            Runs.on("wheel:n=20,d=3")
                .protocol("explorer")
                .faulty(IdSet.named("0"))
                .scheduler("rounds")
                .changes(List.of(last))
                .set("blame", "true"));
    assertThat(Soak.figure(name + " turns until confirmed", hub.confirmedAfter))
        .isLessThan(MOST_TURNS);
    Runs.assertHolds(outcome);
  }
}
