package io.menger.cli.net;

import static io.menger.cli.net.Daemon.delivery;
import static io.menger.cli.net.Daemon.is;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.menger.api.Edge;
import io.menger.api.NodeId;
import io.menger.api.SeededRandom;
import io.menger.api.Topology;
import io.menger.formats.TopologyReader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Daemons in separate JVMs with 128 MB heaps, over TLS on loopback. Node 0 is the source. */
@Tag("soak")
@Timeout(900)
class NetworkSoakTest {
  private static final int BROADCASTS = 10_000;

  @TempDir Path folder;
  private final List<AutoCloseable> resources = new ArrayList<>();
  private final Map<Integer, Daemon> correct = new TreeMap<>();
  private String spec;
  private Topology graph;
  private SortedMap<NodeId, Path> configs;

  @AfterEach
  void stopAll() throws Exception {
    for (AutoCloseable resource : resources) {
      resource.close();
    }
  }

  private <T extends AutoCloseable> T owned(T resource) {
    resources.add(resource);
    return resource;
  }

  private void init(String topology) throws IOException {
    spec = topology;
    graph = new TopologyReader().load(topology, folder).toTopology();
    configs = Daemon.init(graph, 1, folder);
  }

  private Daemon start(int node) throws IOException {
    correct.put(node, owned(Daemon.start(configs.get(NodeId.of(node)))));
    return correct.get(node);
  }

  /** Starts the first so many nodes, and waits until each has heard of all. */
  private void startCorrect(int count) throws Exception {
    for (int node = 0; node < count; node++) {
      start(node);
    }
    for (Daemon daemon : correct.values()) {
      daemon.await(is("topology").and(event -> event.get("nodes").size() == graph.nodes().size()));
    }
  }

  private Daemon startLiar(int node, String adversary) throws Exception {
    Daemon liar = owned(Daemon.liar(configs.get(NodeId.of(node)), spec, adversary));
    liar.await(is("ready"));
    return liar;
  }

  private void broadcast(long first, long last) throws IOException {
    correct.get(0).type(LongStream.rangeClosed(first, last).mapToObj(i -> "line " + i));
  }

  private void awaitEverywhere(long sequence) throws Exception {
    for (Daemon daemon : correct.values()) {
      daemon.await(delivery(sequence));
    }
  }

  private static List<String> deliveries(Daemon daemon) {
    return daemon.events(Daemon.fromNode0()).stream()
        .map(event -> event.get("sequence") + ": " + event.get("payload").asText())
        .toList();
  }

  private static List<String> lines(long last) {
    return LongStream.rangeClosed(1, last)
        .mapToObj(i -> i + ": line " + i)
        .collect(Collectors.toList());
  }

  private void assertCompleteAndInOrder(long last) throws Exception {
    awaitEverywhere(last);
    correct.values().forEach(daemon -> assertThat(deliveries(daemon)).isEqualTo(lines(last)));
  }

  private static JsonNode sentBy(Daemon liar) throws Exception {
    liar.type(Stream.of(""));
    return liar.await(is("sent"));
  }

  @Test
  void withALiarAndLinksCutEveryBroadcastArrivesInOrder() throws Exception {
    init("prism:m=5");
    List<Cable> cables = new ArrayList<>();
    for (Edge edge : graph.edges()) {
      cables.add(owned(new Cable(configs.get(edge.low()), configs.get(edge.high()))));
    }
    Daemon.turnBlameOff(configs);
    Daemon liar = startLiar(9, "forge");
    startCorrect(9);
    SeededRandom random = new SeededRandom(1);
    for (int sent = 0; sent < BROADCASTS; sent += 500) {
      List<Cable> victims = random.shuffled(cables).subList(0, 2);
      for (Cable victim : victims) {
        victim.awaitConnection();
      }
      broadcast(sent + 1, sent + 500);
      correct.get(0).await(delivery(sent + 1));
      for (Cable victim : victims) {
        victim.cut();
      }
      // Two cuts and a liar are more than the graph tolerates, so this may time out.
      correct.get(7).awaitFor(Duration.ofSeconds(1), delivery(sent + 500));
      victims.forEach(Cable::restore);
    }
    assertCompleteAndInOrder(BROADCASTS);
    assertThat(sentBy(liar).get("messages").asLong()).isGreaterThan(BROADCASTS);
  }

  @Test
  void pausedAndKilledNodesKeepThePromise() throws Exception {
    init("prism:m=5");
    startCorrect(10);

    broadcast(1, 3000);
    correct.get(3).await(delivery(500));
    int earlier = correct.get(7).events(is("topology")).size();
    correct.get(3).signal("STOP");
    correct.get(7).await(delivery(3000));
    // Stay paused until the neighbours have timed its links out.
    AtomicInteger seen = new AtomicInteger();
    correct
        .get(7)
        .await(
            is("topology")
                .and(event -> seen.incrementAndGet() > earlier)
                .and(event -> event.get("edges").size() == 12));
    correct.get(3).signal("CONT");

    broadcast(3001, 6000);
    Map<Integer, List<String>> beforeKill = new HashMap<>();
    beforeKill.put(6, killAfter(6, 3500));
    correct.get(7).await(delivery(6000));
    start(6).await(delivery(6000));

    broadcast(6001, 9000);
    beforeKill.put(0, killAfter(0, 6500));
    start(0).type(Stream.of("back"));
    long back =
        correct
            .get(0)
            .await(event -> event.path("payload").asText().equals("back"))
            .get("sequence")
            .asLong();
    broadcast(back + 1, BROADCASTS);
    awaitEverywhere(BROADCASTS);

    List<String> expected = lines(BROADCASTS);
    expected.set((int) back - 1, back + ": back");
    correct.forEach(
        (node, daemon) -> {
          List<String> before = beforeKill.getOrDefault(node, List.of());
          List<String> after = deliveries(daemon);
          assertThat(before).isEqualTo(expected.subList(0, before.size()));
          assertThat(after).isEqualTo(expected.subList(BROADCASTS - after.size(), BROADCASTS));
          int repeated = before.size() + after.size() - BROADCASTS;
          assertThat(repeated).isBetween(0, before.isEmpty() ? 0 : 2000);
          System.out.println("node " + node + ": complete, with " + repeated + " repeated");
        });
  }

  private List<String> killAfter(int node, long sequence) throws Exception {
    Daemon victim = correct.get(node);
    victim.await(delivery(sequence));
    victim.signal("KILL");
    assertThat(victim.awaitEnd()).isEqualTo(137);
    return deliveries(victim);
  }

  @ParameterizedTest
  @CsvSource({"flood, messages, 500000", "large, bytes, 268435456"})
  void underAFloodForAMinuteNodesKeepDelivering(String kind, String unit, long atLeast)
      throws Exception {
    init("complete:n=4");
    Daemon.turnBlameOff(configs);
    Daemon liar = startLiar(3, kind);
    startCorrect(3);
    long sent = 0;
    long slowest = 0;
    for (long began = System.nanoTime();
        System.nanoTime() - began < TimeUnit.MINUTES.toNanos(1);
        sent += 200) {
      long batchBegan = System.nanoTime();
      broadcast(sent + 1, sent + 200);
      awaitEverywhere(sent + 200);
      slowest = Math.max(slowest, System.nanoTime() - batchBegan);
    }
    assertCompleteAndInOrder(sent);
    JsonNode flood = sentBy(liar);
    figure(kind + " " + unit, flood.get(unit).asLong());
    figure(kind + " delivered", sent);
    figure(kind + " slowest batch, ms", slowest / 1_000_000);
    figure(kind + " heap", correct.get(1).liveHeap());
    assertThat(flood.get(unit).asLong()).isGreaterThan(atLeast);
    assertThat(sent).isGreaterThan(2000);
  }

  @Test
  void tenTimesTheBroadcastsHoldNoMoreMemory() throws Exception {
    init("complete:n=4");
    DaemonNetwork net = owned(new DaemonNetwork(configs));
    for (String id : net.configs.keySet()) {
      net.start(id);
    }
    // Enough that a byte for each outweighs the buffer pool, which moves in steps of 1 MiB.
    long few = 200_000;
    List<Long> early = heapsAfter(net, 1, few);
    List<Long> late = heapsAfter(net, few + 1, 10 * few);
    figure("early delivered", few);
    figure("early source heap", early.get(0));
    figure("early relay heap", early.get(1));
    figure("late delivered", 10 * few);
    figure("late source heap", late.get(0));
    figure("late relay heap", late.get(1));
    for (int i = 0; i < early.size(); i++) {
      // Noise is allowed one byte per broadcast; the smallest object has sixteen.
      assertThat(late.get(i) - early.get(i)).isLessThan(9 * few);
    }
  }

  /** Broadcasts these lines, and returns the live heaps of the source and of a relay. */
  private static List<Long> heapsAfter(DaemonNetwork net, long first, long last) throws Exception {
    net.daemon("0").type(LongStream.rangeClosed(first, last).mapToObj(i -> "1 " + i));
    for (String id : net.configs.keySet()) {
      net.audit.await(id, "0", last);
    }
    return List.of(net.daemon("0").liveHeap(), net.daemon("2").liveHeap());
  }

  /** Prints a line that {@code benchmarks/record} stores. */
  private static void figure(String name, long value) {
    System.out.println("figure\t" + name + "\t" + value);
  }
}
