package io.menger.cli.net;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.menger.api.NodeId;
import io.menger.api.Topology;
import io.menger.cli.Main;
import io.menger.core.plugin.Plugins;
import io.menger.core.scenario.Assembler;
import io.menger.core.scenario.Scenario;
import io.menger.core.scenario.Setup;
import io.menger.support.Addresses;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * {@code menger node} in a JVM of its own with a 128 MB heap, and the events that it has printed.
 */
final class Daemon implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  /** Without the last option, a full collection leaves dead space that counts as live. */
  private static final List<String> TIGHT =
      List.of("-Xmx128m", "-XX:+ExitOnOutOfMemoryError", "-XX:MarkSweepDeadRatio=0");

  /** A liar gets the optimising compiler, so that it can outrun its victims. */
  private static final List<String> FAST = List.of("-XX:TieredStopAtLevel=4");

  final java.lang.Process jvm;
  private final Consumer<JsonNode> deliveries;
  private final Path log;
  private final List<JsonNode> events = new ArrayList<>();
  private final Thread reader = new Thread(this::readEvents);
  private boolean ended;

  /**
   * Starts a JVM. The deliveries and acknowledgements of a long run go to {@code deliveries}, and
   * are not kept.
   */
  Daemon(Path config, List<String> command, Consumer<JsonNode> deliveries) throws IOException {
    this.deliveries = deliveries;
    log = config.resolveSibling("log");
    jvm =
        new ProcessBuilder(command)
            .redirectError(ProcessBuilder.Redirect.appendTo(log.toFile()))
            .start();
    reader.start();
  }

  static Daemon start(Path config) throws IOException {
    return new Daemon(config, node(config), null);
  }

  private static List<String> command(Class<?> main, List<String> options, String... args) {
    List<String> command = smallJvm(main);
    command.addAll(command.indexOf("-cp"), options);
    command.addAll(List.of(args));
    return command;
  }

  /** Returns the command that runs a node. */
  static List<String> node(Path config) {
    return command(Main.class, TIGHT, "node", "--config", config.toString());
  }

  static Daemon liar(Path config, String topology, String adversary) throws IOException {
    return new Daemon(
        config, command(Liar.class, FAST, config.toString(), topology, adversary), null);
  }

  /** Starts a liar that aims at the limits, in the variant that this seed draws. */
  static Daemon aimingLiar(Path config, String topology, String adversary, long seed)
      throws IOException {
    return new Daemon(
        config, command(Liar.class, FAST, config.toString(), topology, adversary, "" + seed), null);
  }

  /** Writes the configs of a topology's nodes, on free loopback ports. */
  static SortedMap<NodeId, Path> init(Topology graph, int k, Path folder) throws IOException {
    return init(graph, k, "broadcast", folder);
  }

  static SortedMap<NodeId, Path> init(Topology graph, int k, String protocol, Path folder)
      throws IOException {
    int[] ports = freePorts(graph.nodes().size());
    Setup<?> setup =
        Assembler.of(Plugins.load()).assemble(Scenario.on(graph).protocol(protocol).k(k).build());
    return new ClusterInit(setup, index -> ports[index]).write(folder);
  }

  /** Has these nodes ignore nobody, so that a liar keeps its full strength. */
  static void turnBlameOff(Map<NodeId, Path> configs) throws IOException {
    for (Path config : configs.values()) {
      Files.writeString(config, "settings: {blame: false}\n", StandardOpenOption.APPEND);
    }
  }

  private void readEvents() {
    try (BufferedReader lines = jvm.inputReader(StandardCharsets.UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        // A liar's own broadcasts may be large, and prove nothing.
        if (line.length() < 10_000) {
          JsonNode event = JSON.readTree(line);
          if (deliveries != null && is("delivery").or(is("ack")).test(event)) {
            deliveries.accept(event);
          } else {
            add(event);
          }
        }
      }
    } catch (IOException tornByAKill) {
      // The events so far stand.
    }
    synchronized (this) {
      ended = true;
      notifyAll();
    }
  }

  private synchronized void add(JsonNode event) {
    events.add(event);
    notifyAll();
  }

  void type(Stream<String> lines) throws IOException {
    jvm.getOutputStream()
        .write(
            lines
                .map(line -> line + "\n")
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.UTF_8));
    jvm.getOutputStream().flush();
  }

  synchronized Optional<JsonNode> awaitFor(Duration patience, Predicate<JsonNode> wanted)
      throws InterruptedException {
    long deadline = System.nanoTime() + patience.toNanos();
    for (int next = 0; next < events.size() || (!ended && deadline - System.nanoTime() > 0); ) {
      if (next == events.size()) {
        TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
      } else if (wanted.test(events.get(next++))) {
        return Optional.of(events.get(next - 1));
      }
    }
    return Optional.empty();
  }

  JsonNode await(Predicate<JsonNode> wanted) throws InterruptedException, IOException {
    Optional<JsonNode> event = awaitFor(PATIENCE, wanted);
    if (event.isEmpty()) {
      throw new AssertionError("the event never came. " + log + " says:\n" + Files.readString(log));
    }
    return event.get();
  }

  static Predicate<JsonNode> is(String kind) {
    return event -> event.path("event").asText().equals(kind);
  }

  static Predicate<JsonNode> delivery(long sequence) {
    return fromNode0().and(event -> event.get("sequence").asLong() >= sequence);
  }

  static Predicate<JsonNode> fromNode0() {
    return is("delivery").and(event -> event.get("source").asText().equals("0"));
  }

  synchronized List<JsonNode> events(Predicate<JsonNode> wanted) {
    return events.stream().filter(wanted).toList();
  }

  long liveHeap() throws IOException {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    java.lang.Process histogram =
        new ProcessBuilder(jcmd, "" + jvm.pid(), "GC.class_histogram").start();
    String text =
        new String(histogram.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    return Long.parseLong(text.substring(text.lastIndexOf(' ') + 1));
  }

  /** Sends SIGHUP, or SIGUSR1 if the tests themselves run under nohup. */
  void reload() throws IOException, InterruptedException {
    boolean ignored = new ProcessBuilder("sh", "-c", "kill -HUP $$").start().waitFor() == 0;
    signal(ignored ? "USR1" : "HUP");
  }

  void signal(String name) throws IOException, InterruptedException {
    assertThat(new ProcessBuilder("sh", "-c", "kill -" + name + " " + jvm.pid()).start().waitFor())
        .isZero();
  }

  /**
   * Waits until the JVM has ended and all that it printed has been read, and returns its exit code.
   */
  int awaitEnd() throws InterruptedException {
    reader.join();
    return jvm.waitFor();
  }

  @Override
  public void close() {
    jvm.destroyForcibly().onExit().join();
  }

  /** Returns loopback ports that were free a moment ago. */
  static int[] freePorts(int count) throws IOException {
    List<ServerSocket> sockets = new ArrayList<>();
    try {
      while (sockets.size() < count) {
        sockets.add(new ServerSocket(0, 1, Addresses.loopback(0).getAddress()));
      }
      return sockets.stream().mapToInt(ServerSocket::getLocalPort).toArray();
    } finally {
      for (ServerSocket socket : sockets) {
        socket.close();
      }
    }
  }

  /** Returns the command for a JVM like this one that starts fast and can share its cores. */
  static List<String> smallJvm(Class<?> mainClass) {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(List.of("-Xms16m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    words.addAll(List.of("-Xlog:disable", "-Xlog:all=warning:stderr"));

    words.addAll(List.of("-cp", System.getProperty("java.class.path"), mainClass.getName()));
    return words;
  }
}
