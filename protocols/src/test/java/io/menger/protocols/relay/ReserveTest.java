package io.menger.protocols.relay;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.Channel;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.SeededRandom;
import io.menger.api.Settings;
import io.menger.protocols.LoneProcess;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.Message.Copy;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One slot with next to no shared room, under random copies. */
class ReserveTest {
  private static final NodeId SOURCE = NodeId.of("s");
  private static final List<NodeId> IDS = IntStream.range(0, 9).mapToObj(NodeId::of).toList();

  /** Knows every id. */
  private record Owner(List<Slot> slots) implements SlotOwner {
    @Override
    public NodeId member(NodeId id) {
      return id;
    }

    @Override
    public void discard(List<Slot> emptied) {}

    @Override
    public void lost(Slot slot, Link sender) {
      throw new AssertionError("a member's copy was lost");
    }

    @Override
    public void askAgain(Slot slot) {}
  }

  /** Every copy has a value of its own, so nothing confirms or shrinks. */
  @ParameterizedTest
  @CsvSource({"1, 1, 1", "1, 1, 40", "2, 4, 1", "2, 4, 40"})
  void whateverIdsLieTheBestCopyThatAvoidsThemStaysAndFewOthersDo(int k, int width, int versions) {
    for (int seed = 0; seed < 12; seed++) {
      SeededRandom random = new SeededRandom(seed);
      LoneProcess node = new LoneProcess("p", k, "0", "1", "2").set("max-copies", 1);
      node.set("neighbor-kib", seed % 2 == 0 ? 1 : 8192);
      Owner owner = new Owner(new ArrayList<>());
      Relay relay = new Relay(node, Caps.of(node.settings()), owner, Witness.NONE);
      node.channels().forEach(relay::linkUp);
      Slot slot = new Slot(SOURCE, relay.rule(Rule.Kind.VERSIONS, k));
      owner.slots().add(slot);
      List<Copy> heard = new ArrayList<>();
      for (int i = 0; i < 300; i++) {
        Channel<Message> link = random.pick(node.channels());
        // Sets get smaller, so that later copies make earlier ones needless.
        IdSet relays = IdSet.copyOf(random.shuffled(IDS).subList(0, 5 - i / 100)).with(link.peer());
        Copy copy = new Copy(SOURCE, 1 + random.nextInt(versions), Payload.of("" + i), relays);
        heard.add(copy);
        assertThat(relay.receive(slot, link, copy)).isFalse();
        relay.makeRoom(link);
        assertThat(slot.count).isLessThanOrEqualTo(3 + 2 * (int) Reach.mostSets(6, width));
      }
      for (int draw = 0; draw < 60; draw++) {
        IdSet liars = IdSet.copyOf(random.shuffled(IDS).subList(0, width));
        assertThat(bestAvoiding(liars, slot.copies())).isEqualTo(bestAvoiding(liars, heard));
      }
    }
  }

  private static long bestAvoiding(IdSet ids, List<Copy> copies) {
    return copies.stream()
        .filter(copy -> !copy.relays().meets(ids))
        .mapToLong(copy -> 100 * copy.number() - copy.relays().size())
        .max()
        .orElse(0);
  }

  @Test
  void theReachIsAsTheManualSays() {
    Caps caps = Caps.of(Settings.none());
    assertThat(IntStream.rangeClosed(0, 10).map(k -> Reach.of(2 * k, caps)))
        .containsExactly(256, 256, 15, 8, 4, 3, 2, 2, 2, 2, 1);
    Caps raised = Caps.of(Settings.none().with("reserved-copies", "65536"));
    assertThat(IntStream.rangeClosed(2, 5).map(k -> Reach.of(2 * k, raised)))
        .containsExactly(32, 12, 6, 4);
  }
}
