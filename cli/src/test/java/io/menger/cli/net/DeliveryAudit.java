package io.menger.cli.net;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Judges daemons from their output alone. Each life of a source is fed "life 1", "life 2" and so
 * on, so a line that was lost in the middle shows, though nothing says what was stored at a kill.
 */
final class DeliveryAudit {
  private final Map<String, Lines> streams = new TreeMap<>();
  private final Map<List<String>, Long> reached = new HashMap<>();
  private final Map<String, Map<String, Long>> latestSinceCrash = new HashMap<>();
  private final List<String> faults = new ArrayList<>();
  private final Map<String, Long> acknowledged = new HashMap<>();
  private long repeats;

  /** A source's lines by sequence number, each as its life and its count in that life. */
  private static final class Lines {
    long[] lines = new long[1024];
    int size;
  }

  /** Lets a node go back once in each source, which nothing but a crash allows. */
  synchronized void crashed(String node) {
    latestSinceCrash.remove(node);
  }

  /** Returns the judge of what a node prints. */
  Consumer<JsonNode> judge(String node) {
    return event -> {
      if (event.has("line")) {
        acknowledged(node, event.get("sequence").asLong());
        return;
      }
      hear(
          node,
          event.get("source").asText(),
          event.get("sequence").asLong(),
          event.get("payload").asText());
    };
  }

  private synchronized void hear(String node, String source, long sequence, String payload) {
    Long before =
        latestSinceCrash.computeIfAbsent(node, any -> new HashMap<>()).put(source, sequence);
    long had = position(node, source);
    if (sequence > had + 1 || (before != null && sequence != before + 1)) {
      fault(
          "node %s delivered %s/%s after %s"
              .formatted(node, source, sequence, before == null ? had : before));
      return;
    }
    repeats += sequence <= had ? 1 : 0;
    reached.put(List.of(node, source), Math.max(had, sequence));
    int space = payload.indexOf(' ');
    long line =
        Long.parseLong(payload.substring(0, space)) << 32
            | Long.parseLong(payload.substring(space).strip());
    Lines stream = streams.computeIfAbsent(source, any -> new Lines());
    if (sequence > stream.size) {
      long previous = stream.size == 0 ? 0 : stream.lines[stream.size - 1];
      if (line != previous + 1 && !(line > previous && (int) line == 1)) {
        fault("%s/%s is '%s', so a line before it was lost".formatted(source, sequence, payload));
      }
      if (stream.size == stream.lines.length) {
        stream.lines = Arrays.copyOf(stream.lines, 2 * stream.size);
      }
      stream.lines[stream.size++] = line;
    } else if (stream.lines[(int) sequence - 1] != line) {
      fault("nodes disagree on %s/%s".formatted(source, sequence));
    }
    notifyAll();
  }

  private synchronized void acknowledged(String source, long sequence) {
    if (sequence <= acknowledged.getOrDefault(source, 0L)) {
      fault("%s acknowledged number %s twice, or out of order".formatted(source, sequence));
    }
    acknowledged.put(source, sequence);
  }

  private void fault(String what) {
    if (faults.size() < 10) {
      faults.add(what);
    }
    notifyAll();
  }

  synchronized long position(String node, String source) {
    return reached.getOrDefault(List.of(node, source), 0L);
  }

  /** Waits until a node has delivered this much of a source. */
  synchronized void await(String node, String source, long sequence) throws InterruptedException {
    while (faults.isEmpty() && position(node, source) < sequence) {
      wait();
    }
    assertNoFault();
  }

  synchronized void assertNoFault() {
    assertThat(faults).isEmpty();
  }

  /** Waits until any node has delivered this line, and returns its sequence number. */
  synchronized long awaitLine(String source, int life, long count) throws InterruptedException {
    Lines stream = streams.computeIfAbsent(source, any -> new Lines());
    while (faults.isEmpty()
        && (stream.size == 0 || stream.lines[stream.size - 1] < ((long) life << 32 | count))) {
      wait();
    }
    return stream.size;
  }

  synchronized long repeats() {
    return repeats;
  }
}
