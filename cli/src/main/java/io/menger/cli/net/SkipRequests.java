package io.menger.cli.net;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.menger.api.BadInputException;
import io.menger.api.NodeId;
import io.menger.api.output.Lag;
import io.menger.support.FileErrors;
import io.menger.support.OutputFile;
import io.menger.transport.Node;
import io.menger.transport.internal.BackgroundLogger;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.slf4j.event.Level;

/**
 * Carries an operator's order to skip to a running daemon, and the answer back, as files beside its
 * state. So only those who may change its state may make it lose broadcasts, as no port could
 * ensure.
 */
final class SkipRequests {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final long POLL_MILLIS = 200;
  private static final int POLLS_FOR_AN_ANSWER = 50;
  private static final int MAX_BYTES = 16 << 10;

  /** An order; with {@code upTo} 0, the daemon skips the least that ends the stall. */
  record Request(int format, String source, long upTo) {}

  private record Answer(boolean done, String text) {}

  private final Path request;
  private final Path answer;

  SkipRequests(Path state) {
    request = state.resolveSibling(state.getFileName() + ".skip");
    answer = state.resolveSibling(state.getFileName() + ".skip-answer");
  }

  /** Gives an order, and returns what the daemon did. */
  String send(String source, long upTo) throws InterruptedException {
    try {
      Files.deleteIfExists(answer);
      write(request, new Request(1, source, upTo));
      for (int polls = 0; polls < POLLS_FOR_AN_ANSWER && !Files.exists(answer); polls++) {
        Thread.sleep(POLL_MILLIS);
      }
      if (Files.deleteIfExists(request) || !Files.exists(answer)) {
        throw new BadInputException("the node does not answer. Is it running, on this config?");
      }
      Answer said = take(answer, Answer.class);
      if (!said.done()) {
        throw new BadInputException(said.text());
      }
      return said.text();
    } catch (IOException e) {
      throw new BadInputException(
          "cannot reach the node through '" + request + "': " + FileErrors.describe(e), e);
    }
  }

  /** Obeys orders until its thread is interrupted. One left from before it began is stale. */
  void serve(Node<?> node) {
    try {
      Files.deleteIfExists(request);
      while (true) {
        Thread.sleep(POLL_MILLIS);
        if (Files.exists(request)) {
          write(answer, obey(node));
        }
      }
    } catch (InterruptedException stopping) {
      // The daemon is ending.
    } catch (IOException | BadInputException e) {
      BackgroundLogger.write(Level.ERROR, "orders to skip are no longer read: " + e, null);
    }
  }

  private Answer obey(Node<?> node) {
    try {
      Request order = take(request, Request.class);
      NodeId source = NodeId.of(Objects.requireNonNullElse(order.source(), ""));
      Optional<Lag> lag = node.lags().stream().filter(one -> one.source().equals(source)).findAny();
      long position = lag.map(Lag::position).orElse(0L);
      long upTo = order.upTo() > 0 ? order.upTo() : leastThatHelps(source, lag);
      if (upTo <= position) {
        throw new BadInputException(
            "the node is at broadcast " + position + " of " + source + " already");
      }
      node.skip(source, upTo);
      return new Answer(
          true,
          "Skipped what was missing of broadcasts %s to %s of %s."
              .formatted(position + 1, upTo, source));
    } catch (IOException | BadInputException | IllegalStateException e) {
      return new Answer(false, String.valueOf(e.getMessage()));
    }
  }

  /** A liar may say that anything is gone, so this never passes what is known to exist. */
  private static long leastThatHelps(NodeId source, Optional<Lag> lag) {
    return lag.filter(one -> one.behind() > 0 && one.goneUpTo() > one.position())
        .map(one -> Math.min(one.goneUpTo(), one.position() + one.behind()))
        .orElseThrow(
            () ->
                new BadInputException(
                    "the node waits for no broadcast of "
                        + source
                        + " that is said to be gone. To skip anyway, give --to."));
  }

  private static void write(Path file, Object value) throws IOException {
    OutputFile.at(file).write(JSON.writeValueAsString(value));
  }

  private static <T> T take(Path file, Class<T> type) throws IOException {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MAX_BYTES);
    } finally {
      Files.deleteIfExists(file);
    }
    return JSON.readValue(bytes, type);
  }
}
