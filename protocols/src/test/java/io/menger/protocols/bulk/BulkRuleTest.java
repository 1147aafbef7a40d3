package io.menger.protocols.bulk;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.SeededRandom;
import io.menger.api.output.Blame;
import io.menger.api.output.Delivery;
import io.menger.api.output.Gap;
import io.menger.protocols.LoneProcess;
import io.menger.protocols.wire.Digests;
import io.menger.protocols.wire.Message;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** One node, x, whose neighbours a test plays. The source s is none of them unless it says so. */
class BulkRuleTest {
  private static final NodeId S = NodeId.of("s");

  private static List<Payload> batch(int first, int last) {
    return IntStream.rangeClosed(first, last)
        .mapToObj(i -> Payload.of(("m" + i).repeat(100)))
        .toList();
  }

  private static Message digest(int first, int last) {
    return new Message.Copy(S, last, Seal.of(batch(first, last)), IdSet.of());
  }

  private static Message body(int first, int last) {
    return new Message.Body(S, last, batch(first, last));
  }

  private static LoneProcess node() {
    return new LoneProcess("x", 1, "a", "b", "c").set("body-wait", 4).set("blame", true);
  }

  private static LoneProcess confirm(LoneProcess x, int first, int last) {
    return x.hear("a", digest(first, last)).hear("b", digest(first, last));
  }

  /** Returns a node that has asked a for the first batch, which a, b and c all have. */
  private static LoneProcess askingA(LoneProcess x, int last) {
    confirm(x.start(new BulkProtocol()), 1, last);
    List.of("a", "b", "c").forEach(neighbor -> x.hear(neighbor, new Message.Ack(S, 1000)));
    assertThat(sent(x.settle(), "a", Message.Want.class))
        .containsExactly(new Message.Want(S, 1, true));
    return x;
  }

  private static <T> List<T> sent(LoneProcess x, String neighbor, Class<T> kind) {
    return x.take(neighbor).stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  private static List<Payload> delivered(LoneProcess x) {
    return x.outputs(Delivery.class).stream().map(Delivery::payload).toList();
  }

  @Test
  void aBodyIsDeliveredOnlyOnceItsDigestIsConfirmed() {
    LoneProcess x =
        askingA(node(), 3)
            .hear("a", body(1, 3))
            .hear("a", body(4, 5))
            .hear("a", digest(4, 5))
            .settle();
    assertThat(delivered(x)).isEqualTo(batch(1, 3));
    assertThat(delivered(x.hear("c", digest(4, 5)))).isEqualTo(batch(1, 5));
    assertThat(sent(x.settle(), "b", Message.Want.class)).isEmpty();
  }

  @Test
  void aWrongBodyIsEvidenceAndAnotherNeighbourIsAskedAtOnce() {
    LoneProcess x = askingA(node(), 3).hear("a", new Message.Body(S, 3, batch(2, 4))).settle();
    assertThat(delivered(x)).isEmpty();
    assertThat(x.outputs(Blame.class))
        .extracting(Blame::nodes)
        .containsExactly(IdSet.named("a", "s"));
    assertThat(sent(x, "b", Message.Want.class)).containsExactly(new Message.Want(S, 1, true));
    assertThat(delivered(x.hear("b", body(1, 3)))).isEqualTo(batch(1, 3));
  }

  @Test
  void everyNeighbourThatHasABodyIsAskedOnceAndThenTheNodeRests() {
    LoneProcess x = askingA(node(), 1).waitFor(3);
    assertThat(sent(x, "b", Message.Want.class)).isEmpty();
    x.waitFor(20);
    assertThat(sent(x, "b", Message.Want.class))
        .containsExactly(new Message.Want(S, 1, true), new Message.Want(S, 0, false));
    assertThat(sent(x, "c", Message.Want.class)).containsExactly(new Message.Want(S, 1, true));
    assertThat(x.reminders).isEmpty();
    assertThat(delivered(x.hear("a", body(1, 1)))).as("a late answer still counts").hasSize(1);
  }

  @Test
  void aSupplierThatIsAlwaysJustInTimeIsReplaced() {
    LoneProcess x = askingA(node(), 1).waitFor(3).hear("a", body(1, 1));
    confirm(x, 2, 2).settle().waitFor(1);
    assertThat(sent(x, "b", Message.Want.class)).containsExactly(new Message.Want(S, 2, true));
  }

  @Test
  void bodiesPastTheCapAreDroppedAndAskedForAgain() {
    LoneProcess x = askingA(node().set("body-kib", 1), 1).hear("a", body(1, 1));
    IntStream.rangeClosed(2, 9).forEach(i -> x.hear("a", body(i, i)));
    assertThat(x.process.gauges().get("waiting-body-bytes")).isBetween(1L, 1024L);
    IntStream.rangeClosed(2, 9).forEach(i -> confirm(x, i, i));
    for (int i = 4; i <= 9; i++) {
      assertThat(sent(x.settle(), "a", Message.Want.class))
          .containsExactly(new Message.Want(S, i, true));
      x.hear("a", body(i, i));
    }
    assertThat(delivered(x)).isEqualTo(batch(1, 9));
    assertThat(x.settle().outputs(Blame.class)).isEmpty();
  }

  @Test
  void patienceThatEndsJustAsTheSupplierIsAskedAgainStillLeadsToAnotherNeighbour() {
    LoneProcess x = askingA(node().set("body-wait", 1), 1).hear("a", body(3, 3));
    List.copyOf(x.reminders).forEach(Runnable::run);
    x.reminders.clear();
    confirm(x, 2, 2).hear("a", body(1, 1)).settle().waitFor(5);
    assertThat(sent(x, "b", Message.Want.class)).contains(new Message.Want(S, 2, true));
  }

  @Test
  void aBodyThatWasNotAskedForIsNotKeptAndNamesItsSender() {
    LoneProcess x = askingA(node(), 1).hear("c", body(1, 1)).settle();
    assertThat(delivered(x)).isEmpty();
    assertThat(Blame.named(x.outputs(Blame.class))).isEqualTo(IdSet.named("c"));
  }

  @Test
  void aFloodOfRequestsGetsNoBodyMoreThanTwice() {
    LoneProcess x =
        new LoneProcess("s", 1, "a", "b", "c").set("batch", 1).start(new BulkProtocol());
    batch(1, 5).forEach(x.process::submit);
    for (int i = 0; i < 100; i++) {
      x.hear("a", new Message.Want(S, 1 + i % 7, i % 3 == 0)).settle();
    }
    List<Message.Body> bodies = sent(x, "a", Message.Body.class);
    assertThat(Set.copyOf(bodies)).hasSize(5);
    assertThat(bodies).allMatch(body -> Collections.frequency(bodies, body) <= 2);
  }

  @Test
  void aLonePayloadGoesAtOnceAndASmallBatchGoesWhole() {
    LoneProcess x = new LoneProcess("s", 1, "a", "b", "c").start(new BulkProtocol());
    x.process.submit(Payload.of("one"));
    assertThat(sent(x.settle(), "a", Message.Copy.class)).hasSize(1);
    x.process.submit(Payload.of("two"));
    x.settle().process.submit(Payload.of("three"));
    Message.Copy copy = sent(x.settle().waitFor(1), "a", Message.Copy.class).get(0);
    assertThat(copy.number()).isEqualTo(3);
    assertThat(Seal.contentOf((Payload) copy.value()))
        .containsExactly(Payload.of("two"), Payload.of("three"));
  }

  @Test
  void aSkipIntoABatchLosesItsRestAndSaysSo() {
    LoneProcess x = askingA(node(), 3);
    x.process.skip(S, 1);
    assertThat(x.outputs(Gap.class))
        .extracting(gap -> gap.first() + "-" + gap.last())
        .containsExactly("1-1", "2-3");
    assertThat(delivered(confirm(x, 4, 4).hear("a", body(4, 4)))).isEqualTo(batch(4, 4));
  }

  @Test
  void aLateDigestIsEvidenceOnlyIfItDiffersFromItsBatchs() {
    LoneProcess x = askingA(node().set("window", 4), 2).hear("a", body(1, 2));
    for (int first = 3; first < 60; first += 3) {
      confirm(x, first, first + 2).hear("a", body(first, first + 2)).settle();
    }
    for (int first = 3; first < 60; first += 3) {
      x.hear("c", digest(first, first + 2)).settle();
    }
    assertThat(delivered(x)).isEqualTo(batch(1, 59));
    assertThat(x.outputs(Blame.class)).isEmpty();
    x.hear("c", new Message.Copy(S, 44, Seal.of(batch(45, 47)), IdSet.of())).settle();
    assertThat(x.outputs(Blame.class))
        .extracting(Blame::nodes)
        .containsExactly(IdSet.named("c", "s"));
  }

  @Test
  void aClaimOfMorePayloadsThanABatchMayHaveIsNone() {
    List<Payload> most = Collections.nCopies(Message.Body.MAX_PAYLOADS, Payload.of("x"));
    byte[] claim = Seal.of(most).toByteArray();
    assertThat(Seal.count(Payload.of(claim))).isEqualTo(most.size());
    claim[1]++;
    assertThat(Seal.count(Payload.of(claim))).isZero();
  }

  @Test
  void aDigestSeesWherePayloadsEnd() {
    Payload longer = Payload.of("x".repeat(20_000));
    assertThat(Digests.of(List.of(longer, Payload.of("ab"), Payload.of("c"))))
        .isNotEqualTo(Digests.of(List.of(longer, Payload.of("a"), Payload.of("bc"))));
  }

  @Test
  void aDigestIsTheSha256OfLengthsAndBytes() throws Exception {
    SeededRandom random = new SeededRandom(1);
    for (int round = 0; round < 200; round++) {
      MessageDigest plain = MessageDigest.getInstance("SHA-256");
      List<Payload> payloads = new ArrayList<>();
      for (int i = random.nextInt(4); i >= 0; i--) {
        byte[] bytes = new byte[random.pick(List.of(0, 8180, 16_370)) + random.nextInt(16)];
        random.nextBytes(bytes);
        plain.update(ByteBuffer.allocate(4).putInt(bytes.length).array());
        plain.update(bytes);
        payloads.add(Payload.of(bytes));
      }
      assertThat(Digests.of(payloads).toByteArray()).isEqualTo(plain.digest());
    }
  }

  @Test
  void anyBytesAreAClaimThatOpensOrNone() {
    SeededRandom random = new SeededRandom(1);
    int sound = 0;
    for (int round = 0; round < 100_000; round++) {
      byte[] bytes = new byte[random.nextInt(9)];
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = random.pick(List.of(0, 0, 0, 1, 2, -1)).byteValue();
      }
      Payload claim = Payload.of(bytes);
      if (Seal.count(claim) > 0) {
        sound++;
        assertThat(Seal.of(Seal.contentOf(claim))).isEqualTo(claim);
      }
    }
    assertThat(sound).isGreaterThan(100);
  }
}
