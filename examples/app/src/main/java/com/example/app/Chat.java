package com.example.app;

import io.menger.transport.Identity;
import io.menger.transport.Node;
import io.menger.transport.PayloadCodec;
import java.nio.file.Path;

/** Node a of a real network, whose keys and certificates are in the working folder. */
public final class Chat {
  private Chat() {}

  /** Broadcasts a greeting, and prints what arrives until it has been accepted. */
  public static void main(String[] args) throws InterruptedException {
    try (Node<String> node =
        Node.builder("a", PayloadCodec.text())
            .k(1)
            .listen("127.0.0.1:7000")
            .identity(Identity.load(Path.of("a.key"), Path.of("a.crt")))
            .stateFile(Path.of("a.state"))
            .neighbor("b", "127.0.0.1:7001", Path.of("b.crt"))
            .neighbor("c", "127.0.0.1:7002", Path.of("c.crt"))
            .neighbor("d", "127.0.0.1:7003", Path.of("d.crt"))
            .listener((source, sequence, text) -> System.out.println(source + ": " + text))
            .start()) {
      node.broadcast("hello").join();
    }
  }
}
