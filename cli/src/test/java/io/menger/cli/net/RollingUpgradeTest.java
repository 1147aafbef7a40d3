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
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Nodes of the last release are replaced one at a time, on their own files and under traffic. */
@Tag("compatibility")
@Timeout(300)
class RollingUpgradeTest {
  private static final List<String> SOURCES = List.of("0", "4");
  private static final int PAUSE_MILLIS = 20;

  @TempDir Path folder;

  private DaemonNetwork init(String topology, int nodes) throws Exception {
    assertThat(Release.menger("cluster " + topology + " --init " + folder).exit()).isZero();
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
    return new DaemonNetwork(configs);
  }

  private static void startRelease(DaemonNetwork net, String id) throws IOException {
    List<String> command = Daemon.node(net.configs.get(id));
    command.set(command.indexOf("-cp") + 1, Release.file("menger.jar").toString());
    net.start(id, command);
  }

  private static void stop(DaemonNetwork net, String id) throws Exception {
    net.daemon(id).signal("TERM");
    assertThat(net.awaitEnd(id)).isZero();
  }

  private static void awaitTraffic(DaemonNetwork net) throws InterruptedException {
    for (String source : SOURCES) {
      long next = net.audit.position(source, source) + 100;
      for (String node : net.configs.keySet()) {
        net.audit.await(node, source, next);
      }
    }
  }

  @Test
  void nothingIsLost() throws Exception {
    try (DaemonNetwork net = init("prism:m=3", 6)) {
      for (String id : net.configs.keySet()) {
        startRelease(net, id);
      }
      SOURCES.forEach(source -> net.feed(source, Integer.MAX_VALUE, PAUSE_MILLIS));
      for (String id : List.of("3", "0", "5", "1", "4", "2")) {
        awaitTraffic(net);
        stop(net, id);
        net.start(id);
        if (SOURCES.contains(id)) {
          net.feed(id, Integer.MAX_VALUE, PAUSE_MILLIS);
        }
      }
      awaitTraffic(net);
      System.out.printf("%,d broadcasts during the upgrade%n", net.finish());
      assertThat(net.audit.repeats()).isZero();
    }
  }

  @Test
  void whatOnlyTheSourcesOldStateFileHoldsReachesANodeThatWasAway() throws Exception {
    try (DaemonNetwork net = init("complete:n=4", 4)) {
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
