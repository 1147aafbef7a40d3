package io.menger.cli.net;

import static io.menger.cli.net.Daemon.is;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.menger.api.NodeId;
import io.menger.api.attack.Adversary;
import io.menger.cli.Release;
import io.menger.core.generator.Generators;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Daemons with 128 MB heaps on the rim of a wheel, whose hub aims at their limits. They have no
 * roster, and blame is off so that the liar keeps its full strength. Node 1 broadcasts.
 */
@Timeout(1500)
class AimedAttacksTest {
  private static final String WHEEL = "wheel:n=15,d=3";
  private static final NodeId HUB = NodeId.of(0);

  /** With it, fill-slots aims at the first broadcast, one hop past the hub. */
  private static final long STALLING_SEED = 2;

  private static final NodeId SOURCE = NodeId.of(1);

  private static final List<String> ATTACKS =
      ServiceLoader.load(Adversary.class).stream()
          .map(ServiceLoader.Provider::get)
          .filter(
              one ->
                  one.settings().stream().anyMatch(setting -> setting.key().equals("aim-effort")))
          .map(Adversary::name)
          .toList();

  @TempDir Path folder;
  private SortedMap<NodeId, Path> configs;
  private final SortedMap<NodeId, Daemon> rim = new TreeMap<>();
  private final List<Daemon> started = new ArrayList<>();
  private long sent;

  @AfterEach
  void stopAll() {
    started.forEach(Daemon::close);
  }

  private void init(String protocol) throws IOException {
    configs = Daemon.init(Generators.topology(WHEEL), 1, protocol, folder);
    Daemon.turnBlameOff(configs);
    for (Path config : configs.values()) {
      Files.writeString(config, "metrics: 127.0.0.1:0\n", StandardOpenOption.APPEND);
    }
  }

  private void start(NodeId id, String classPath) throws IOException {
    List<String> command = Daemon.node(configs.get(id));
    command.set(command.indexOf("-cp") + 1, classPath);
    rim.put(id, new Daemon(configs.get(id), command, null));
    started.add(rim.get(id));
  }

  private void startRim(String classPath) throws Exception {
    for (NodeId id : configs.tailMap(SOURCE).keySet()) {
      start(id, classPath);
    }
    for (Daemon daemon : rim.values()) {
      daemon.await(is("ready"));
    }
  }

  private Daemon startLiar(String attack, long seed) throws Exception {
    Daemon liar = Daemon.aimingLiar(configs.get(HUB), WHEEL, attack, seed);
    started.add(liar);
    liar.await(is("ready"));
    return liar;
  }

  /** Adds up a metric over the rim. */
  private double total(String metric) throws Exception {
    double sum = 0;
    for (Daemon daemon : rim.values()) {
      String address = daemon.await(is("ready")).get("metrics").asText();
      try (InputStream in = URI.create("http://" + address + "/metrics").toURL().openStream()) {
        sum +=
            new String(in.readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .filter(line -> line.startsWith("menger_" + metric + " "))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.indexOf(' '))))
                .sum();
      }
    }
    return sum;
  }

  /** Waits until the hub is linked, and the rim has stopped relaying what it said. */
  private void awaitQuiet() throws Exception {
    for (double before = -1;
        total("links_up") < 3 * rim.size() || before < total("messages_sent_total"); ) {
      before = total("messages_sent_total");
      Thread.sleep(1500);
    }
  }

  private void broadcast(int small, int large) throws IOException {
    rim.get(SOURCE)
        .type(
            Stream.concat(
                Stream.generate(() -> "x".repeat(1_000_000)).limit(large),
                IntStream.range(0, small).mapToObj(i -> "line " + i)));
    sent += small + large;
  }

  private static Predicate<JsonNode> ofSource(String event) {
    return is(event).and(line -> line.path("source").asText().equals(SOURCE.name()));
  }

  private Predicate<JsonNode> lastDelivery() {
    return ofSource("delivery").and(line -> line.get("sequence").asLong() == sent);
  }

  private void awaitEverywhere() throws Exception {
    for (Daemon daemon : rim.values()) {
      daemon.await(lastDelivery());
      assertThat(daemon.events(ofSource("gap")))
          .noneMatch(gap -> gap.get("kind").asText().equals("skipped"));
    }
  }

  /** The junk of each attack stays for the next, since nothing restarts. */
  @Tag("soak")
  @ParameterizedTest
  @ValueSource(strings = {"broadcast", "bulk"})
  void everythingIsDeliveredDuringAndAfterEachAttack(String protocol) throws Exception {
    init(protocol);
    startRim(System.getProperty("java.class.path"));
    for (long seed = 1; seed <= Integer.getInteger("soak.seeds", 2); seed++) {
      for (String attack : ATTACKS) {
        try (Daemon liar = startLiar(attack, seed)) {
          broadcast(20, 0);
          awaitQuiet();
          broadcast(20, 1);
          awaitEverywhere();
          assertThat(liar.jvm.isAlive()).as(attack).isTrue();
        }
        System.out.printf("%s %s %d: %.0f kept%n", protocol, attack, seed, total("kept_bytes"));
      }
    }
    double dropped = total("copies_dropped_total");
    long heap = 0;
    for (Daemon daemon : rim.values()) {
      heap = Math.max(heap, daemon.liveHeap());
    }
    // As benchmarks/record reads them.
    System.out.printf("figure\t%s delivered\t%d%n", protocol, sent);
    System.out.printf("figure\t%s dropped\t%.0f%n", protocol, dropped);
    System.out.printf("figure\t%s heap\t%d%n", protocol, heap);
    assertThat(dropped).isPositive();
  }

  @Tag("compatibility")
  @Test
  void aNetworkThatALiarHasStalledRecoversWhenItIsUpgraded() throws Exception {
    init("broadcast");
    startRim(new Release("1.1.0").file("menger.jar").toString());
    startLiar("fill-slots", STALLING_SEED);
    awaitQuiet();
    broadcast(3, 0);
    awaitQuiet();
    assertThat(rim.values().stream().filter(node -> node.events(lastDelivery()).isEmpty()))
        .as("the nodes that the liar has stalled")
        .hasSizeGreaterThan(rim.size() / 2);

    // The liar stays, and attacks each link again when it comes back.
    for (NodeId id : List.copyOf(rim.keySet())) {
      rim.get(id).signal("TERM");
      assertThat(rim.get(id).awaitEnd()).isZero();
      start(id, System.getProperty("java.class.path"));
      rim.get(id).await(is("ready"));
    }
    broadcast(3, 0);
    awaitEverywhere();
  }
}
