package io.menger.cli.net;

import io.menger.transport.Node;
import io.menger.transport.NodeBuilder;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.CompletableFuture;

/**
 * An application that writes each delivery to a file, and then commits it. A kill can fall between
 * the two, so it either starts from its own position or passes over what it has.
 */
final class CommittingApplication {
  private CommittingApplication() {}

  public static void main(String[] args) throws IOException {
    Path file = Path.of(args[1]);
    long written = Files.readAllLines(file).size();
    boolean resumes = Boolean.parseBoolean(args[2]);
    CompletableFuture<Node<byte[]>> node = new CompletableFuture<>();
    OutputStream out = Files.newOutputStream(file, StandardOpenOption.APPEND);
    NodeBuilder<byte[]> builder = NodeConfig.read(Path.of(args[0])).node().manualCommit();
    if (resumes) {
      builder.deliverFrom("0", written + 1);
    }
    builder.listener(
        (source, sequence, payload) -> {
          try {
            if (resumes || sequence > written) {
              out.write(
                  (new String(payload, StandardCharsets.UTF_8) + "\n")
                      .getBytes(StandardCharsets.UTF_8));
              System.out.println("{\"event\": \"wrote\", \"sequence\": " + sequence + "}");
            }
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          node.join().commit(source, sequence).join();
        });
    node.complete(builder.start());
  }
}
