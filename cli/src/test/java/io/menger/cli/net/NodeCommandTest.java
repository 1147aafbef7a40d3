package io.menger.cli.net;

import static io.menger.cli.net.Daemon.is;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.menger.api.BadInputException;
import io.menger.api.Edge;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.SeededRandom;
import io.menger.api.Topology;
import io.menger.cli.Cli;
import io.menger.core.generator.Generators;
import io.menger.transport.Node;
import io.menger.transport.NodeBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class NodeCommandTest {
  private static final String SOUND =
      """
      format: 1
      id: b
      k: 0
      listen: 0
      state: node.state
      plaintext: true
      neighbors:
        - id: a
          address: 7001
      """;

  @TempDir Path folder;

  private Cli nodeWith(String config) throws IOException {
    return Cli.menger(
        new byte[0],
        "node",
        "--config",
        Files.writeString(folder.resolve("node.yaml"), config).toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          k: 0            | k: one                    | line 3, key k: it must be a whole number, not 'one'
          k: 0            | k: -1                     | line 3, key k: k must be from 0 to 1000
          k: 0            | k: 1                      | key neighbors: k=1 calls for 3 of them, not 1
          k: 0            | k: 0\\nk: 0               | line 4, key k: it is given twice
          k: 0            | k: [0                     | this is not YAML
          id: b           | id: "b                    | while scanning a quoted scalar from line 2
          k: 0            | k: 0\\n---                 | it holds more than one YAML document
          plaintext: true | plaintext: yes            | key plaintext: it must be true or false, not 'yes'
          id: b           | id:                       | key id: it has no value
          format: 1       | format: 2                 | key format: this Menger reads format 1, not 2
          listen: 0       | listen: here              | key listen: 'here' is no address
          listen: 0       | ``                        | key listen: it is missing
          neighbors:      | neighbours:               | Did you mean 'neighbors'?
          address: 7001   | address: [1]              | line 9, key neighbors[0].address: it must be a single value
          id: a           | id: b                     | key neighbors[0]: node b cannot be its own neighbour
          plaintext: true | ``                        | the key tls is missing
          plaintext: true | tls: {key: k, certificate: c} | key tls.certificate: cannot read
          format: 1       | settings: {window: 0}     | key settings.window: setting window must be
          format: 1       | link-timeout: 1           | key link-timeout: the link timeout must be from 3
          format: 1       | protocol: brocha          | key protocol: there is no protocol 'brocha'. Did you mean 'bracha'?
          format: 1       | metrics: x                | key metrics: 'x' is no address
          state: node.state | state: node.yaml        | is damaged: it does not begin as a state file does
          """)
  void aBadConfigIsOneLineThatNamesTheKey(String sound, String bad, String message)
      throws IOException {
    Cli cli = nodeWith(SOUND.replace(sound, bad.replace("\\n", "\n")));
    assertThat(cli.exit()).isEqualTo(2);
    assertThat(cli.err()).contains(message).hasLineCount(1);
  }

  @Test
  void fuzzedConfigsAreReadOrCleanlyRejected() throws IOException {
    SeededRandom random = new SeededRandom(1);
    byte[] marks = "\n :-[]{}&*!|>'\"#?,0a\0é".getBytes(StandardCharsets.ISO_8859_1);
    int rejected = 0;
    for (int run = 0; run < 300; run++) {
      byte[] bytes = SOUND.getBytes(StandardCharsets.UTF_8);
      for (int left = random.nextInt(3); left >= 0; left--) {
        bytes[random.nextInt(bytes.length)] = marks[random.nextInt(marks.length)];
      }
      try {
        NodeConfig.read(Files.write(folder.resolve("node.yaml"), bytes));
      } catch (BadInputException e) {
        rejected++;
      }
    }
    assertThat(rejected).isBetween(150, 299);
  }

  private static HttpURLConnection open(JsonNode ready, String path) throws IOException {
    URI uri = URI.create("http://" + ready.get("metrics").asText() + path);
    return (HttpURLConnection) uri.toURL().openConnection(Proxy.NO_PROXY);
  }

  private static String get(JsonNode ready, String path) throws IOException {
    try (InputStream in = open(ready, path).getInputStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  @Test
  @Tag("daemons")
  void aStalledDaemonSaysSoAndSkipsWhenItsOperatorOrders() throws Exception {
    // Node 5 hears that node 2 has dropped them, has node 3's copies, and misses node 4.
    Map<NodeId, Path> configs = Daemon.init(Generators.topology("prism:m=3"), 1, folder);
    Path config = configs.get(NodeId.of(5));
    Files.writeString(
        config, "metrics: 0\nroster: [0, 1, 2, 3, 4, 5]\n", StandardOpenOption.APPEND);
    List<Node<byte[]>> others = new ArrayList<>();
    try {
      for (int id = 0; id < 4; id++) {
        NodeBuilder<byte[]> node = NodeConfig.read(configs.get(NodeId.of(id))).node();
        others.add(node.set("retain", id == 2 ? "10" : "100").set("window", "4").start());
      }
      for (int i = 0; i < 50; i++) {
        others.get(0).broadcast(new byte[0]).get();
      }
      try (Daemon daemon = Daemon.start(config)) {
        JsonNode ready = daemon.await(is("ready"));
        while (!get(ready, "/metrics").contains("menger_sources_stalled 1.0")) {
          Thread.sleep(100);
        }
        assertThat(get(ready, "/metrics")).contains("menger_source_lag{source=\"0\"} 50.0");
        HttpURLConnection health = open(ready, "/health");
        assertThat(health.getResponseCode()).isEqualTo(503);
        assertThat(new String(health.getErrorStream().readAllBytes(), StandardCharsets.UTF_8))
            .contains(
                "\"status\":\"stalled\"",
                "\"source\":\"0\",\"position\":0,",
                "\"waitingFor\":[\"4\"]");
        assertThat(Cli.menger("skip --source 1 --config " + config).err()).contains("give --to");
        assertThat(Cli.menger("skip --source 0 --config " + config).out()).contains("1 to 40 of 0");
        daemon.await(Daemon.delivery(50));
        assertThat(daemon.events(Daemon.fromNode0())).hasSize(10);
      }
    } finally {
      others.forEach(Node::close);
    }
  }

  @Test
  void aDaemonBroadcastsPrintsServesMetricsAndStopsCleanlyOnSigterm() throws Exception {
    NodeId first = NodeId.of(0);
    NodeId second = NodeId.of(1);
    Map<NodeId, Path> configs =
        Daemon.init(Topology.of(List.of(), List.of(new Edge(first, second))), 0, folder);
    Files.writeString(configs.get(first), "metrics: 0\n", StandardOpenOption.APPEND);
    BlockingQueue<String> heard = new LinkedBlockingQueue<>();
    NodeBuilder<byte[]> other = NodeConfig.read(configs.get(second)).node();
    other.listener(
        (source, sequence, bytes) ->
            heard.add(sequence + " " + new String(bytes, StandardCharsets.UTF_8)));
    try (Daemon daemon = Daemon.start(configs.get(first))) {
      JsonNode ready = daemon.await(is("ready"));
      assertThatThrownBy(() -> get(ready, "/health")).hasMessageContaining("503");
      assertThat(nodeWith(SOUND.replace("node.state", "0/node.state")).err())
          .contains("is in use by a running node");
      try (Node<byte[]> neighbor = other.start()) {
        daemon.type(Stream.of("é \"one\"\r", "x".repeat(Payload.MAX_BYTES + 1), ""));
        assertThat(List.of(heard.take(), heard.take())).containsExactly("1 é \"one\"", "2 ");
        neighbor.broadcast(new byte[] {-1}).get();
        assertThat(daemon.await(event -> event.has("payloadBase64")).toString())
            .isEqualTo(
                "{\"format\":1,\"event\":\"delivery\",\"source\":\"1\",\"sequence\":1,\"payloadBase64\":\"/w==\"}");
        daemon.await(
            is("topology").and(event -> event.get("edges").toString().equals("[[\"0\",\"1\"]]")));
        assertThat(get(ready, "/health")).contains("\"status\":\"up\"");
        assertThat(get(ready, "/metrics"))
            .contains("menger_deliveries_total 3.0", "menger_links_up 1.0", "menger_sources 2.0")
            .contains("# TYPE menger_copies_dropped_total counter", "\nmenger_copies_dropped 0.0")
            .doesNotContainPattern("(?m)^# HELP \\S+ *$")
            .doesNotContain("The protocol's figure");
        daemon.await(is("ack").and(event -> event.get("line").asInt() == 3));
        assertThat(daemon.events(is("ack")))
            .map(event -> event.get("line") + ":" + event.get("sequence"))
            .containsExactly("1:1", "3:2");
        assertThat(daemon.await(is("line-refused")).get("line").asInt()).isEqualTo(2);
      }
      daemon.signal("TERM");
      assertThat(daemon.awaitEnd()).isZero();
    }
    List<String> again = Daemon.node(configs.get(first));
    again.addAll(List.of("--from", "0=2"));
    try (Daemon replaying = new Daemon(configs.get(first), again, null)) {
      assertThat(replaying.await(is("delivery")).get("sequence").asInt()).isEqualTo(2);
    }
    assertThat(folder.resolve("0/log"))
        .content()
        .contains("line 2 of the input is not broadcast", "node 0: closed");
  }
}
