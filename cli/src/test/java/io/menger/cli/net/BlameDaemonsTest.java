package io.menger.cli.net;

import static io.menger.cli.net.Daemon.is;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.menger.api.NodeId;
import io.menger.cli.Cli;
import io.menger.core.generator.Generators;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Three daemons, of which 0 and 1 broadcast, and a liar that is silent until it floods forgeries.
 */
@Timeout(600)
@Tag("daemons")
class BlameDaemonsTest {
  private static final List<String> CORRECT = List.of("0", "1", "2");
  private static final Predicate<JsonNode> NAMED =
      is("blame").and(event -> event.get("kind").asText().equals("named"));

  @TempDir Path folder;
  private DaemonNetwork net;
  private Daemon liar;
  private int answers;
  private final Map<String, Long> sent = new HashMap<>();

  private void start(boolean blame) throws Exception {
    SortedMap<NodeId, Path> configs = Daemon.init(Generators.topology("complete:n=4"), 1, folder);
    if (!blame) {
      Daemon.turnBlameOff(configs);
    }
    net = new DaemonNetwork(configs);
    liar = Daemon.liar(configs.get(NodeId.of(3)), "complete:n=4", "silent");
    for (String id : CORRECT) {
      net.start(id);
    }
    liar.await(is("ready"));
    broadcast("0", 100);
    broadcast("1", 100);
  }

  @AfterEach
  void stop() {
    net.close();
    liar.close();
  }

  /** Returns the broadcasts per second until all have them. */
  private double broadcast(String source, int count) throws Exception {
    long began = System.nanoTime();
    long last = sent.merge(source, (long) count, Long::sum);
    net.daemon(source).type(LongStream.rangeClosed(last - count + 1, last).mapToObj(i -> "1 " + i));
    for (String id : CORRECT) {
      net.audit.await(id, source, last);
    }
    return count * 1e9 / (System.nanoTime() - began);
  }

  private void awaitNamed(int times) throws Exception {
    for (String id : CORRECT) {
      AtomicInteger seen = new AtomicInteger();
      JsonNode event = net.daemon(id).await(NAMED.and(any -> seen.incrementAndGet() == times));
      assertThat(event.get("nodes").toString()).isEqualTo("[\"3\"]");
      assertThat(event.get("evidence").asText()).isNotEmpty();
    }
  }

  /** The liar answers the letter, and the line's end. */
  private void tellLiar(String letter) throws Exception {
    liar.type(Stream.of(letter));
    answers += 2;
    AtomicInteger seen = new AtomicInteger();
    liar.await(is("sent").and(any -> seen.incrementAndGet() == answers));
  }

  private Cli pardon(String at, String node) {
    return Cli.menger("pardon --node " + node + " --config " + net.configs.get(at));
  }

  private void stopFloodAndPardon() throws Exception {
    tellLiar("s");
    for (String id : CORRECT) {
      assertThat(pardon(id, "3").out()).contains("has dropped its evidence against 3");
    }
  }

  @Test
  void aFloodingForgerIsNamedStaysSoThroughAKillAndCanBePardoned() throws Exception {
    start(true);
    tellLiar("f");
    awaitNamed(1);
    broadcast("0", 100);
    assertThat(pardon("0", "2").err()).contains("holds no evidence against 2");

    stopFloodAndPardon();
    broadcast("1", 100);
    for (String id : CORRECT) {
      net.daemon(id).await(is("blame").and(event -> event.get("kind").asText().equals("pardoned")));
      assertThat(net.daemon(id).events(NAMED)).hasSize(1);
    }

    tellLiar("f");
    awaitNamed(2);
    liar.close();
    net.close();
    assertThat(net.start("2").await(NAMED).get("evidence").asText()).contains("3");
  }

  @Tag("soak")
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void throughputBesideASilentNode(boolean blame) throws Exception {
    start(blame);
    String subject = blame ? "on " : "off ";
    broadcast("0", 200_000);
    for (int round = 1; round <= 6; round++) {
      double silent = broadcast("0", 150_000);
      long began = System.nanoTime();
      tellLiar("f");
      if (blame) {
        awaitNamed(round);
        figure("named after, ms", (System.nanoTime() - began) / 1e6);
      }
      double flooded = broadcast("0", blame ? 150_000 : 30_000);
      figure(subject + "silent", silent);
      figure(subject + "flooded", flooded);
      figure(subject + "ratio", flooded / silent);
      if (blame) {
        stopFloodAndPardon();
      } else {
        tellLiar("s");
      }
      // The links come up anew, or drain.
      broadcast("0", 50_000);
    }
    assertThat(net.daemon("2").events(NAMED)).hasSize(blame ? 6 : 0);
  }

  /** Prints a line that {@code benchmarks/record} stores. */
  private static void figure(String name, double value) {
    System.out.printf(Locale.ROOT, "figure\t%s\t%.3f%n", name, value);
  }
}
