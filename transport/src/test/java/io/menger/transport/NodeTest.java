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
import io.menger.api.Topology;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(20)
class NodeTest {
  private static final Topology PRISM =
      Topology.of(
          List.of(),
          Stream.of("ab", "bc", "ca", "de", "ef", "fd", "ad", "be", "cf")
              .map(ends -> new Edge(NodeId.of(ends.substring(0, 1)), NodeId.of(ends.substring(1))))
              .toList());

  private final InMemoryNetwork network = new InMemoryNetwork();
  private final Map<String, Heard> heard = new HashMap<>();
  private final Map<String, Node<String>> nodes = new HashMap<>();
  private UnaryOperator<NodeBuilder<String>> tuning = builder -> builder;

  @AfterEach
  void closeAll() {
    network.close();
  }

  private NodeBuilder<String> builder(String id, PayloadCodec<String> codec) {
    return tuning.apply(
        Node.builder(id, codec)
            .neighbors(
                PRISM.neighbors(NodeId.of(id)).stream().map(NodeId::name).toArray(String[]::new))
            .listener(heard.computeIfAbsent(id, name -> new Heard())));
  }

  private static List<String> letters(String ids) {
    return ids.chars().mapToObj(Character::toString).toList();
  }

  private void start(String ids) {
    for (String id : letters(ids)) {
      nodes.put(id, builder(id, PayloadCodec.text()).start(network));
    }
  }

  private void expectAt(String ids, String source, int first, int last)
      throws InterruptedException {
    for (String id : letters(ids)) {
      heard.get(id).expect(source, first, last);
    }
  }

  @Test
  void nodesStartedInAnyOrderDeliverInOrderAndLearnTheTopology() throws Exception {
    start("a");
    CompletableFuture<Long> early = send(nodes.get("a"), 1, 10);
    start("fdbec");
    assertThat(early.get()).isEqualTo(10);
    assertThat(send(nodes.get("a"), 11, 1000).get()).isEqualTo(1000);
    expectAt("abcdef", "a", 1, 1000);
    heard.get("f").topologyWith(PRISM::equals);
    assertThat(nodes.get("f").topology()).isEqualTo(PRISM);
    assertThat(nodes.get("f").connected()).isEqualTo(IdSet.named("c", "d", "e"));
    assertThat(nodes.get("f").metrics())
        .containsEntry("deliveries-total", 1000L)
        .containsEntry("links-up", 3L);
  }

  @Test
  void aCutLinkLeavesTheTopologyAndComesBack() throws Exception {
    start("abcdef");
    heard.get("f").topologyWith(PRISM::equals);
    network.cut("a", "b");
    assertThat(
            heard.get("f").topologyWith(graph -> graph.edgeCount() == 8).neighbors(NodeId.of("a")))
        .isEqualTo(IdSet.named("c", "d"));
    network.restore("a", "b");
    heard.get("f").topologyWith(PRISM::equals);
  }

  @Test
  void linksCutUnderLoadLoseAndRepeatNothing() throws Exception {
    start("abcdef");
    SeededRandom random = new SeededRandom(1);
    for (int round = 0; round < 15; round++) {
      Edge edge = random.pick(PRISM.edges());
      CompletableFuture<Long> sent = send(nodes.get("a"), 100 * round + 1, 100 * round + 100);
      network.cut(edge.low().name(), edge.high().name());
      sent.get();
      network.restore(edge.low().name(), edge.high().name());
    }
    expectAt("abcdef", "a", 1, 1500);
  }

  @Test
  void aFullWindowPushesBackUntilNeighboursTakeSome() throws Exception {
    tuning = builder -> builder.set("window", "4");
    start("a");
    CompletableFuture<Long> fourth = send(nodes.get("a"), 1, 4);
    assertThat(nodes.get("a").tryBroadcast("refused")).isEmpty();
    assertThat(fourth).isNotDone();
    start("bcdef");
    assertThat(send(nodes.get("a"), 5, 5).get()).isEqualTo(5);
    expectAt("f", "a", 1, 5);
  }

  @Test
  void aStuckListenerHoldsUpNeitherItsNodeNorOthersAndMissesNothing() throws Exception {
    CountDownLatch released = new CountDownLatch(1);
    heard.put(
        "a",
        new Heard() {
          @Override
          public void onDelivery(NodeId source, long sequence, String payload) {
            assertThatCode(released::await).doesNotThrowAnyException();
            super.onDelivery(source, sequence, payload.strip());
          }
        });
    // With b away, nothing is confirmed anywhere unless a keeps working.
    start("acdef");
    String padding = " ".repeat(20_000);
    for (int i = 1; i <= 600; i++) {
      assertThat(nodes.get("a").broadcast("m" + i + padding)).isNotCompletedExceptionally();
    }
    for (int i = 1; i <= 600; i++) {
      assertThat(heard.get("f").next().strip()).isEqualTo("a/" + i + "/m" + i);
    }
    released.countDown();
    expectAt("a", "a", 1, 600);
  }

  @Test
  void aListenerThatThrowsOrInterruptsItselfGetsTheNextDelivery() throws Exception {
    heard.put(
        "e",
        new Heard() {
          @Override
          public void onDelivery(NodeId source, long sequence, String payload) {
            super.onDelivery(source, sequence, payload);
            Thread.currentThread().interrupt();
            throw new AssertionError("on purpose");
          }
        });
    start("abcdef");
    for (int i = 1; i <= 3; i++) {
      send(nodes.get("a"), i, i).get();
      expectAt("e", "a", i, i);
    }
  }

  @Test
  void aPayloadThatTheCodecRefusesIsReportedInItsPlace() throws Exception {
    start("abcde");
    PayloadCodec<String> numbers =
        PayloadCodec.of(
            text -> new byte[0],
            bytes -> "" + Integer.parseInt(new String(bytes, StandardCharsets.UTF_8)));
    builder("f", numbers).start(network);
    nodes.get("a").broadcast("words").get();
    nodes.get("a").broadcast("42").get();
    assertThat(List.of(heard.get("f").next(), heard.get("f").next()))
        .containsExactly("unreadable a/1", "a/2/42");
  }

  @Test
  void restartedNodesGoOnWhereTheyStopped() throws Exception {
    start("abcdef");
    send(nodes.get("a"), 1, 300).get();
    expectAt("abcdef", "a", 1, 300);
    nodes.get("e").close();
    send(nodes.get("a"), 301, 900).get();
    nodes.get("a").close();
    start("ae");
    assertThat(send(nodes.get("a"), 901, 901).get()).isEqualTo(901);
    expectAt("abcdef", "a", 301, 901);
  }

  @Test
  void aBroadcastPendingAtCloseFailsItsFutureAndIsSentAfterTheNextStart() throws Exception {
    start("a");
    Node<String> first = nodes.get("a");
    CompletableFuture<Long> pending = send(first, 1, 1);
    first.close();
    assertThatThrownBy(pending::get).hasMessageContaining("sent after the next start");
    assertThatThrownBy(() -> first.broadcast("late")).hasMessage("the node is closed");
    start("abcdef");
    expectAt("abcdef", "a", 1, 1);
  }

  @Test
  void aDeliveryWhoseListenerClosedTheNodeIsRepeatedAfterTheNextStart() throws Exception {
    start("abcde");
    CompletableFuture<Boolean> closed = new CompletableFuture<>();
    NodeBuilder<String> f = builder("f", PayloadCodec.text());
    nodes.put(
        "f",
        f.listener(
                (source, sequence, payload) -> {
                  if (sequence == 2) {
                    nodes.get("f").close();
                    closed.complete(true);
                  }
                })
            .start(network));
    send(nodes.get("a"), 1, 3).get();
    closed.get();
    start("f");
    expectAt("f", "a", 2, 3);
  }

  @Test
  void aNodeAwayForLongerThanIsRetainedGetsAnExplicitGap() throws Exception {
    tuning = builder -> builder.set("window", "8").set("retain", "50");
    start("abcde");
    for (String id : List.of("a", "b", "c")) {
      heard.get(id).topologyWith(graph -> graph.contains(new Edge(NodeId.of("b"), NodeId.of("c"))));
    }
    send(nodes.get("a"), 1, 200).get();
    expectAt("cde", "a", 1, 200);
    start("f");
    assertThat(heard.get("f").next()).isEqualTo("skipped a/1-150");
    expectAt("f", "a", 151, 200);
  }

  @Test
  void aNodeStuckWithOneCopyIsToldOfTheGapToo() throws Exception {
    tuning = builder -> builder.set("window", "8").set("retain", "50");
    start("abcdef");
    heard.get("e").topologyWith(PRISM::equals);
    List.of("a", "c").forEach(id -> network.cut(id, "b"));
    network.cut("e", "f");
    send(nodes.get("a"), 1, 200).get();
    expectAt("cd", "a", 1, 200);
    List.of("a", "c").forEach(id -> network.restore(id, "b"));
    assertThat(heard.get("e").next()).startsWith("skipped a/1-");
    assertThat(heard.get("e").skipGaps()).isEqualTo("a/151/m151");
    expectAt("e", "a", 152, 200);
  }

  @Test
  void closeEndsEveryThreadOfTheNode() throws Exception {
    Node<byte[]> node =
        Node.builder("tidy", PayloadCodec.bytes()).neighbors("x", "y", "z").start(network);
    assertThat(node.broadcast(new byte[Payload.MAX_BYTES])).isNotDone();
    assertThatThrownBy(() -> node.broadcast(new byte[Payload.MAX_BYTES + 1]))
        .isInstanceOf(BadInputException.class);
    List<Thread> threads =
        Thread.getAllStackTraces().keySet().stream()
            .filter(thread -> thread.getName().startsWith("menger-tidy"))
            .toList();
    assertThat(threads).hasSize(2);
    node.close();
    for (Thread thread : threads) {
      thread.join();
    }
  }

  @Test
  void theGuiceModuleBindsOneNode() {
    Key<Node<String>> key = new Key<>() {};
    Injector injector =
        Guice.createInjector(
            new NodeModule<>(key, () -> builder("a", PayloadCodec.text()).start(network)));
    assertThat(injector.getInstance(key)).isSameAs(injector.getInstance(key));
    assertThat(injector.getInstance(key).id()).isEqualTo(NodeId.of("a"));
  }
}
