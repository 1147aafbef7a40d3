package io.menger.protocols.limits;

import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Outcome;
import io.menger.protocols.Runs;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.Message.Copy;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Large false values that fill a slot between correct nodes must not cost the true copy. */
class FullSlotTest {
  private static final NodeId SOURCE = NodeId.of(1);

  /** Four of these fill the default slot-kib, once their sets have grown by two ids. */
  private static final int VALUE_BYTES = Payload.MAX_BYTES - 640;

  /** The hub of a wheel, which cuts the rim on both sides of the source. */
  private static final class Hub extends ScriptedLiar {
    private final long sequence;
    private final boolean saysGone;

    Hub(long sequence, boolean saysGone) {
      this.sequence = sequence;
      this.saysGone = saysGone;
    }

    @Override
    void start(Context<Message> liar) {
      int tag = 0;
      for (NodeId victim : IdSet.named("7", "13")) {
        for (String set : List.of("x", "a b", "a c", "b c")) {
          IdSet relays = IdSet.named(set.split(" ", -1));
          send(liar, victim, new Copy(SOURCE, sequence, junk(VALUE_BYTES, tag++), relays));
        }
        if (saysGone) {
          send(liar, victim, new Message.Missing(SOURCE, sequence));
        }
      }
    }
  }

  private static Scenario.Builder wheel(int broadcasts) {
    return Runs.on("wheel:n=20,d=3")
        .protocol("broadcast")
        .sources(IdSet.of(SOURCE))
        .faulty(IdSet.named("0"))
        .payloads(Runs.payloads(broadcasts));
  }

  @Test
  void everyNodeDeliversABroadcastWhoseSlotWasFilledInAdvance() {
    Figures.assertAllDeliver("fat-slot", new Hub(100, false).run(wheel(100)));
  }

  @Test
  void aFalseNoticeAndOneSmallLogExcuseNoStall() {
    Outcome outcome =
        new Hub(1, true)
            .in(wheel(5).set("retain@10", "1"))
            .agenda(new SlowSender(SOURCE))
            .build()
            .run();
    Figures.assertAllDeliver("excused", outcome);
  }
}
