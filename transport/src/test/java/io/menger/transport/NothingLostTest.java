package io.menger.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.output.Lag;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real nodes that are slow, away or restarted, with no liar among them. */
@Timeout(60)
class NothingLostTest {
  private static final NodeId A = NodeId.of("a");

  private TestNetwork net;

  @AfterEach
  void closeAll() {
    net.close();
  }

  private static final class Gated extends Heard {
    final Semaphore permits = new Semaphore(0);

    @Override
    public void onDelivery(NodeId source, long sequence, String payload) {
      try {
        permits.acquire();
        super.onDelivery(source, sequence, payload.strip());
      } catch (InterruptedException closing) {
        // The node repeats this call after its next start.
      }
    }
  }

  private void sendPadded(int first, int last, int bytes) throws Exception {
    CompletableFuture<Long> latest = null;
    for (int i = first; i <= last; i++) {
      latest = net.node("a").broadcast("m" + i + " ".repeat(bytes));
    }
    latest.get();
  }

  @ParameterizedTest
  @CsvSource({TestNetwork.PRISM + ", abcd, ef, bc", TestNetwork.CUBE + ", abcdef, gh, bcde"})
  void twoNeighboursThatWereAwayCatchUpThoughOthersRestarted(
      String graph, String present, String away, String restarted) throws Exception {
    net = new TestNetwork(graph);
    net.start(present + away);
    net.send("a", 1, 1).get();
    net.expectAt(present + away, "a", 1, 1);
    net.stop(away);
    net.send("a", 2, 21).get();
    net.expectAt("abd", "a", 2, 21);
    net.restart(restarted);
    net.start(away);
    net.send("a", 22, 2000).get();
    net.expectAt(away, "a", 2, 2000);
    net.expectAt("abd", "a", 22, 2000);
  }

  @Test
  void aNodeThatMissedBroadcastsGetsThemAfterAllOthersRestarted() throws Exception {
    net = new TestNetwork(TestNetwork.K4);
    net.start("abc");
    net.send("a", 1, 100).get();
    net.expectAt("abc", "a", 1, 100);
    net.restart("abc");
    net.start("d");
    net.expectAt("d", "a", 1, 100);
  }

  @Test
  void aNodeThatIsFarBehindLosesNothing() throws Exception {
    net = new TestNetwork(TestNetwork.K4);
    net.start("abc");
    net.send("a", 1, 15_000).get();
    net.start("d");
    net.expectAt("d", "a", 1, 15_000);
  }

  @Test
  void aBacklogLargerThanALinkCanQueueIsSentAsTheLinkDrains() throws Exception {
    net = new TestNetwork(TestNetwork.K4);
    net.start("abc");
    sendPadded(1, 56, 1_000_000);
    Gated late = new Gated();
    late.permits.release(56);
    net.listen("d", late);
    net.start("d");
    net.expectAt("d", "a", 1, 56);
    assertThat(net.node("d").metrics()).containsEntry("links-lost-total", 0L);
  }

  @Test
  void aCleanStopKeepsWhatASlowListenerHadYetToTake() throws Exception {
    net = new TestNetwork(TestNetwork.K4).set("abcd", "keep", 1);
    Gated slow = new Gated();
    net.listen("d", slow);
    net.start("abcd");
    slow.permits.release(4500);
    net.send("a", 1, 20_000).get();
    TestNetwork.await(() -> net.node("d").metrics().get("deliveries-total") == 20_000);
    net.expectAt("d", "a", 1, 4500);
    net.stop("abcd");
    net.listen("d", new Heard());
    net.start("d");
    net.expectAt("d", "a", 4501, 20_000);
  }

  @Test
  void nodesWithDifferentWindowsAllGoOn() throws Exception {
    net = new TestNetwork(TestNetwork.K4).set("abc", "window", 4096).set("d", "window", 256);
    net.start("abcd");
    net.send("a", 1, 3000).get();
    net.expectAt("abcd", "a", 1, 3000);
  }

  @Test
  void aListenerThatLagsByMoreThanTheLogGetsAGap() throws Exception {
    net = new TestNetwork(TestNetwork.K4).set("d", "log-mib", 1);
    Gated slow = new Gated();
    net.listen("d", slow);
    net.start("abcd");
    sendPadded(1, 800, 10_000);
    TestNetwork.await(() -> net.node("d").lags().stream().anyMatch(lag -> lag.position() == 800));
    slow.permits.release(800);
    String event = slow.next();
    int delivered = 0;
    for (; !event.startsWith("skipped"); event = slow.next()) {
      assertThat(event).isEqualTo("a/" + ++delivered + "/m" + delivered);
    }
    // A file holds 26 of these, and to drop one more would leave less than the bound.
    assertThat(event).isEqualTo("skipped a/" + (delivered + 1) + "-676");
    net.expectAt("d", "a", 677, 800);
  }

  @Test
  void aSourceThatMustWaitLosesNothingForANeighbourThatIsAway() throws Exception {
    net = new TestNetwork(TestNetwork.K4);
    net.set("abcd", "when-full", "wait").set("abcd", "window", 4).set("abcd", "retain", 20);
    net.start("abc");
    net.send("a", 1, 20).get();
    CompletableFuture<Long> held = net.send("a", 21, 24);
    TestNetwork.await(() -> !net.node("a").stalls().isEmpty());
    assertThat(net.node("a").stalls()).containsExactly(new Lag(A, 20, 1, IdSet.named("d"), 20));
    assertThat(held).isNotDone();
    net.start("d");
    net.send("a", 25, 200).get();
    net.expectAt("abcd", "a", 1, 200);
  }

  @Test
  void aStallThatCannotBeDecidedIsShownAndTheOperatorCanSkip() throws Exception {
    // Node f hears that c has dropped them, has d's copies, and cannot tell whether e lies.
    net = new TestNetwork(TestNetwork.PRISM).set("c", "retain", 10);
    net.set("abcdef", "window", 4);
    net.start("abcd");
    net.send("a", 1, 50).get();
    net.expectAt("cd", "a", 1, 50);
    net.start(net.builder("f").roster("a", "b", "c", "d", "e", "f"));
    TestNetwork.await(() -> !net.node("f").stalls().isEmpty());
    assertThat(net.node("f").stalls()).containsExactly(new Lag(A, 0, 50, IdSet.named("e"), 40));
    assertThatThrownBy(() -> net.node("f").skip(NodeId.of("x"), 40))
        .hasMessage("this node has heard nothing of source x");
    net.node("f").skip(A, 40);
    assertThat(net.heard("f").next()).isEqualTo("skipped a/1-40");
    net.expectAt("f", "a", 41, 50);
  }
}
