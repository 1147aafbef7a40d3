package io.menger.lab.throughput;

import static java.util.Objects.requireNonNull;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.core.scenario.Setup;
import io.menger.storage.PrivateFiles;
import io.menger.support.Addresses;
import io.menger.transport.Identity;
import io.menger.transport.Node;
import io.menger.transport.NodeBuilder;
import io.menger.transport.PayloadCodec;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Whole nodes, as a daemon or an application runs them: with state files, Explorer and listeners.
 */
final class WholeNodes implements MeasuredNetwork {
  private static final String NEVER_CALLED = "1";

  private final Path folder = Files.createTempDirectory("menger-benchmark");
  private final List<Node<byte[]>> nodes = new ArrayList<>();

  WholeNodes(Setup<?> setup, LoadMeter meter) throws IOException {
    IdSet ids = setup.scenario().topology().nodes();
    Map<NodeId, Identity> keys = new TreeMap<>();
    ids.forEach(id -> keys.put(id, Identity.generate()));
    Map<NodeId, String> addresses = new TreeMap<>();
    try {
      // The end that sorts first calls, so from the last node back every address needed is known.
      for (int i = ids.size() - 1; i >= 0; i--) {
        NodeId id = ids.get(i);
        NodeBuilder<byte[]> node =
            describe(setup, id)
                .identity(requireNonNull(keys.get(id)))
                .stateFile(folder.resolve(i + ".state"))
                .listener(
                    (source, sequence, payload) ->
                        meter.delivered(sequence, ByteBuffer.wrap(payload)));
        for (NodeId neighbor : setup.scenario().topology().neighbors(id)) {
          node.neighbor(
              neighbor.name(),
              addresses.getOrDefault(neighbor, NEVER_CALLED),
              requireNonNull(keys.get(neighbor)).certificate());
        }
        nodes.add(0, node.start());
        addresses.put(id, Addresses.format(nodes.get(0).address()));
      }
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  private static NodeBuilder<byte[]> describe(Setup<?> setup, NodeId id) {
    NodeBuilder<byte[]> node =
        Node.builder(id.name(), PayloadCodec.bytes())
            .protocol(setup.protocol())
            .k(setup.scenario().k())
            .listen("0");
    setup.scenario().settings().at(id).asMap().forEach(node::set);
    return node.roster(setup.roster().stream().map(NodeId::name).toArray(String[]::new));
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // The meter waits for the deliveries.
  public void broadcast(byte[] payload) throws InterruptedException {
    nodes.get(0).broadcast(payload);
  }

  @Override
  public void close() {
    nodes.forEach(Node::close);
    try {
      PrivateFiles.deleteAll(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
