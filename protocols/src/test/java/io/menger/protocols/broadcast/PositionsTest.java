package io.menger.protocols.broadcast;

import static io.menger.protocols.LoneProcess.copy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.SeededRandom;
import io.menger.api.output.Acknowledgement;
import io.menger.protocols.LoneProcess;
import io.menger.protocols.wire.Gone;
import io.menger.protocols.wire.Message;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** The order of source s's positions, at node p with neighbours a, b and c. */
class PositionsTest {
  private static final NodeId S = NodeId.of("s");
  private static final List<String> NEIGHBORS = List.of("a", "b", "c");

  private final LoneProcess p = new LoneProcess("p", 1, "a", "b", "c").set("window", 4);
  private final List<FeedAccess> feeds = new ArrayList<>();

  private void startAndDeliver(int broadcasts) {
    p.start(
        new BroadcastProtocol() {
          @Override
          protected Batching.Factory batchings(Context<Message> context) {
            return feed -> {
              feeds.add(feed);
              return new Unbatched(feed);
            };
          }
        });
    for (int i = 1; i <= broadcasts; i++) {
      p.hear("a", copy("s", i, Payload.of("x"))).hear("b", copy("s", i, Payload.of("x"))).settle();
    }
  }

  private FeedAccess feed() {
    return feeds.stream().filter(feed -> feed.source().equals(S)).findFirst().orElseThrow();
  }

  private Positions positions() throws ReflectiveOperationException {
    Field field = FeedAccess.class.getDeclaredField("positions");
    field.setAccessible(true);
    return (Positions) field.get(feed());
  }

  @Test
  void theNextStepFailsAfterAnyPositionIsPutOutOfOrder() throws ReflectiveOperationException {
    Map<String, Consumer<Broken>> breaks =
        Map.of(
            "acknowledged, last = [4, 3]", at -> at.own().acknowledged = 4,
            "reported.accepted, last = [4, 3]", at -> at.own().reported = new Acknowledgement(4, 0),
            "reported.released, last = [4, 3]", at -> at.own().reported = new Acknowledgement(0, 4),
            "n.opened, n's window = [0, 5, 4]", at -> at.c().opened = 5,
            "n.opened, n's window = [5, 4, 9]", at -> at.c().acknowledged = 5,
            "n.repeatedUpTo, n's window = [5, 4]", at -> at.c().repeatedUpTo = 5,
            "n.told, acknowledged = [4, 3]", at -> at.c().told = 4,
            "n.toldMissing, released = [1, 0]", at -> at.c().toldMissing = 1);
    for (Map.Entry<String, Consumer<Broken>> broken : breaks.entrySet()) {
      PositionsTest node = new PositionsTest();
      node.startAndDeliver(3);
      Positions positions = node.positions();
      broken
          .getValue()
          .accept(new Broken(positions, positions.progress(node.feed().links().get(2))));

      assertThatThrownBy(() -> node.p.hear("a", new Message.Ack(S, 1)))
          .isInstanceOf(AssertionError.class)
          .hasMessageStartingWith("out of order for source s")
          .hasMessageEndingWith(broken.getKey());
      assertThatThrownBy(node.p::settle).isInstanceOf(AssertionError.class);
    }
  }

  private record Broken(Positions own, NeighborProgress c) {}

  @Test
  void releasedMayPassAcknowledgedUntilTheNextTurn() throws ReflectiveOperationException {
    p.set("retain", 1);
    startAndDeliver(8);
    assertThat(positions().acknowledged).isEqualTo(6);
    assertThat(feed().released()).isEqualTo(7);

    p.hear("a", new Message.Ack(S, 1)).settle();
    assertThat(positions().acknowledged).isEqualTo(7);
  }

  @Test
  void noNumbersThatNeighboursSendBreakTheOrder() throws ReflectiveOperationException {
    for (int seed = 0; seed < 300; seed++) {
      SeededRandom random = new SeededRandom(seed);
      PositionsTest node = new PositionsTest();
      node.p.set("retain", 1 + random.nextInt(8));
      node.p.set("when-full", random.pick(List.of("drop", "wait")));
      node.startAndDeliver(1);
      for (int step = 0; step < 200; step++) {
        node.takeAnyStep(random);
      }
      assertThat(node.positions().areInOrder()).isTrue();
    }
  }

  private void takeAnyStep(SeededRandom random) {
    String from = random.pick(NEIGHBORS);
    NodeId source = random.pick(List.of(S, S, p.id(), NodeId.of(from)));
    long number =
        random.nextInt(40) == 0
            ? random.pick(List.of(Long.MIN_VALUE, -1L, 0L, Long.MAX_VALUE))
            : feed().last() - 2 + random.nextInt(6);
    switch (random.nextInt(12)) {
      case 0 -> p.hear(from, new Message.Ack(source, number));
      case 1 -> p.hear(from, new Message.Missing(source, number));
      case 2 -> p.hear(from, Gone.upTo(source, number, IdSet.named("x")));
      case 3 -> p.hear(from, new Message.Repeat(source, random.nextBoolean() ? number : 0));
      case 4 -> p.hear(from, new Message.Synced(random.pick(List.of(-1, 0, 1, 4, 1 << 16))));
      case 5 -> p.linkDown(from).linkUp(from);
      case 6 -> p.congest(from, random.nextBoolean());
      case 7 -> p.process.submit(Payload.of("own"));
      case 8 -> p.settle();
      default -> p.hear(from, copy(source.name(), number, Payload.of(new byte[5000])));
    }
  }
}
