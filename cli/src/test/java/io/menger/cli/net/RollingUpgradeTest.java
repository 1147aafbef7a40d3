package io.menger.cli.net;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.NodeId;
import io.menger.cli.Release;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Nodes of a release are replaced one at a time, on their own files and under traffic. */
@Tag("compatibility")
@Timeout(300)
@ParameterizedClass
@MethodSource("io.menger.cli.Release#all")
class RollingUpgradeTest {
  private static final List<String> SOURCES = List.of("0", "4");

  /** Bulk sends a short payload whole, and these tests should cover its digests and bodies. */
  private static final int PADDING = 300;

  @Parameter Release release;
  @TempDir Path folder;

  private DaemonNetwork init(String topology, int nodes, String protocol) throws Exception {
    boolean usual = protocol.equals("broadcast");
    String options = usual ? "" : " --protocol " + protocol;
    assertThat(release.menger("cluster " + topology + options + " --init " + folder).exit())
        .isZero();
    int[] ports = Daemon.freePorts(nodes);
    SortedMap<NodeId, Path> configs = new TreeMap<>();
    for (int node = 0; node < nodes; node++) {
      Path file = folder.resolve(node + "/node.yaml");
      String text = Files.readString(file);
      for (int other = 0; other < nodes; other++) {
        text = text.replace(":" + (7000 + other) + '"', ":" + ports[other] + '"');
      }
      configs.put(NodeId.of(node), Files.writeString(file, text));
    }
    return new DaemonNetwork(configs, usual ? 0 : PADDING);
  }

  private void startRelease(DaemonNetwork net, String id) throws IOException {
    List<String> command = Daemon.node(net.configs.get(id));
    command.set(command.indexOf("-cp") + 1, release.file("menger.jar").toString());
    net.start(id, command);
  }

  private static void stop(DaemonNetwork net, String id) throws Exception {
    net.daemon(id).signal("TERM");
    assertThat(net.awaitEnd(id)).isZero();
  }

  private static void awaitTraffic(DaemonNetwork net, int lines) throws InterruptedException {
    for (String source : SOURCES) {
      long next = net.audit.position(source, source) + lines;
      for (String node : net.configs.keySet()) {
        net.audit.await(node, source, next);
      }
    }
  }

  @Test
  void nothingIsLost() throws Exception {
    upgradeUnderTraffic("broadcast");
  }

  @ParameterizedTest
  @ValueSource(strings = {"bulk", "bracha", "bracha-bulk"})
  void nothingIsLostUnderTheOtherProtocols(String protocol) throws Exception {
    release.assumeAtLeast("1.1.0");
    upgradeUnderTraffic(protocol);
  }

  private void upgradeUnderTraffic(String protocol) throws Exception {
    // Under Bracha each line costs 13 broadcasts, and a faster feed only piles up a backlog.
    boolean costly = protocol.startsWith("bracha");
    int pauseMillis = costly ? 1000 : 20;
    int lines = costly ? 10 : 100;
    try (DaemonNetwork net = init("prism:m=3", 6, protocol)) {
      for (String id : net.configs.keySet()) {
        startRelease(net, id);
      }
      SOURCES.forEach(source -> net.feed(source, Integer.MAX_VALUE, pauseMillis));
      for (String id : List.of("3", "0", "5", "1", "4", "2")) {
        awaitTraffic(net, lines);
        stop(net, id);
        net.start(id);
        if (SOURCES.contains(id)) {
          net.feed(id, Integer.MAX_VALUE, pauseMillis);
        }
      }
      awaitTraffic(net, lines);
      System.out.printf("%,d broadcasts during the upgrade%n", net.finish());
      assertThat(net.audit.repeats()).isZero();
    }
  }

  /** Leaves 100 broadcasts of node 0 in the files of the release's nodes 0, 1 and 2. */
  private void broadcastWithoutNode3(DaemonNetwork net) throws Exception {
    List<String> present = List.of("1", "2", "0");
    for (String id : present) {
      startRelease(net, id);
    }
    net.feed("0", 100, 0);
    for (String id : present) {
      net.audit.await(id, "0", 100);
    }
    for (String id : present) {
      stop(net, id);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"broadcast", "bulk", "bracha", "bracha-bulk"})
  void itsLogIsReadWholeByANodeThatHasNoNeighbourToAsk(String protocol) throws Exception {
    release.assumeAtLeast("1.1.0");
    try (DaemonNetwork net = init("complete:n=4", 4, protocol)) {
      broadcastWithoutNode3(net);
      Path config = net.configs.get("1");
      List<String> command = Daemon.node(config);
      command.addAll(List.of("--from", "0=1"));
      try (Daemon alone = new Daemon(config, command, null)) {
        alone.await(Daemon.delivery(100));
        assertThat(alone.events(Daemon.fromNode0()))
            .map(event -> event.get("payload").asText().strip())
            .isEqualTo(IntStream.rangeClosed(1, 100).mapToObj(line -> "1 " + line).toList());
      }
    }
  }

  /** Under 1.0.0 only the source's state file holds them. Later releases have them in each log. */
  @Test
  void whatTheOldFilesHoldReachesANodeThatWasAway() throws Exception {
    try (DaemonNetwork net = init("complete:n=4", 4, "broadcast")) {
      broadcastWithoutNode3(net);
      for (String id : List.of("1", "2", "3")) {
        net.start(id);
      }
      net.daemon("3")
          .await(
              event ->
                  event.path("kind").asText().equals("withheld") || event.path("nodes").size() > 2);
      net.start("0");
      assertThat(net.finish()).isEqualTo(100);
    }
  }
}
