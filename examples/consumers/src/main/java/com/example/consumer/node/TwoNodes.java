package com.example.consumer.node;

import io.menger.transport.Identity;
import io.menger.transport.InMemoryNetwork;
import io.menger.transport.Node;
import io.menger.transport.NodeBuilder;
import io.menger.transport.PayloadCodec;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** Sends a broadcast between two nodes, over TLS on loopback and then in memory. */
public final class TwoNodes {
  private TwoNodes() {}

  /** Keeps the nodes' files in the working folder. */
  public static void main(String[] args) throws InterruptedException {
    BlockingQueue<String> heard = new LinkedBlockingQueue<>();
    Identity keyOfA = Identity.generate();
    Identity keyOfB = Identity.generate();
    // The end that sorts first calls, so b never uses the address of a.
    NodeBuilder<String> b =
        node("b", keyOfB)
            .neighbor("a", "1", keyOfA.certificate())
            .listener((source, sequence, text) -> heard.add(text));
    try (Node<String> hearer = b.start();
        Node<String> speaker =
            node("a", keyOfA)
                .neighbor(
                    "b",
                    "" + ((InetSocketAddress) hearer.address()).getPort(),
                    keyOfB.certificate())
                .start()) {
      speaker.broadcast("over TLS").join();
      System.out.println("b heard it " + heard.take());
    }
    try (InMemoryNetwork network = new InMemoryNetwork()) {
      b.start(network);
      node("a", keyOfA).neighbors("b").start(network).broadcast("in memory").join();
      System.out.println("b heard it " + heard.take());
    }
  }

  private static NodeBuilder<String> node(String id, Identity key) {
    return Node.builder(id, PayloadCodec.text())
        .k(0)
        .listen("0")
        .identity(key)
        .stateFile(Path.of(id + ".state"));
  }
}
