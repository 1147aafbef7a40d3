package io.menger.benchmarks.node;

import static java.util.Objects.requireNonNull;

import io.menger.api.NodeId;
import io.menger.api.SeededRandom;
import io.menger.api.Topology;
import io.menger.core.generator.Generators;
import io.menger.transport.Identity;
import io.menger.transport.Node;
import io.menger.transport.NodeBuilder;
import io.menger.transport.PayloadCodec;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * Ten whole nodes on a prism, over TLS on loopback, of which the first broadcasts. For each line of
 * input it prints the broadcasts per second that reached every node. It uses only what the first
 * release has, so that any release can run it.
 */
public final class NodeLoad {
  private static final int UNDER_WAY = 256;
  private static final int PAYLOAD_BYTES = 1024;
  private static final long TURN_NANOS = TimeUnit.SECONDS.toNanos(3);

  private final Topology graph = Generators.topology("prism:m=5");
  private final List<Node<byte[]>> nodes = new ArrayList<>();
  private final AtomicIntegerArray arrivals = new AtomicIntegerArray(UNDER_WAY);
  private final Semaphore room = new Semaphore(UNDER_WAY);
  private long sent;

  private NodeLoad() {}

  /** Takes a folder for the nodes' files, and the {@link EmbeddedStore} that listeners write to. */
  public static void main(String[] args) throws Exception {
    NodeLoad load = new NodeLoad();
    load.start(Path.of(args[0]), args[1]);
    BufferedReader turns =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    while (turns.readLine() != null) {
      System.out.println(load.measure());
    }
    Runtime.getRuntime().halt(0);
  }

  private void start(Path folder, String store) throws Exception {
    Map<NodeId, Identity> keys = new TreeMap<>();
    graph.nodes().forEach(id -> keys.put(id, Identity.generate()));
    Map<NodeId, Integer> ports = new TreeMap<>();
    // The end that sorts first calls, so from the last node back every address needed is known.
    for (int i = graph.nodes().size() - 1; i >= 0; i--) {
      NodeId id = graph.nodes().get(i);
      EmbeddedStore log =
          EmbeddedStore.open(store, Files.createDirectories(folder.resolve(id.name())));
      NodeBuilder<byte[]> builder =
          Node.builder(id.name(), PayloadCodec.bytes())
              .listen("0")
              .identity(requireNonNull(keys.get(id)))
              .stateFile(folder.resolve(id + ".state"))
              .listener((source, sequence, payload) -> delivered(log, sequence, payload));
      for (NodeId neighbor : graph.neighbors(id)) {
        builder.neighbor(
            neighbor.name(),
            "" + ports.getOrDefault(neighbor, 1),
            requireNonNull(keys.get(neighbor)).certificate());
      }
      nodes.add(0, builder.start());
      ports.put(id, ((InetSocketAddress) nodes.get(0).address()).getPort());
    }
  }

  private void delivered(EmbeddedStore log, long sequence, byte[] payload) {
    try {
      log.append(sequence, payload);
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
    int slot = (int) (sequence % UNDER_WAY);
    if (arrivals.incrementAndGet(slot) == graph.nodes().size()) {
      arrivals.set(slot, 0);
      room.release();
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // It waits for the deliveries.
  private double measure() throws InterruptedException {
    byte[] payload = new byte[PAYLOAD_BYTES];
    new SeededRandom(1).nextBytes(payload);
    long before = sent;
    long began = System.nanoTime();
    while (System.nanoTime() - began < TURN_NANOS) {
      acquire(1);
      // No two are alike, so that a link cannot refer to one that it carried before.
      nodes.get(0).broadcast(ByteBuffer.wrap(payload).putLong(++sent).array());
    }
    acquire(UNDER_WAY);
    room.release(UNDER_WAY);
    return (sent - before) * 1e9 / (System.nanoTime() - began);
  }

  private void acquire(int permits) throws InterruptedException {
    if (!room.tryAcquire(permits, 1, TimeUnit.MINUTES)) {
      throw new IllegalStateException("a broadcast did not reach every node");
    }
  }
}
