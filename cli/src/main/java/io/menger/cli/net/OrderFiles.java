package io.menger.cli.net;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.menger.api.BadInputException;
import io.menger.support.FileErrors;
import io.menger.support.OutputFile;
import io.menger.transport.Node;
import io.menger.transport.internal.BackgroundLogger;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.slf4j.event.Level;

/**
 * Carries an operator's order to a running daemon, and the answer back, as files beside its state
 * file. An order can make the node lose broadcasts, so only someone who may write to its state
 * folder should give one. A network port could not ensure that.
 */
final class OrderFiles {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final long POLL_MILLIS = 200;
  private static final int POLLS_FOR_AN_ANSWER = 50;
  private static final int MAX_BYTES = 16 << 10;

  private record Answer(boolean done, String text) {}

  private final Path request;
  private final Path answer;

  OrderFiles(Path state) {
    request = state.resolveSibling(state.getFileName() + ".order");
    answer = state.resolveSibling(state.getFileName() + ".order-answer");
  }

  /** Gives an order, and returns what the daemon did. */
  String send(Order order) throws InterruptedException {
    try {
      Files.deleteIfExists(answer);
      write(request, order);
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

  /** Obeys orders until its thread is interrupted. An order from before the start is deleted. */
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
      BackgroundLogger.write(Level.ERROR, "orders are no longer read: " + e, null);
    }
  }

  private Answer obey(Node<?> node) {
    try {
      return new Answer(true, take(request, Order.class).obey(node));
    } catch (IOException | BadInputException | IllegalStateException e) {
      return new Answer(false, String.valueOf(e.getMessage()));
    }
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
