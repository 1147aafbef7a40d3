package io.menger.transport;

import io.menger.support.Addresses;
import java.io.IOException;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Nodes named by letters, each linked to every other over TLS on loopback. */
final class TcpNetwork implements AutoCloseable {
  final Map<String, Identity> identities = new HashMap<>();
  private final Map<String, String> addresses = new TreeMap<>();
  private final Map<String, Heard> heard = new HashMap<>();
  private final Map<String, Node<String>> nodes = new HashMap<>();
  private final List<Node<String>> all = new ArrayList<>();
  private final Path folder;

  TcpNetwork(String ids, Path folder) throws IOException {
    this.folder = folder;
    List<ServerSocket> taken = new ArrayList<>();
    for (String id : TestNetwork.letters(ids)) {
      taken.add(0, new ServerSocket(0, 1, Addresses.loopback(0).getAddress()));
      addresses.put(id, "" + taken.get(0).getLocalPort());
      identities.put(id, Identity.generate());
    }
    for (ServerSocket socket : taken) {
      socket.close();
    }
  }

  NodeBuilder<String> builder(String id) {
    NodeBuilder<String> builder =
        Node.builder(id, PayloadCodec.text())
            .k((addresses.size() - 2) / 2)
            .listen(address(id))
            .identity(identities.get(id))
            .stateFile(folder.resolve(id).resolve("state"))
            .listener(heard(id));
    addresses.keySet().stream()
        .filter(other -> !other.equals(id))
        .forEach(
            other -> builder.neighbor(other, address(other), identities.get(other).certificate()));
    return builder;
  }

  String address(String id) {
    return addresses.get(id);
  }

  void start(String ids) {
    TestNetwork.letters(ids).forEach(id -> start(builder(id)));
  }

  Node<String> start(NodeBuilder<String> builder) {
    Node<String> node = builder.start();
    all.add(node);
    nodes.put(node.id().name(), node);
    return node;
  }

  Node<String> node(String id) {
    return nodes.get(id);
  }

  Heard heard(String id) {
    return heard.computeIfAbsent(id, any -> new Heard());
  }

  @Override
  public void close() {
    all.forEach(Node::close);
  }
}
