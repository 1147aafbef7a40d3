package io.menger.transport;

import static io.menger.transport.Heard.send;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import io.menger.api.BadInputException;
import io.menger.api.Edge;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.SeededRandom;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(20)
class NodeTest {
  private final TestNetwork net = new TestNetwork(TestNetwork.PRISM);

  @AfterEach
  void closeAll() {
    net.close();
  }

  @Test
  void nodesStartedInAnyOrderDeliverInOrderAndLearnTheTopology() throws Exception {
    net.start("a");
    CompletableFuture<Long> early = send(net.node("a"), 1, 10);
    net.start("fdbec");
    assertThat(early.get()).isEqualTo(10);
    assertThat(send(net.node("a"), 11, 1000).get()).isEqualTo(1000);
    net.expectAt("abcdef", "a", 1, 1000);
    net.heard("f").topologyWith(net.graph::equals);
    assertThat(net.node("f").topology()).isEqualTo(net.graph);
    assertThat(net.node("f").connected()).isEqualTo(IdSet.named("c", "d", "e"));
    assertThat(net.node("f").metrics())
        .containsEntry("deliveries-total", 1000L)
        .containsEntry("links-up", 3L);
  }

  @Test
  void aCutLinkLeavesTheTopologyAndComesBack() throws Exception {
    net.start("abcdef");
    net.heard("f").topologyWith(net.graph::equals);
    net.links.cut("a", "b");
    assertThat(
            net.heard("f").topologyWith(graph -> graph.edgeCount() == 8).neighbors(NodeId.of("a")))
        .isEqualTo(IdSet.named("c", "d"));
    net.links.restore("a", "b");
    net.heard("f").topologyWith(net.graph::equals);
  }

  @Test
  void linksCutUnderLoadLoseAndRepeatNothing() throws Exception {
    net.start("abcdef");
    SeededRandom random = new SeededRandom(1);
    for (int round = 0; round < 15; round++) {
      Edge edge = random.pick(net.graph.edges());
      CompletableFuture<Long> sent = send(net.node("a"), 100 * round + 1, 100 * round + 100);
      net.links.cut(edge.low().name(), edge.high().name());
      sent.get();
      net.links.restore(edge.low().name(), edge.high().name());
    }
    net.expectAt("abcdef", "a", 1, 1500);
  }

  @Test
  void aFullWindowPushesBackUntilNeighboursTakeSome() throws Exception {
    net.set("abcdef", "window", 4);
    net.start("a");
    CompletableFuture<Long> fourth = send(net.node("a"), 1, 4);
    assertThat(net.node("a").tryBroadcast("refused")).isEmpty();
    assertThat(fourth).isNotDone();
    net.start("bcdef");
    assertThat(send(net.node("a"), 5, 5).get()).isEqualTo(5);
    net.expectAt("f", "a", 1, 5);
  }

  @Test
  void aStuckListenerHoldsUpNeitherItsNodeNorOthersAndMissesNothing() throws Exception {
    CountDownLatch released = new CountDownLatch(1);
    net.listen(
        "a",
        new Heard() {
          @Override
          public void onDelivery(NodeId source, long sequence, String payload) {
            assertThatCode(released::await).doesNotThrowAnyException();
            super.onDelivery(source, sequence, payload.strip());
          }
        });
    // With b away, nothing is confirmed anywhere unless a keeps working.
    net.start("acdef");
    String padding = " ".repeat(20_000);
    for (int i = 1; i <= 600; i++) {
      assertThat(net.node("a").broadcast("m" + i + padding)).isNotCompletedExceptionally();
    }
    for (int i = 1; i <= 600; i++) {
      assertThat(net.heard("f").next().strip()).isEqualTo("a/" + i + "/m" + i);
    }
    released.countDown();
    net.expectAt("a", "a", 1, 600);
  }

  @Test
  void aListenerThatThrowsOrInterruptsItselfGetsTheNextDelivery() throws Exception {
    net.listen(
        "e",
        new Heard() {
          @Override
          public void onDelivery(NodeId source, long sequence, String payload) {
            super.onDelivery(source, sequence, payload);
            Thread.currentThread().interrupt();
            throw new AssertionError("on purpose");
          }
        });
    net.start("abcdef");
    for (int i = 1; i <= 3; i++) {
      send(net.node("a"), i, i).get();
      net.expectAt("e", "a", i, i);
    }
  }

  @Test
  void aPayloadThatTheCodecRefusesIsReportedInItsPlace() throws Exception {
    net.start("abcde");
    PayloadCodec<String> numbers =
        PayloadCodec.of(
            text -> new byte[0],
            bytes -> "" + Integer.parseInt(new String(bytes, StandardCharsets.UTF_8)));
    net.start(Node.builder("f", numbers).neighbors("c", "d", "e").listener(net.heard("f")));
    net.node("a").broadcast("words").get();
    net.node("a").broadcast("42").get();
    assertThat(List.of(net.heard("f").next(), net.heard("f").next()))
        .containsExactly("unreadable a/1", "a/2/42");
  }

  @Test
  void restartedNodesGoOnWhereTheyStopped() throws Exception {
    net.start("abcdef");
    send(net.node("a"), 1, 300).get();
    net.expectAt("abcdef", "a", 1, 300);
    net.node("e").close();
    send(net.node("a"), 301, 900).get();
    net.node("a").close();
    net.start("ae");
    assertThat(send(net.node("a"), 901, 901).get()).isEqualTo(901);
    net.expectAt("abcdef", "a", 301, 901);
  }

  @Test
  void aBroadcastPendingAtCloseFailsItsFutureAndIsSentAfterTheNextStart() throws Exception {
    net.start("a");
    Node<String> first = net.node("a");
    CompletableFuture<Long> pending = send(first, 1, 1);
    first.close();
    assertThatThrownBy(pending::get).hasMessageContaining("sent after the next start");
    assertThatThrownBy(() -> first.broadcast("late")).hasMessage("the node is closed");
    net.start("abcdef");
    net.expectAt("abcdef", "a", 1, 1);
  }

  @Test
  void aDeliveryWhoseListenerClosedTheNodeIsRepeatedAfterTheNextStart() throws Exception {
    net.start("abcde");
    CompletableFuture<Boolean> closed = new CompletableFuture<>();
    NodeBuilder<String> f = net.builder("f");
    net.start(
        f.listener(
            (source, sequence, payload) -> {
              if (sequence == 2) {
                net.node("f").close();
                closed.complete(true);
              }
            }));
    send(net.node("a"), 1, 3).get();
    closed.get();
    net.start("f");
    net.expectAt("f", "a", 2, 3);
  }

  /** Sends 200 so that these nodes are never 50 behind, which would rightly cost them a gap. */
  private void sendInStep(String ids) throws Exception {
    for (int sent = 0; sent < 200; sent += 40) {
      net.send("a", sent + 1, sent + 40).get();
      net.expectAt(ids, "a", sent + 1, sent + 40);
    }
  }

  @Test
  void aNodeAwayForLongerThanIsRetainedGetsAnExplicitGap() throws Exception {
    net.set("abcdef", "window", 8).set("abcdef", "retain", 50);
    net.start("abcde");
    sendInStep("abcde");
    net.start("f");
    assertThat(net.heard("f").next()).isEqualTo("skipped a/1-150");
    net.expectAt("f", "a", 151, 200);
  }

  @Test
  void aNodeStuckWithOneCopyIsToldOfTheGapToo() throws Exception {
    net.set("abcdef", "window", 8).set("abcdef", "retain", 50);
    net.start("abcdef");
    net.heard("e").topologyWith(net.graph::equals);
    List.of("a", "c").forEach(id -> net.links.cut(id, "b"));
    net.links.cut("e", "f");
    sendInStep("acd");
    List.of("a", "c").forEach(id -> net.links.restore(id, "b"));
    assertThat(net.heard("e").next()).startsWith("skipped a/1-");
    assertThat(net.heard("e").skipGaps()).isEqualTo("a/151/m151");
    net.expectAt("e", "a", 152, 200);
  }

  @Test
  void closeEndsEveryThreadOfTheNode() throws Exception {
    Node<byte[]> node =
        Node.builder("tidy", PayloadCodec.bytes()).neighbors("x", "y", "z").start(net.links);
    assertThat(node.broadcast(new byte[Payload.MAX_BYTES])).isNotDone();
    assertThatThrownBy(() -> node.broadcast(new byte[Payload.MAX_BYTES + 1]))
        .isInstanceOf(BadInputException.class);
    List<Thread> threads =
        Thread.getAllStackTraces().keySet().stream()
            .filter(thread -> thread.getName().startsWith("menger-tidy"))
            .toList();
    assertThat(threads).hasSizeGreaterThanOrEqualTo(2);
    node.close();
    for (Thread thread : threads) {
      thread.join();
    }
  }

  @Test
  void theGuiceModuleBindsOneNode() {
    Key<Node<String>> key = new Key<>() {};
    Injector injector =
        Guice.createInjector(new NodeModule<>(key, () -> net.builder("a").start(net.links)));
    assertThat(injector.getInstance(key)).isSameAs(injector.getInstance(key));
    assertThat(injector.getInstance(key).id()).isEqualTo(NodeId.of("a"));
  }
}
