package io.menger.protocols.limits;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.core.simulation.Outcome;
import io.menger.protocols.Runs;
import io.menger.protocols.Soak;
import io.menger.protocols.wire.Message;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each false notice that says a little more than the last must not flood the network anew. */
class RisingNoticesTest {
  private static final NodeId SOURCE = NodeId.of(0);
  private static final long MOST_MESSAGES = 30_000;

  /** Sends a hundred rising notices, each once the network has fallen quiet. */
  private static final class Crier extends ScriptedLiar {
    private static final int NOTICES = 100;
    private static final int QUIET_TURNS = 30;

    private final long first;
    private int sent;
    private int quietTurns;

    Crier(long first) {
      this.first = first;
    }

    @Override
    boolean turn(Context<Message> liar) {
      if (++quietTurns > QUIET_TURNS && sent < NOTICES) {
        quietTurns = 0;
        NodeId victim = liar.channels().get(liar.channels().size() - 1).peer();
        send(liar, victim, new Message.Missing(SOURCE, first + sent++));
      }
      return sent < NOTICES;
    }

    @Override
    public void overhear(NodeId from, NodeId to, Message message) {
      quietTurns = 0;
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 1000})
  void aHundredNoticesCostFewMessages(long first) {
    Outcome outcome =
        new Crier(first)
            .run(
                Runs.on("regular:n=100,d=5")
                    .protocol("broadcast")
                    .k(2)
                    .sources(IdSet.of(SOURCE))
                    .faulty(IdSet.named("50"))
                    .scheduler("rounds")
                    .set("blame", "true")
                    .maxSteps(50_000_000));
    assertThat(Soak.figure("rising-gone from " + first + " messages", outcome.cost().messages()))
        .isLessThan(MOST_MESSAGES);
    Runs.assertHolds(outcome);
  }
}
