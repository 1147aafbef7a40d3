package io.menger.protocols.limits;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Simulation;
import io.menger.protocols.Runs;
import io.menger.protocols.Soak;
import io.menger.protocols.wire.Digests;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.Message.Copy;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Under bulk many batches can begin at the next number, and they must not each get free room. */
class DueSlotsTest {
  private static final NodeId VICTIM = NodeId.of(0);
  private static final long MOST_KEPT_BYTES = 80_000_000;
  private static final int STEPS_PER_LOOK = 1000;

  /** Claims a first batch of each length for each source, with three digests and large sets. */
  private static final class Batches extends ScriptedLiar {
    private final int longest;
    private final String padding;

    Batches(int longest, int paddingBytes) {
      this.longest = longest;
      this.padding = "z".repeat(paddingBytes);
    }

    @Override
    void start(Context<Message> liar) {
      List<IdSet> sets = IntStream.range(0, 3).mapToObj(this::paddedIds).toList();
      for (NodeId source : liar.neighbors().without(VICTIM)) {
        for (int length = 1; length <= longest; length++) {
          for (int i = 0; i < sets.size(); i++) {
            send(liar, VICTIM, new Copy(source, length, seal(length, i), sets.get(i)));
          }
        }
      }
    }

    /** The padding comes last, since names that differ early compare faster. */
    private IdSet paddedIds(int set) {
      return IdSet.copyOf(
          invented(set + ".", 250).stream().map(id -> NodeId.of(id + padding)).toList());
    }

    private static Payload seal(int length, int digest) {
      ByteBuffer seal = ByteBuffer.allocate(3 + Digests.BYTES);
      return Payload.of(seal.putShort((short) length).put((byte) 1).putInt(digest).array());
    }
  }

  private static void assertMemoryIsBounded(String name, Batches liar) {
    Scenario.Builder scenario =
        Runs.on("complete:n=10")
            .protocol("bulk")
            .sources(IdSet.named("1"))
            .faulty(IdSet.named("3"))
            .set("roster", "true")
            .set("blame", "true");
    Simulation<Message> simulation = liar.in(scenario).build();
    long most = 0;
    // Junk may be forgotten by the end, so the test also looks during the run.
    for (boolean more = true; more && most <= MOST_KEPT_BYTES; ) {
      more = simulation.advance(STEPS_PER_LOOK);
      Outcome now = simulation.outcome();
      for (NodeId node : now.correct()) {
        most = Math.max(most, now.gauges(node).getOrDefault("kept-bytes", 0L));
      }
    }
    assertThat(Soak.figure(name + " most kept bytes", most)).isLessThanOrEqualTo(MOST_KEPT_BYTES);
    Runs.assertHolds(simulation.outcome());
  }

  /** Longer ids make the same weight with far fewer copies. */
  @Test
  void noNodeKeepsEightyMegabytesOfAFewHeavyBatches() {
    assertMemoryIsBounded("due-slots small", new Batches(14, 1000));
  }

  @Tag("soak")
  @Test
  void noNodeKeepsEightyMegabytesOfBatchesOfEveryLength() {
    assertMemoryIsBounded("due-slots", new Batches(Message.Body.MAX_PAYLOADS, 1));
  }
}
