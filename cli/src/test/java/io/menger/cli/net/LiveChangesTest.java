package io.menger.cli.net;

import static io.menger.cli.net.Daemon.is;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.menger.api.Edge;
import io.menger.api.NodeId;
import io.menger.api.Topology;
import io.menger.core.generator.Generators;
import io.menger.transport.Identity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Six daemons under steady traffic are changed by SIGHUP alone. */
@Timeout(300)
@Tag("daemons")
class LiveChangesTest {
  private static final YAMLMapper YAML = new YAMLMapper();
  private static final List<String> SOURCES = List.of("0", "4");

  @TempDir Path folder;
  private DaemonNetwork net;
  private final Map<String, ObjectNode> configs = new TreeMap<>();
  private final Map<String, Integer> reloads = new HashMap<>();
  private final SortedSet<String> running = new TreeSet<>();

  private void write(String id) throws IOException {
    YAML.writeValue(net.configs.get(id).toFile(), configs.get(id));
  }

  private JsonNode signal(String id) throws Exception {
    int count = reloads.merge(id, 1, Integer::sum);
    AtomicInteger seen = new AtomicInteger();
    net.daemon(id).reload();
    return net.daemon(id)
        .await(
            is("reloaded").or(is("reload-refused")).and(event -> seen.incrementAndGet() == count));
  }

  private void reloadAll() throws Exception {
    for (String id : running) {
      write(id);
      assertThat(signal(id).toString()).contains("\"reloaded\"");
    }
    awaitTraffic();
  }

  private void awaitTraffic() throws InterruptedException {
    for (String source : SOURCES) {
      long next = net.audit.position(source, source) + 30;
      for (String node : running) {
        net.audit.await(node, source, next);
      }
    }
  }

  private Stream<ObjectNode> entries() {
    return configs.values().stream()
        .flatMap(config -> config.get("neighbors").valueStream())
        .map(ObjectNode.class::cast);
  }

  /** Takes a node out of the others' configs, and returns the entries that they had for it. */
  private Map<String, JsonNode> unlist(String gone) {
    Map<String, JsonNode> removed = new TreeMap<>();
    configs.forEach(
        (id, config) ->
            config
                .withArrayProperty("neighbors")
                .removeIf(
                    entry ->
                        entry.get("id").asText().equals(gone) && removed.put(id, entry) == null));
    return removed;
  }

  @Test
  void aNodeJoinsOneLeavesOneMovesAndEveryKeyIsRotated() throws Exception {
    List<Edge> edges = Generators.topology("harary:n=6,d=4").edges();
    IntStream.of(1, 2, 3).forEach(old -> edges.add(new Edge(NodeId.of(old), NodeId.of(6))));
    try (DaemonNetwork all =
        new DaemonNetwork(Daemon.init(Topology.of(List.of(), edges), 1, folder))) {
      net = all;
      for (String id : net.configs.keySet()) {
        configs.put(id, (ObjectNode) YAML.readTree(net.configs.get(id).toFile()));
      }
      Map<String, JsonNode> ofNewcomer = unlist("6");
      for (String id : net.configs.headMap("6").keySet()) {
        write(id);
        net.start(id);
        running.add(id);
      }
      SOURCES.forEach(source -> net.feed(source, Integer.MAX_VALUE, 50));
      awaitTraffic();

      Files.writeString(net.configs.get("1"), "k: [");
      assertThat(signal("1").get("reason").asText()).contains("this is not YAML");

      ofNewcomer.forEach((id, entry) -> configs.get(id).withArrayProperty("neighbors").add(entry));
      reloadAll();
      net.start("6");
      running.add("6");
      awaitTraffic();

      unlist("5");
      running.remove("5");
      reloadAll();
      net.daemon("5").signal("TERM");
      assertThat(net.awaitEnd("5")).isZero();

      String moved = "127.0.0.1:" + Daemon.freePorts(1)[0];
      configs.get("3").put("listen", moved);
      entries()
          .filter(entry -> entry.get("id").asText().equals("3"))
          .forEach(entry -> entry.put("address", moved));
      reloadAll();

      rotateKeys();
      System.out.printf("%,d broadcasts during the changes%n", net.finish());
      assertThat(net.audit.repeats()).isZero();
    }
  }

  private void rotateKeys() throws Exception {
    for (String id : configs.keySet()) {
      Identity.generate().save(folder.resolve(id + "/new.key"), folder.resolve(id + "/new.crt"));
    }
    Function<JsonNode, String> newPin = entry -> "../" + entry.get("id").asText() + "/new.crt";
    entries()
        .forEach(
            entry -> {
              String old = entry.get("certificate").asText();
              entry.putArray("certificate").add(old).add(newPin.apply(entry));
            });
    reloadAll();
    configs
        .values()
        .forEach(
            config -> config.putObject("tls").put("key", "new.key").put("certificate", "new.crt"));
    reloadAll();
    entries().forEach(entry -> entry.put("certificate", newPin.apply(entry)));
    reloadAll();
  }
}
