package io.menger.cli.net;

import io.menger.api.BadInputException;
import io.menger.api.Payload;
import io.menger.transport.Node;
import io.menger.transport.internal.BackgroundLogger;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.slf4j.event.Level;

/**
 * Broadcasts and acknowledges each line of a stream, and reads no further while the window is full.
 */
final class InputLines implements Runnable {
  /** If standard output is not read, acknowledgements must not pile up. */
  private static final int MAX_UNACKNOWLEDGED = 1 << 16;

  private final InputStream in;
  private final Node<byte[]> node;
  private final EventLines events;
  private final Semaphore room = new Semaphore(MAX_UNACKNOWLEDGED);
  private CompletableFuture<Void> acknowledged = CompletableFuture.completedFuture(null);

  InputLines(InputStream in, Node<byte[]> node, EventLines events) {
    this.in = new BufferedInputStream(in);
    this.node = node;
    this.events = events;
  }

  @Override
  public void run() {
    long number = 1;
    try {
      for (byte[] line = readLine(); line != null; line = readLine(), number++) {
        broadcast(number, line);
      }
    } catch (IOException | InterruptedException | IllegalStateException e) {
      BackgroundLogger.write(
          Level.WARN,
          "the input from line " + number + " on is not broadcast: " + e.getMessage(),
          null);
    }
  }

  private void broadcast(long number, byte[] line) throws InterruptedException {
    room.acquire();
    try {
      // Each waits for the one before, or an already complete future would overtake the others.
      acknowledged =
          acknowledged.thenAcceptBoth(
              node.broadcast(line),
              (earlier, sequence) -> {
                events.acknowledged(number, sequence);
                room.release();
              });
    } catch (BadInputException tooLong) {
      room.release();
      String reason =
          line.length > Payload.MAX_BYTES
              ? "it has over " + Payload.MAX_BYTES + " bytes"
              : String.valueOf(tooLong.getMessage());
      BackgroundLogger.write(
          Level.ERROR, "line " + number + " of the input is not broadcast: " + reason, null);
      events.lineRefused(number, reason);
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
