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
import io.menger.transport.internal.link.Peer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.SocketAddress;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Whole nodes, as a daemon or an application runs them: with state files, Explorer and listeners.
 */
final class WholeNodes implements MeasuredNetwork {
  private static final SocketAddress NEVER_CALLED = Addresses.parse("1");

  private final Path folder = Files.createTempDirectory("menger-benchmark");
  private final List<Node<byte[]>> nodes = new ArrayList<>();

  private final @Nullable LyingHosts<?> liars;

  WholeNodes(Setup<?> setup, Meter meter) throws IOException {
    liars = setup.faulty().isEmpty() ? null : new LyingHosts<>(setup, meter);
    IdSet ids = setup.scenario().topology().nodes();
    Map<NodeId, Identity> keys = new TreeMap<>();
    ids.forEach(id -> keys.put(id, Identity.generate()));
    Map<NodeId, SocketAddress> addresses = new TreeMap<>();
    try {
      // The lower id dials the higher, so starting from the last node gives each the addresses.
      for (int i = ids.size() - 1; i >= 0; i--) {
        NodeId id = ids.get(i);
        Identity identity = requireNonNull(keys.get(id));
        List<Peer> peers = new ArrayList<>();
        for (NodeId neighbor : setup.scenario().topology().neighbors(id)) {
          X509Certificate pin = requireNonNull(keys.get(neighbor)).certificate();
          peers.add(
              new Peer(neighbor, addresses.getOrDefault(neighbor, NEVER_CALLED), List.of(pin)));
        }
        if (liars != null && setup.faulty().contains(id)) {
          addresses.put(id, liars.start(id, identity, peers));
          continue;
        }
        NodeBuilder<byte[]> node =
            describe(setup, id)
                .identity(identity)
                .stateFile(folder.resolve(i + ".state"))
                .listener(
                    (source, sequence, payload) ->
                        meter.delivered(sequence, ByteBuffer.wrap(payload)));
        for (Peer peer : peers) {
          node.neighbor(peer.id().name(), Addresses.format(peer.address()), peer.pins());
        }
        nodes.add(0, node.start());
        addresses.put(id, nodes.get(0).address());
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
    Map<String, String> settings = new TreeMap<>(setup.scenario().settings().at(id).asMap());
    setup.adversary().settings().forEach(setting -> settings.remove(setting.key()));
    settings.forEach(node::set);
    return node.roster(setup.roster().stream().map(NodeId::name).toArray(String[]::new));
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // The meter waits for the deliveries.
  public void broadcast(byte[] payload) throws InterruptedException {
    nodes.get(0).broadcast(payload);
  }

  @Override
  public void close() {
    Optional.ofNullable(liars).ifPresent(LyingHosts::close);
    nodes.forEach(Node::close);
    try {
      PrivateFiles.deleteAll(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
