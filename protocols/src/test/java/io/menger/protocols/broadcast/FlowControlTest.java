package io.menger.protocols.broadcast;

import static io.menger.protocols.LoneProcess.copy;
import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Restart;
import io.menger.api.output.Acknowledgement;
import io.menger.api.output.Delivery;
import io.menger.api.output.Gap;
import io.menger.api.output.Lag;
import io.menger.protocols.LoneProcess;
import io.menger.protocols.wire.Gone;
import io.menger.protocols.wire.Message;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Windows, retention and restarts, at node p with neighbours a, b and c. */
class FlowControlTest {
  private static final NodeId P = NodeId.of("p");
  private static final NodeId S = NodeId.of("s");

  private static Payload payload(long sequence) {
    return Payload.of("message " + sequence);
  }

  private static LoneProcess node() {
    return new LoneProcess("p", 1, "a", "b", "c").set("window", 4);
  }

  private static void confirm(LoneProcess p, long sequence) {
    for (String neighbor : List.of("a", "b")) {
      p.hear(neighbor, copy("s", sequence, payload(sequence)))
          .hear(neighbor, new Message.Ack(S, sequence));
    }
    p.settle();
  }

  private static List<Long> numbers(List<Message> messages) {
    return messages.stream()
        .filter(Message.Copy.class::isInstance)
        .map(message -> ((Message.Copy) message).number())
        .toList();
  }

  private static List<Long> delivered(LoneProcess p) {
    return p.outputs(Delivery.class).stream().map(Delivery::sequence).toList();
  }

  @Test
  void aSourcePushesBackUntilAllButKNeighboursAcknowledge() {
    LoneProcess p = node().start(new BroadcastProtocol());
    assertThat(LongStream.rangeClosed(1, 9).filter(i -> p.process.submit(payload(i)))).hasSize(4);
    p.hear("a", new Message.Ack(P, Long.MAX_VALUE)).settle();
    assertThat(p.process.submit(payload(5))).isFalse();
    p.hear("b", new Message.Ack(P, 1)).settle();
    assertThat(p.process.submit(payload(5))).isTrue();
    assertThat(p.outputs(Acknowledgement.class)).containsExactly(new Acknowledgement(1, 0));
  }

  @Test
  void deliveriesWaitForTheirTurnAndWhatLiesBeyondTheWindowIsIgnored() {
    LoneProcess p = node().start(new BroadcastProtocol());
    LongStream.of(5, 3, 2).forEach(i -> confirm(p, i));
    assertThat(delivered(p)).isEmpty();
    LongStream.of(1, 1, 4).forEach(i -> confirm(p, i));
    assertThat(delivered(p)).containsExactly(1L, 2L, 3L, 4L);
  }

  @Test
  void aLaggingNeighbourIsSentOnlyItsWindowAndTheRestAsItAcknowledges() {
    LoneProcess p = node().start(new BroadcastProtocol());
    LongStream.rangeClosed(1, 20).forEach(i -> confirm(p, i));
    assertThat(numbers(p.take("c"))).containsExactly(1L, 2L, 3L, 4L);
    assertThat(numbers(p.hear("c", new Message.Ack(S, 3)).settle().take("c")))
        .containsExactly(5L, 6L, 7L);
  }

  @Test
  void acknowledgementsStayWithinAWindowOfTheNeighboursSoThatBackPressureSpreads() {
    LoneProcess p = node().start(new BroadcastProtocol());
    LongStream.rangeClosed(1, 7)
        .forEach(
            i ->
                p.hear("a", copy("s", i, payload(i))).hear("b", copy("s", i, payload(i))).settle());
    assertThat(p.take("a")).last().isEqualTo(new Message.Ack(S, 4));
  }

  @Test
  void pastTheRetentionBoundBothSidesAreTold() {
    LoneProcess p = node().set("retain", 8).start(new BroadcastProtocol());
    LongStream.rangeClosed(1, 30).forEach(i -> confirm(p, i));
    assertThat(p.outputs(Gap.class))
        .containsExactly(new Gap(Gap.Kind.NEIGHBOR_BEHIND, NodeId.of("c"), S, 5, 5));
    assertThat(p.forgetSent().hear("c", new Message.Ack(S, 4)).take("c"))
        .containsExactly(new Message.Missing(S, 22));
  }

  @Test
  void oneNeighboursWordOfAGapIsReportedButItTakesMoreThanKToSkip() {
    LoneProcess p =
        node().start(new BroadcastProtocol()).hear("a", new Message.Missing(S, Long.MAX_VALUE));
    confirm(p, 1);
    confirm(p, 3);
    p.hear("b", new Message.Missing(S, 9));
    confirm(p, 10);
    assertThat(delivered(p)).containsExactly(1L, 3L, 10L);
    assertThat(p.outputs(Gap.class))
        .filteredOn(gap -> gap.kind() == Gap.Kind.SKIPPED)
        .map(gap -> gap.first() + "-" + gap.last())
        .containsExactly("2-2", "4-9");
  }

  @Test
  void aNoticeIsRelayedWithItsSetAndCountsOnceNoKIdsMeetAll() {
    LoneProcess p =
        node().start(new BroadcastProtocol()).hear("a", new Message.Missing(S, 9)).settle();
    assertThat(p.take("b")).containsExactly(Gone.upTo(S, 9, IdSet.named("a")));
    p.hear("b", Gone.upTo(S, 20, IdSet.named("a"))).settle();
    assertThat(p.outputs(Gap.class)).noneMatch(gap -> gap.kind() == Gap.Kind.SKIPPED);
    assertThat(p.process.lags()).isEmpty();
    p.hear("c", Gone.upTo(S, 7, IdSet.named("x"))).settle();
    assertThat(p.outputs(Gap.class)).contains(new Gap(Gap.Kind.SKIPPED, NodeId.of("c"), S, 1, 7));
  }

  @Test
  void aNeighbourOfTheSourceSkipsOnlyOnTheSourcesWord() {
    LoneProcess p = new LoneProcess("p", 1, "a", "b", "s").start(new BroadcastProtocol());
    p.hear("a", new Message.Missing(S, 9)).hear("b", new Message.Missing(S, 9));
    assertThat(p.process.lags()).containsExactly(new Lag(S, 0, 9, IdSet.of(S), 9));
    p.hear("s", copy("s", 1, payload(1))).hear("s", new Message.Missing(S, 3));
    assertThat(delivered(p)).containsExactly(1L);
    assertThat(p.outputs(Gap.class))
        .filteredOn(gap -> gap.kind() == Gap.Kind.SKIPPED)
        .containsExactly(new Gap(Gap.Kind.SKIPPED, S, S, 2, 3));
  }

  @Test
  void aSourceThatFloodsPushesOutOnlyItsOwnBroadcasts() {
    LoneProcess p =
        node()
            .set("log-mib", 1)
            .set("window", 256)
            .start(new BroadcastProtocol(true))
            .linkDown("c");
    confirm(p, 1);
    LongStream.rangeClosed(1, 40)
        .forEach(i -> p.hear("a", copy("a", i, Payload.of(new byte[100_000]))).settle());
    // A log in memory drops single entries where one on disk drops files.
    assertThat(p.process.gauges().get("log-bytes")).isBetween(1L << 20, (1L << 20) + 100_256);
    assertThat(p.linkUp("c").forgetSent().hear("c", new Message.Synced(4)).take("c"))
        .containsExactly(new Message.Missing(NodeId.of("a"), 29), copy("s", 1, payload(1)));
  }

  @Test
  void aCopyDroppedForLackOfRoomIsAskedForWhenItIsDue() {
    LoneProcess p = node().set("neighbor-kib", 1).start(new BroadcastProtocol());
    confirm(p, 1);
    p.hear("a", copy("s", 5, Payload.of(new byte[2000]), "f"))
        .hear("a", copy("s", 3, payload(3)))
        .forgetSent();
    confirm(p, 2);
    assertThat(p.take("a")).contains(new Message.Repeat(S, 3));
    confirm(p, 3);
    assertThat(delivered(p)).containsExactly(1L, 2L, 3L);
  }

  @Test
  void aLinkThatComesBackResumesFromTheNeighboursPosition() {
    LoneProcess p = node().start(new BroadcastProtocol(true)).linkDown("c");
    LongStream.rangeClosed(1, 4).forEach(i -> confirm(p, i));
    assertThat(p.linkUp("c").settle().take("c"))
        .containsExactly(new Message.Ack(S, 4), new Message.Synced(4));
    p.hear("c", new Message.Ack(S, 2)).hear("c", new Message.Synced(4)).settle();
    assertThat(numbers(p.take("c"))).containsExactly(3L, 4L);
  }

  @Test
  void aRestartedNodeReusesNoNumberAndDeliversNothingTwice() {
    LoneProcess p =
        node()
            .restarted(new Restart(1, 6, Map.of(P, 7L, S, 2L)))
            .start(new BroadcastProtocol(true));
    Stream.of("a", "b", "c").forEach(neighbor -> p.hear(neighbor, new Message.Ack(P, 6)));
    p.process.submit(payload(7));
    p.process.submit(payload(8));
    assertThat(numbers(p.settle().take("a"))).containsExactly(7L, 8L);
    LongStream.of(2, 3).forEach(i -> confirm(p, i));
    assertThat(p.outputs(Delivery.class))
        .containsExactly(new Delivery(P, 8, payload(8)), new Delivery(S, 3, payload(3)));
  }

  @Test
  void tooManyStrangersStartDiscoveryAndAreForgotten() {
    LoneProcess p = node().start(new BroadcastProtocol());
    IntStream.range(0, 1000).forEach(i -> p.hear("a", copy("junk" + i, 1, payload(1))));
    assertThat(p.settle().take("b")).containsExactly(copy("p", 1, IdSet.named("a", "b", "c")));
    assertThat(p.process.gauges()).containsEntry("kept-copies", 0L);
  }
}
