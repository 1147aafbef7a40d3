package io.menger.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.menger.api.NodeId;
import io.menger.api.Payload;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What an application expects of a log: replay, its own commits, and a choice of protocol. */
@Timeout(60)
class ApplicationTest {
  private static final NodeId A = NodeId.of("a");

  private final TestNetwork net = new TestNetwork(TestNetwork.K4);

  @AfterEach
  void closeAll() {
    net.close();
  }

  private void start(String ids, String protocol) {
    TestNetwork.letters(ids)
        .forEach(id -> net.start(net.builder(id).protocol(protocol).roster("a", "b", "c", "d")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"broadcast", "bracha", "dolev"})
  void anyBroadcastRunsAndCanBeReplayed(String protocol) throws Exception {
    start("a", protocol);
    CompletableFuture<Long> early = net.send("a", 1, 5);
    start("bcd", protocol);
    assertThat(early.get()).isEqualTo(5);
    net.send("a", 6, 300).get();
    net.expectAt("abcd", "a", 1, 300);
    net.node("d").replay(A, 7);
    net.expectAt("d", "a", 7, 300);
    net.send("a", 301, 301).get();
    net.expectAt("d", "a", 301, 301);
  }

  @Test
  void brachaGoesOnThroughRestartsOfVotersAndSource() throws Exception {
    start("abcd", "bracha");
    int sent = 0;
    for (String victims : List.of("b", "a", "cd", "abcd")) {
      net.send("a", sent + 1, sent + 100).get();
      sent += 100;
      net.stop(victims);
      start(victims, "bracha");
    }
    net.expectAt("abcd", "a", 1, sent);
    assertThatThrownBy(() -> net.node("a").broadcast("x".repeat(Payload.MAX_BYTES)))
        .hasMessageContaining("a payload may have");
  }

  @Test
  void aProtocolThatDoesNotFitIsRefused() {
    assertThatThrownBy(() -> net.builder("a").protocol("explorer"))
        .hasMessageEndingWith("explorer is none");
    assertThatThrownBy(() -> net.start(net.builder("a").protocol("bracha")))
        .hasMessageContaining("bracha needs a roster");
  }

  @Test
  void whatIsNotRetainedCannotBeReplayedAndAtAStartComesAsAGap() throws Exception {
    net.set("d", "retain", 10).start("abcd");
    net.send("a", 1, 2000).get();
    net.expectAt("d", "a", 1, 2000);
    net.restart("d");
    assertThatThrownBy(() -> net.node("d").replay(A, 1))
        .hasMessageContaining("broadcast 1 of a is not retained");
    assertThatThrownBy(() -> net.node("d").replay(NodeId.of("x"), 1))
        .hasMessageContaining("no broadcast of x");
    net.stop("d");
    net.start(net.builder("d").deliverFrom("a", 1));
    // The log shrinks by whole files, so it may have more than it must.
    int lastGone = Integer.parseInt(net.heard("d").next().replace("skipped a/1-", ""));
    assertThat(lastGone).isBetween(1, 1990);
    net.expectAt("d", "a", lastGone + 1, 2000);
  }

  @Test
  void onlyWhatIsCommittedCountsAndAListenerThatFailsIsCalledAgain() throws Exception {
    AtomicInteger failures = new AtomicInteger(3);
    net.listen(
        "d",
        new Heard() {
          @Override
          public void onDelivery(NodeId source, long sequence, String payload) {
            if (sequence == 5 && failures.getAndDecrement() > 0) {
              throw new IllegalStateException("the database is down");
            }
            super.onDelivery(source, sequence, payload);
          }
        });
    net.start("abc");
    net.start(net.builder("d").manualCommit());
    net.send("a", 1, 20).get();
    net.expectAt("d", "a", 1, 20);
    assertThatThrownBy(() -> net.node("d").commit(A, 21))
        .hasMessageContaining("has not been delivered");
    assertThatThrownBy(() -> net.node("c").commit(A, 1)).hasMessageContaining("manualCommit()");
    net.node("d").commit(A, 12).get();
    net.node("d").commit(A, 3).get();
    net.stop("d");
    net.start(net.builder("d").manualCommit());
    net.expectAt("d", "a", 13, 20);
  }
}
