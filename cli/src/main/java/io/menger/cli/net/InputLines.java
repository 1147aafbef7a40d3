package io.menger.cli.net;

import io.menger.api.Payload;
import io.menger.transport.Node;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Broadcasts each line of a stream, and reads no further while the window is full. */
final class InputLines implements Runnable {
  private static final Logger LOG = LoggerFactory.getLogger(InputLines.class);

  private final InputStream in;
  private final Node<byte[]> node;

  InputLines(InputStream in, Node<byte[]> node) {
    this.in = new BufferedInputStream(in);
    this.node = node;
  }

  @Override
  @SuppressWarnings(
      "FutureReturnValueIgnored") // A future fails only if the node stops, which it logs.
  public void run() {
    long number = 1;
    try {
      for (byte[] line = readLine(); line != null; line = readLine(), number++) {
        if (line.length > Payload.MAX_BYTES) {
          LOG.error(
              "line {} of the input is not broadcast: it has over {} bytes",
              number,
              Payload.MAX_BYTES);
        } else {
          node.broadcast(line);
        }
      }
    } catch (IOException | InterruptedException | IllegalStateException e) {
      LOG.warn("the input from line {} on is not broadcast: {}", number, e.getMessage());
    }
  }

  /** Returns a line without its ending, or enough of it to show that it is too long. */
  private byte @Nullable [] readLine() throws IOException {
    int next = in.read();
    if (next < 0) {
      return null;
    }
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    int last = -1;
    for (; next >= 0 && next != '\n'; next = in.read()) {
      if (line.size() <= Payload.MAX_BYTES + 1) {
        line.write(next);
      }
      last = next;
    }
    return Arrays.copyOf(line.toByteArray(), line.size() - (last == '\r' ? 1 : 0));
  }
}
