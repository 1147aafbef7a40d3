package io.menger.cli.net;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.Context;
import io.menger.api.NodeId;
import io.menger.api.Participant;
import io.menger.api.Payload;
import io.menger.api.SimpleProtocol;
import io.menger.api.property.BroadcastProperties;
import io.menger.core.generator.Generators;
import io.menger.core.plugin.Plugins;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Simulator;
import io.menger.lab.cluster.Cluster;
import io.menger.transport.Node;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Real nodes name the limit that is in the way. */
@Timeout(60)
class LimitsTest {
  @TempDir Path folder;

  record Note(long number) {}

  /** Delivers nothing, and says that a limit is in the way. */
  private static final class Limited extends SimpleProtocol<Note> {
    Limited() {
      super("limited", "Is stuck at a limit.", Note.class, Stuck::new);
      broadcasts(BroadcastProperties.delivery());
    }
  }

  private static final class Stuck extends Participant<Note> {
    Stuck(Context<Note> node) {
      super(node);
    }

    @Override
    public boolean submit(Payload payload) {
      return true;
    }

    @Override
    protected void on(NodeId from, Note note) {}

    @Override
    public Map<String, Long> gauges() {
      return Map.of(
          "waiting-at-max-relays",
          2L,
          "dropped-by-max-relays-total",
          3L,
          "waiting-at-slot-kib",
          0L);
    }
  }

  private Node<byte[]> start(Map<NodeId, Path> configs, int id) {
    return NodeConfig.read(configs.get(NodeId.of(id))).node().protocol(new Limited()).start();
  }

  private Map<NodeId, Path> pair() throws Exception {
    return Daemon.init(Generators.topology("complete:n=2"), 0, folder);
  }

  /** It throws unless the code is 200. */
  private static String get(Monitoring monitoring, String path) throws IOException {
    try (InputStream in =
        URI.create("http://" + monitoring.address() + path).toURL().openStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  @Test
  void healthListsTheLimitAndStaysUpAndTheMetricsExplainIt() throws Exception {
    Map<NodeId, Path> configs = pair();
    try (Node<byte[]> neighbor = start(configs, 1);
        Node<byte[]> node = start(configs, 0);
        Monitoring monitoring = new Monitoring("0")) {
      monitoring.serve(node, 0);
      while (node.connected().isEmpty() || neighbor.connected().isEmpty()) {
        Thread.sleep(10);
      }
      assertThat(get(monitoring, "/health"))
          .contains("\"status\":\"up\"", "\"limits\":[\"max-relays\"]");
      assertThat(get(monitoring, "/metrics"))
          .contains(
              "# HELP menger_waiting_at_max_relays Open slots that have lost a copy to the limit max-relays.",
              "menger_waiting_at_max_relays 2.0",
              "# HELP menger_dropped_by_max_relays_total Copies that the limit max-relays dropped.",
              "menger_dropped_by_max_relays_total 3.0")
          .doesNotContain("The protocol's figure");
    }
  }

  @Test
  void aClustersVerdictNamesTheLimit() throws Exception {
    Scenario scenario =
        Scenario.on(Generators.topology("complete:n=2")).protocol("limited").k(0).build();
    Simulator simulator = Simulator.create(Plugins.load().with(new Limited()));
    assertThat(Cluster.of(simulator, scenario).run().verdict().violation().orElseThrow().detail())
        .endsWith(". The limit max-relays dropped copies at node 0: raise it.");
  }

  /** It takes six seconds by the clock. */
  @Tag("soak")
  @Test
  void aNodeWarnsOfALimitThatStaysInTheWay() throws Exception {
    try (Node<byte[]> node = start(pair(), 0)) {
      while (node.metrics().get("limit-warnings-total") == 0) {
        Thread.sleep(100);
      }
      assertThat(node.metrics()).containsEntry("limit-warnings-total", 1L);
    }
  }
}
