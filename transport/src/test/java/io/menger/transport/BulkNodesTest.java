package io.menger.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.menger.api.Payload;
import io.menger.core.plugin.Plugins;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class BulkNodesTest {
  private final TestNetwork net = new TestNetwork(TestNetwork.PRISM);

  @AfterEach
  void closeAll() {
    net.close();
  }

  private void start(String ids, String protocol) {
    for (String id : TestNetwork.letters(ids)) {
      NodeBuilder<String> node = net.builder(id).protocol(Plugins.load().protocol(protocol));
      net.start(protocol.startsWith("bracha") ? node.roster("a", "b", "c", "d", "e", "f") : node);
    }
  }

  @Test
  void aNetworkChangesOverOneNodeAtATimeAndLosesNothing() throws Exception {
    start("abcde", "broadcast");
    net.send("a", 1, 500).get();
    net.expectAt("abcde", "a", 1, 500);
    int sent = 500;
    for (String id : TestNetwork.letters("abcde")) {
      net.stop(id);
      start(id, "bulk");
      var unused = net.send("a", sent + 1, sent + 100);
      sent += 100;
    }
    start("f", "bulk");
    net.expectAt("abcde", "a", 501, sent);
    net.expectAt("f", "a", 1, sent);

    net.stop("f");
    assertThatThrownBy(() -> start("f", "broadcast")).hasMessageContaining("was written by bulk");
  }

  @Test
  void theLargestPayloadsReachANodeThatWasAway() throws Exception {
    start("abcde", "bulk");
    String padding = " ".repeat(Payload.MAX_BYTES - 2);
    for (int i = 10; i < 30; i++) {
      net.node("a").broadcast(i + padding).get();
    }
    start("f", "bulk");
    for (int i = 10; i < 30; i++) {
      assertThat(net.heard("f").next().strip()).isEqualTo("a/" + (i - 9) + "/" + i);
    }
  }

  @Test
  void brachaOverItGoesOnAfterARestartOfAll() throws Exception {
    start("abcdef", "bracha-bulk");
    net.send("a", 1, 30).get();
    net.expectAt("abcdef", "a", 1, 30);
    net.stop("abcdef");
    start("abcdef", "bracha-bulk");
    net.send("a", 31, 60).get();
    net.expectAt("abcdef", "a", 31, 60);
  }
}
