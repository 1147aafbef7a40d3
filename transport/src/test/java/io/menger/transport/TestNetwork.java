package io.menger.transport;

import io.menger.api.Edge;
import io.menger.api.NodeId;
import io.menger.api.Topology;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Nodes named by letters on an in-memory network, each with a listener that outlasts restarts. */
final class TestNetwork implements AutoCloseable {
  static final String PRISM = "ab bc ca de ef fd ad be cf";
  static final String K4 = "ab ac ad bc bd cd";
  static final String CUBE = "ab bc cd da ef fg gh he ae bf cg dh";

  final InMemoryNetwork links = new InMemoryNetwork();
  final Topology graph;
  private final Map<String, Heard> heard = new HashMap<>();
  private final Map<String, Node<String>> nodes = new HashMap<>();
  private final Map<String, Map<String, String>> settings = new HashMap<>();

  TestNetwork(String edges) {
    graph =
        Topology.of(
            List.of(),
            Stream.of(edges.split(" "))
                .map(
                    ends -> new Edge(NodeId.of(ends.substring(0, 1)), NodeId.of(ends.substring(1))))
                .toList());
  }

  static List<String> letters(String ids) {
    return ids.chars().mapToObj(Character::toString).toList();
  }

  TestNetwork set(String ids, String key, Object value) {
    letters(ids)
        .forEach(
            id -> settings.computeIfAbsent(id, any -> new TreeMap<>()).put(key, value.toString()));
    return this;
  }

  Heard heard(String id) {
    return heard.computeIfAbsent(id, any -> new Heard());
  }

  void listen(String id, Heard listener) {
    heard.put(id, listener);
  }

  Node<String> node(String id) {
    return nodes.get(id);
  }

  NodeBuilder<String> builder(String id) {
    NodeBuilder<String> builder =
        Node.builder(id, PayloadCodec.text())
            .neighbors(
                graph.neighbors(NodeId.of(id)).stream().map(NodeId::name).toArray(String[]::new))
            .listener(heard(id));
    settings.getOrDefault(id, Map.of()).forEach(builder::set);
    return builder;
  }

  void start(String ids) {
    letters(ids).forEach(id -> start(builder(id)));
  }

  void start(NodeBuilder<String> builder) {
    nodes.put(builder.id.name(), builder.start(links));
  }

  void stop(String ids) {
    letters(ids).forEach(id -> node(id).close());
  }

  void restart(String ids) {
    stop(ids);
    start(ids);
  }

  CompletableFuture<Long> send(String source, int first, int last) throws InterruptedException {
    return Heard.send(node(source), first, last);
  }

  void expectAt(String ids, String source, int first, int last) throws InterruptedException {
    for (String id : letters(ids)) {
      heard(id).expect(source, first, last);
    }
  }

  /** Waits for something that no event announces. */
  static void await(BooleanSupplier condition) throws InterruptedException {
    while (!condition.getAsBoolean()) {
      Thread.sleep(5);
    }
  }

  @Override
  public void close() {
    links.close();
  }
}
