package io.menger.cli.net;

import io.menger.core.scenario.Setup;
import io.menger.transport.Node;
import io.menger.transport.NodeBuilder;
import io.menger.transport.internal.PrivateFiles;
import io.menger.transport.internal.link.Addresses;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ServerSocket;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Whole nodes, as a daemon or an application runs them: with state files, Explorer and listeners.
 */
final class NodeRig implements Rig {
  private final Path folder = Files.createTempDirectory("menger-benchmark");
  private final List<Node<byte[]>> nodes = new ArrayList<>();

  NodeRig(Setup<?> setup, LoadMeter meter) throws IOException {
    try {
      int[] ports = freePorts(setup.scenario().topology().nodes().size());
      for (Path config : new ClusterInit(setup, index -> ports[index]).write(folder).values()) {
        NodeBuilder<byte[]> node = NodeConfig.read(config).node();
        nodes.add(
            node.listener(
                    (source, sequence, payload) ->
                        meter.delivered(sequence, ByteBuffer.wrap(payload)))
                .start());
      }
    } catch (IOException | RuntimeException e) {
      close();
      throw e;
    }
  }

  /** Returns loopback ports that were free a moment ago. */
  static int[] freePorts(int count) throws IOException {
    List<ServerSocket> sockets = new ArrayList<>();
    try {
      while (sockets.size() < count) {
        sockets.add(new ServerSocket(0, 1, Addresses.loopback(0).getAddress()));
      }
      return sockets.stream().mapToInt(ServerSocket::getLocalPort).toArray();
    } finally {
      for (ServerSocket socket : sockets) {
        socket.close();
      }
    }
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
