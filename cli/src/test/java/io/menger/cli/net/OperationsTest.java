package io.menger.cli.net;

import static io.menger.cli.net.Daemon.is;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.menger.api.NodeId;
import io.menger.api.SeededRandom;
import io.menger.api.Topology;
import io.menger.core.generator.Generators;
import io.menger.transport.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Daemons and applications in JVMs of their own, in the trouble that they meet in use. */
@Timeout(300)
@Tag("daemons")
class OperationsTest {
  private static final Topology K4 = Generators.topology("complete:n=4");

  @TempDir Path folder;
  private final List<AutoCloseable> resources = new ArrayList<>();

  @AfterEach
  void stopAll() throws Exception {
    for (AutoCloseable resource : resources) {
      resource.close();
    }
  }

  private <T extends AutoCloseable> T owned(T resource) {
    resources.add(resource);
    return resource;
  }

  @Tag("soak")
  @Test
  void anApplicationKilledFiftyTimesEndsWithEachDeliveryExactlyOnce() throws Exception {
    DaemonNetwork net = owned(new DaemonNetwork(Daemon.init(K4, 1, folder)));
    for (String id : List.of("0", "1", "2")) {
      net.start(id);
    }
    net.feed("0", Integer.MAX_VALUE, 50);
    Path file = Files.createFile(folder.resolve("application.txt"));
    SeededRandom random = new SeededRandom(1);
    for (int life = 0; life < 50; life++) {
      try (Daemon application = application(net.configs.get("3"), file, life % 2 == 0)) {
        application.await(is("wrote"));
        Thread.sleep(random.nextInt(150));
      }
    }
    long total = net.finish();
    if (Files.readAllLines(file).size() < total) {
      owned(application(net.configs.get("3"), file, false))
          .await(event -> event.get("sequence").asLong() == total);
    }
    assertThat(Files.readAllLines(file))
        .isEqualTo(LongStream.rangeClosed(1, total).mapToObj(i -> "1 " + i).toList());
    System.out.printf("%,d deliveries, each exactly once%n", total);
  }

  private static Daemon application(Path config, Path file, boolean resumes) throws IOException {
    List<String> command = Daemon.smallJvm(CommittingApplication.class);
    command.addAll(List.of(config.toString(), file.toString(), "" + resumes));
    return new Daemon(config, command, null);
  }

  /** Each node is alone with the liar, so that no relay can outrun the liar's own word. */
  @Test
  void underBroadcastALyingSourceSplitsItsNeighbours() throws Exception {
    SortedMap<NodeId, Path> configs = Daemon.init(K4, 1, folder);
    owned(Daemon.liar(configs.get(NodeId.of(3)), "complete:n=4", "twins"));
    List<String> delivered = new ArrayList<>();
    for (int node = 0; node < 3; node++) {
      try (Daemon alone = Daemon.start(configs.get(NodeId.of(node)))) {
        JsonNode first =
            alone.await(is("delivery").and(event -> event.get("source").asText().equals("3")));
        delivered.add(first.get("sequence") + " " + first.get("payload"));
      }
    }
    assertThat(delivered).allMatch(one -> one.startsWith("1 "));
    assertThat(delivered.stream().distinct()).hasSize(2);
  }

  @Test
  void underBrachaNodesAgreeOnALyingSourceThoughOneIsKilled() throws Exception {
    SortedMap<NodeId, Path> configs = Daemon.init(K4, 1, "bracha", folder);
    Daemon.turnBlameOff(configs);
    List<Map<Long, String>> lies =
        Stream.<Map<Long, String>>generate(ConcurrentSkipListMap::new).limit(3).toList();
    Function<Integer, Consumer<JsonNode>> recorder =
        node ->
            event -> {
              if (event.path("source").asText().equals("3")) {
                lies.get(node)
                    .merge(
                        event.get("sequence").asLong(),
                        event.get("payload").asText(),
                        (one, other) -> one.equals(other) ? one : "both");
              }
            };
    List<Daemon> correct = new ArrayList<>();
    for (int node = 0; node < 3; node++) {
      Path config = configs.get(NodeId.of(node));
      correct.add(owned(new Daemon(config, Daemon.node(config), recorder.apply(node))));
    }
    Daemon liar = owned(Daemon.liar(configs.get(NodeId.of(3)), "complete:n=4", "twins"));
    liar.await(is("ready"));
    liar.type(Stream.of("bbb"));
    awaitSizes(lies, 3);
    liar.type(Stream.of("bbbb"));
    correct.get(1).close();
    Path voter = configs.get(NodeId.of(1));
    owned(new Daemon(voter, Daemon.node(voter), recorder.apply(1)));
    // Its opening broadcast, and one for each order.
    awaitSizes(lies, 8);
    assertThat(lies)
        .allMatch(lies.get(0)::equals)
        .noneMatch(delivered -> delivered.containsValue("both"));
  }

  private static void awaitSizes(List<Map<Long, String>> delivered, int least)
      throws InterruptedException {
    while (delivered.stream().anyMatch(one -> one.size() < least)) {
      Thread.sleep(20);
    }
  }

  @Test
  void underNohupAnotherSignalReloads() throws Exception {
    Path config = Daemon.init(Generators.topology("complete:n=2"), 0, folder).get(NodeId.of(0));
    List<String> command = new ArrayList<>(List.of("nohup"));
    command.addAll(Daemon.node(config));
    Daemon daemon = owned(new Daemon(config, command, null));
    daemon.await(is("ready"));
    daemon.signal("USR1");
    daemon.await(is("reloaded"));
    daemon.signal("TERM");
    assertThat(daemon.awaitEnd()).isZero();
    assertThat(config.resolveSibling("log")).content().contains("SIGUSR1 reloads the config");
  }

  @Test
  void aFullPipeOnStandardErrorHoldsUpNeitherDeliveriesNorTheStop() throws Exception {
    Map<NodeId, Path> configs = Daemon.init(Generators.topology("complete:n=2"), 0, folder);
    Path config = configs.get(NodeId.of(0));
    // The shell fills the pipe before the daemon starts, and nobody reads it.
    List<String> command =
        new ArrayList<>(
            List.of(
                "sh",
                "-c",
                "mkfifo \"$0\"; exec 2<>\"$0\"; head -c 65536 /dev/zero >&2; exec \"$@\"",
                folder.resolve("pipe").toString()));
    command.addAll(Daemon.node(config));
    Daemon daemon = owned(new Daemon(config, command, null));
    Node<byte[]> neighbor = owned(NodeConfig.read(configs.get(NodeId.of(1))).node().start());
    neighbor.broadcast(new byte[0]).get();
    daemon.await(is("delivery"));
    daemon.signal("TERM");
    assertThat(daemon.awaitEnd()).isZero();
  }
}
