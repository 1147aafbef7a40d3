package io.menger.protocols.broadcast;

import static io.menger.protocols.LoneProcess.copy;
import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.output.Delivery;
import io.menger.api.storage.Log;
import io.menger.api.storage.Storage;
import io.menger.protocols.LoneProcess;
import io.menger.protocols.wire.Digest;
import io.menger.protocols.wire.Gone;
import io.menger.protocols.wire.Message;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** What node p, with neighbours a, b and c, does when room is short. */
class ShortOfRoomTest {
  private static final NodeId S = NodeId.of("s");
  private static final Payload TRUE = large("true");
  private static final Payload FALSE = large("false");

  private static Payload large(String word) {
    return Payload.of(word.repeat(2000));
  }

  private static LoneProcess node() {
    return new LoneProcess("p", 1, "a", "b", "c").roster("p", "a", "b", "c", "s", "t", "u", "v");
  }

  private static LoneProcess cramped() {
    return node().set("slot-kib", 1).start(new BroadcastProtocol());
  }

  private static List<Payload> delivered(LoneProcess p) {
    return p.outputs(Delivery.class).stream().map(Delivery::payload).toList();
  }

  private static void confirm(LoneProcess p, long sequence, Payload payload) {
    p.hear("a", copy("s", sequence, payload)).hear("b", copy("s", sequence, payload)).settle();
  }

  @Test
  void aValueWithNoRoomTravelsAsItsDigestAndIsAskedForOnceThatIsConfirmed() {
    LoneProcess p = cramped().hear("a", copy("s", 1, TRUE, "u")).settle();
    assertThat(p.take("c")).containsExactly(copy("s", 1, Digest.of(TRUE), "a", "u"));

    p.hear("b", copy("s", 1, Digest.of(TRUE), "v")).settle();
    assertThat(p.take("c"))
        .containsExactly(new Message.Repeat(S, 1), copy("s", 1, Digest.of(TRUE)));

    p.hear("c", copy("s", 1, FALSE)).hear("a", copy("s", 1, TRUE, "u"));
    assertThat(delivered(p.hear("b", copy("s", 1, TRUE, "v")))).containsExactly(TRUE);
  }

  /** It is as if a liar had found a false value with the true one's digest. */
  @Test
  void aValueThatMatchesAConfirmedDigestStillNeedsCopiesThatNoKIdsMeet() {
    LoneProcess p = cramped();
    p.hear("a", copy("s", 1, Digest.of(FALSE))).hear("b", copy("s", 1, Digest.of(FALSE)));
    p.hear("c", copy("s", 1, FALSE)).hear("a", copy("s", 1, FALSE, "c")).settle();
    assertThat(delivered(p)).isEmpty();
  }

  @Test
  void aLaterBroadcastWithNoRoomIsAskedForWhenItIsDue() {
    LoneProcess p = cramped().hear("c", copy("s", 2, TRUE)).hear("c", copy("s", 3, TRUE));
    assertThat(p.settle().take("c")).isEmpty();
    confirm(p, 1, Payload.of("first"));
    assertThat(p.take("c")).contains(new Message.Repeat(S, 2), new Message.Repeat(S, 0));
    assertThat(p.take("a")).noneMatch(Message.Repeat.class::isInstance);
  }

  @Test
  void junkAboutASourceThatStandsStillGivesWayToOneThatMoves() {
    LoneProcess p = node().set("neighbor-kib", 64).start(new BroadcastProtocol());
    confirm(p, 1, TRUE);
    IntStream.range(1, 7).forEach(i -> p.hear("c", copy("t", i, FALSE, "u")));
    IntStream.range(3, 8).forEach(i -> p.hear("c", copy("s", i, TRUE)));
    IntStream.range(2, 8).forEach(i -> p.hear("a", copy("s", i, TRUE)));
    assertThat(delivered(p.hear("b", copy("s", 2, TRUE)))).hasSize(7);
  }

  @Test
  void aNeighbourGetsNoMoreRoomByLinkingAgain() {
    LoneProcess p = node().set("neighbor-kib", 64).start(new BroadcastProtocol(true));
    for (int life = 0; life < 20; life++) {
      p.hear("c", copy("s", 200 - life, FALSE)).linkDown("c").linkUp("c");
    }
    assertThat(p.process.gauges().get("kept-bytes")).isBetween(1L, 64L << 10);
  }

  @Test
  void aHigherNoticeIsRelayedOnlyOnceThisNodeIsPastTheLast() {
    LoneProcess p = node().start(new BroadcastProtocol());
    LongStream.rangeClosed(1, 50).forEach(i -> p.hear("a", new Message.Missing(S, i)).settle());
    assertThat(p.take("c")).containsExactly(Gone.upTo(S, 1, IdSet.named("a")));
    confirm(p, 1, TRUE);
    assertThat(p.take("c")).contains(Gone.upTo(S, 50, IdSet.named("a")));
  }

  @Test
  void oneWordOfASourceMakesOnlyAFewSkipsInATurnAndTheRestLater() {
    LoneProcess p = node().start(new BroadcastProtocol());
    IntStream.rangeClosed(1, 100).forEach(i -> p.hear("a", copy("a", 2L * i, Payload.of("x"))));
    assertThat(delivered(p.hear("a", new Message.Missing(NodeId.of("a"), 200)))).hasSize(16);
    assertThat(delivered(p.settle())).hasSize(100);
  }

  @Test
  void whatACongestedLinkCannotTakeFollowsOnceItHasRoom() {
    LoneProcess p = node().start(new BroadcastProtocol()).congest("c", true);
    confirm(p, 1, TRUE);
    p.hear("a", copy("t", 1, FALSE, "u")).settle();
    assertThat(p.take("c")).noneMatch(Message.Copy.class::isInstance);
    assertThat(p.congest("c", false).settle().take("c"))
        .containsExactly(copy("s", 1, TRUE), copy("t", 1, FALSE, "a", "u"));
  }

  @Test
  void aLogThatACrashLeftWithoutItsNameStillTellsTheNeighboursWhatIsGone() {
    Storage logs = Storage.inMemory();
    logs.deliveries(S).skipTo(21);
    Storage nameless =
        new Storage() {
          @Override
          public Log log(String name) {
            return logs.log(name);
          }

          @Override
          public List<String> names() {
            return List.of();
          }
        };
    LoneProcess p = node().storedIn(nameless).start(new BroadcastProtocol());
    assertThat(p.hear("a", new Message.Ack(S, 21)).settle().take("c"))
        .contains(new Message.Missing(S, 21));
  }
}
