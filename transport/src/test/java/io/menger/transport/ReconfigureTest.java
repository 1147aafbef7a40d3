package io.menger.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.menger.support.Addresses;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class ReconfigureTest {
  @TempDir Path folder;

  @Test
  void aNewcomerGetsTheHistoryEvenOfASourceThatHasLeft() throws Exception {
    try (TestNetwork net = new TestNetwork(TestNetwork.K4)) {
      net.start("abcd");
      net.send("a", 1, 500).get();
      net.expectAt("bcd", "a", 1, 500);
      net.stop("a");
      // With them goes all that Explorer knew of it.
      net.stop("bcd");
      net.start("bcd");
      for (String id : List.of("b", "c", "d")) {
        net.node(id).reconfigure(net.node(id).toBuilder().removeNeighbor("a").neighbors("e"));
      }
      net.start(
          Node.builder("e", PayloadCodec.text()).neighbors("b", "c", "d").listener(net.heard("e")));
      net.expectAt("e", "a", 1, 500);
      net.send("e", 1, 5).get();
      net.expectAt("bcd", "e", 1, 5);
      assertThat(net.node("b").metrics())
          .containsEntry("links-configured", 3L)
          .containsEntry("sources", 3L);
    }
  }

  @Test
  void aKeyIsRotatedAndAPortMovedAndTheOldPinThenFails() throws Exception {
    try (TcpNetwork net = new TcpNetwork("ab", folder)) {
      net.start("ab");
      Node<String> a = net.node("a");
      Node<String> b = net.node("b");
      Heard.send(a, 1, 10).get();
      X509Certificate old = net.identities.get("b").certificate();
      Identity fresh = Identity.generate();
      a.reconfigure(
          a.toBuilder()
              .removeNeighbor("b")
              .neighbor("b", net.address("b"), List.of(old, fresh.certificate())));
      assertThat(a.metrics()).containsEntry("links-lost-total", 0L);
      b.reconfigure(b.toBuilder().identity(fresh).listen("0"));
      String moved = Addresses.format(b.address());
      a.reconfigure(a.toBuilder().removeNeighbor("b").neighbor("b", moved, fresh.certificate()));
      Heard.send(a, 11, 20).get();
      net.heard("b").expect("a", 1, 20);
      a.reconfigure(a.toBuilder().removeNeighbor("b").neighbor("b", moved, old));
      assertThat(a.connected()).isEmpty();
    }
  }

  @Test
  void aBadChangeIsRefusedAndTheOldDescriptionStays() throws Exception {
    try (TcpNetwork net = new TcpNetwork("ab", folder)) {
      net.start("ab");
      Node<String> a = net.node("a");
      Map<String, NodeBuilder<String>> bad =
          Map.of(
              "cannot change its settings", a.toBuilder().set("window", "3"),
              "cannot change its state file", a.toBuilder().stateFile(folder.resolve("other")),
              "cannot change its protocol", a.toBuilder().protocol("dolev"),
              "calls for 1 neighbour", a.toBuilder().removeNeighbor("b"),
              "needs a certificate", a.toBuilder().neighbor("c", "1"),
              "the roster lacks {b}", a.toBuilder().roster("a"),
              "cannot listen on",
                  a.toBuilder().identity(Identity.generate()).listen(net.address("b")));
      bad.forEach(
          (reason, builder) ->
              assertThatThrownBy(() -> a.reconfigure(builder)).hasMessageContaining(reason));
      Heard.send(a, 1, 1).get();
      assertThat(a.metrics()).containsEntry("links-lost-total", 0L);
    }
  }
}
