package io.menger.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.menger.api.Context;
import io.menger.api.NodeId;
import io.menger.api.Participant;
import io.menger.api.Payload;
import io.menger.api.SimpleProtocol;
import io.menger.api.Timing;
import io.menger.api.output.Delivery;
import io.menger.api.output.Gap;
import io.menger.api.property.BroadcastProperties;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class PluginModelsTest {
  private record Note(long number, Payload text) {}

  /** Passes each payload on, after a timer if it has timers. */
  private static final class Telling extends SimpleProtocol<Note> {
    Telling(Timing timing, Optional<String> base) {
      super("telling", "Tells.", Note.class, node -> new Teller(node, timing.hasTimers()));
      assumes(timing);
      base.ifPresent(this::stacksOn);
      broadcasts(BroadcastProperties.delivery());
    }
  }

  private static final class Teller extends Participant<Note> {
    private final boolean waits;
    private long sent;

    Teller(Context<Note> node, boolean waits) {
      super(node);
      this.waits = waits;
    }

    @Override
    public boolean submit(Payload text) {
      Note note = new Note(++sent, text);
      if (waits) {
        node.after(2, () -> sendToAll(note));
      } else {
        sendToAll(note);
      }
      return true;
    }

    @Override
    protected void on(NodeId from, Note note) {
      node.output(new Delivery(from, note.number(), note.text()));
    }
  }

  @Test
  @Timeout(60)
  void timersRunByTheClockOnARealNode() throws InterruptedException {
    try (TestNetwork network = new TestNetwork(TestNetwork.K4)) {
      Telling timed = new Telling(Timing.PARTIALLY_SYNCHRONOUS, Optional.empty());
      TestNetwork.letters("abcd")
          .forEach(id -> network.start(network.builder(id).protocol(timed).set("tick-ms", "1")));

      network.send("a", 1, 1).join();

      network.expectAt("abcd", "a", 1, 1);
    }
  }

  @Test
  @Timeout(60)
  void aStackedPluginReachesNodesThatAreNoNeighbours() throws InterruptedException {
    try (TestNetwork network = new TestNetwork(TestNetwork.PRISM)) {
      Telling stacked = new Telling(Timing.ASYNCHRONOUS, Optional.of("broadcast"));
      for (String id : TestNetwork.letters("abcdef")) {
        network.start(network.builder(id).protocol(stacked).roster("a", "b", "c", "d", "e", "f"));
      }

      network.send("a", 1, 3).join();

      network.expectAt("abcdef", "a", 1, 3);
    }
  }

  @Test
  @Timeout(60)
  void aStackedPluginIsToldWhatItsBaseSkipped() throws InterruptedException {
    try (TestNetwork network = new TestNetwork(TestNetwork.K4)) {
      Telling stacked = new Telling(Timing.ASYNCHRONOUS, Optional.of("broadcast"));
      network.set("abcd", "retain", 4).set("abcd", "keep", 4).set("abcd", "window", 2);
      BlockingQueue<Gap> skips = new LinkedBlockingQueue<>();
      network.listen(
          "d",
          new Heard() {
            @Override
            public void onGap(Gap gap) {
              if (gap.kind() == Gap.Kind.SKIPPED_BY_BASE) {
                skips.add(gap);
              }
            }
          });
      for (String id : TestNetwork.letters("abcd")) {
        if (id.equals("d")) {
          for (int i = 1; i <= 20; i++) {
            network.send("a", i, i).join();
            network.expectAt("abc", "a", i, i);
          }
        }
        network.start(network.builder(id).protocol(stacked).roster("a", "b", "c", "d"));
      }
      Gap skip = skips.take();
      assertThat(skip.source()).isEqualTo(NodeId.of("a"));
      assertThat(skip.first()).isOne();
    }
  }

  @Test
  void aSynchronousProtocolIsRefused() {
    Telling inRounds = new Telling(Timing.SYNCHRONOUS, Optional.empty());

    assertThatThrownBy(() -> Node.builder("a", PayloadCodec.text()).protocol(inRounds))
        .hasMessageContaining("share no rounds");
  }
}
