package io.menger.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What an operator gets wrong is named. */
@Timeout(60)
class MistakesTest {
  @TempDir Path folder;

  private static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.toList()) {
        Files.copy(file, to.resolve(from.relativize(file).toString()));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 30})
  void aStateThatIsLostOrRolledBackStopsTheNodeAtEveryStart(int backedUpAt) throws Exception {
    try (TcpNetwork net = new TcpNetwork("abcd", folder)) {
      net.start("abcd");
      if (backedUpAt > 0) {
        Heard.send(net.node("a"), 1, backedUpAt).get();
        net.node("a").close();
        copy(folder.resolve("a"), folder.resolve("backup"));
        net.start("a");
      }
      Heard.send(net.node("a"), backedUpAt + 1, 100).get();
      for (String id : List.of("b", "c", "d")) {
        net.heard(id).expect("a", 1, 100);
        net.node(id).close();
      }
      net.node("a").close();
      Files.move(folder.resolve("a"), folder.resolve("right"));
      if (backedUpAt > 0) {
        Files.move(folder.resolve("backup"), folder.resolve("a"));
      }

      // It stores more than the neighbours have before it meets any of them.
      net.start("a");
      CompletableFuture<Long> first = net.node("a").broadcast("again");
      assertThat(Heard.send(net.node("a"), 2, 150)).isNotDone();
      net.start("bcd");
      assertThatThrownBy(first::get).hasMessageContaining("its state was lost or rolled back");
      assertThat(net.heard("a").nextFailure())
          .contains("it has sent " + backedUpAt + " broadcasts");
      net.node("a").close();
      net.start("a");
      assertThat(net.heard("a").nextFailure()).contains("its state was lost or rolled back");

      net.node("a").close();
      Files.move(folder.resolve("a"), folder.resolve("wrong"));
      Files.move(folder.resolve("right"), folder.resolve("a"));
      net.start("a");
      Heard.send(net.node("a"), 101, 101).get();
      net.heard("d").expect("a", 101, 101);
    }
  }

  @Test
  void twoNodesWithOneIdAreNamedAndTheEarlierKeepsItsLink() throws Exception {
    try (TcpNetwork net = new TcpNetwork("ab", folder)) {
      net.start("ba");
      Node<String> earlier = net.node("a");
      earlier.broadcast("m1").get();
      Heard twin = new Heard();
      net.start(net.builder("a").listen("0").stateFile(folder.resolve("twin")).listener(twin));
      assertThat(twin.nextFailure()).contains("or another node has its id");
      earlier.broadcast("m2").get();
      assertThat(net.heard("b").mistakes.take())
          .isEqualTo("DUPLICATE_ID: two running nodes have the id a: stop one");
      net.heard("b").expect("a", 1, 2);
    }
  }

  @Test
  void aTwinThatHasSentNothingIsToldAndARestartIsNoTwin() throws Exception {
    try (TcpNetwork net = new TcpNetwork("ab", folder)) {
      net.start("b");
      for (int life = 0; life < 3; life++) {
        Optional.ofNullable(net.node("a")).ifPresent(Node::close);
        net.start("a");
        TestNetwork.await(() -> !net.node("a").connected().isEmpty());
      }
      assertThat(net.node("b").metrics()).containsEntry("mistakes-total", 0L);
      Heard twin = new Heard();
      net.start(net.builder("a").listen("0").stateFile(folder.resolve("twin")).listener(twin));
      assertThat(twin.mistakes.take())
          .isEqualTo("DUPLICATE_ID: neighbour b says that two running nodes have the id a");
    }
  }

  @Test
  void anotherKIsNamedAtBothEndsAndStopsNobody() throws Exception {
    try (TcpNetwork net = new TcpNetwork("abcd", folder)) {
      net.start("bcd");
      net.start(net.builder("a").k(0));
      assertThat(net.heard("b").mistakes.take())
          .isEqualTo("OTHER_K: neighbour a has k=0, and this node has k=1");
      assertThat(net.heard("a").mistakes.take()).endsWith("has k=1, and this node has k=0");
      Heard.send(net.node("b"), 1, 1).get();
      net.heard("a").expect("b", 1, 1);
    }
  }

  @Test
  void anotherProtocolIsNamedAtBothEndsAndStopsNobodyElse() throws Exception {
    try (TcpNetwork net = new TcpNetwork("abcd", folder)) {
      net.start("bcd");
      net.start(net.builder("a").protocol("bracha").roster("a", "b", "c", "d"));
      assertThat(net.heard("b").mistakes.take())
          .isEqualTo("OTHER_PROTOCOL: neighbour a runs bracha, and this node runs broadcast");
      assertThat(net.heard("a").mistakes.take())
          .endsWith("runs broadcast, and this node runs bracha");
      Heard.send(net.node("b"), 1, 1).get();
      net.heard("d").expect("b", 1, 1);
    }
  }

  @Test
  void aRosterThatLacksASourceIsNamedAndMendingItLiveLosesNothing() throws Exception {
    try (TestNetwork net = new TestNetwork(TestNetwork.PRISM)) {
      net.start("abcde");
      net.start(net.builder("f").roster("b", "c", "d", "e", "f"));
      net.send("a", 1, 3).get();
      assertThat(net.heard("f").mistakes.take())
          .startsWith("ROSTER_LACKS_SOURCE: the roster lacks source a");
      net.node("f").reconfigure(net.node("f").toBuilder().roster("a", "b", "c", "d", "e", "f"));
      net.expectAt("f", "a", 1, 3);
      net.heard("f").topologyWith(net.graph::equals);
    }
  }
}
