package io.menger.transport;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.NodeId;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A node is closed while its listener has more to do than it is given time for. */
@Timeout(20)
class ClosingTest {
  private static final int SENT = 100;

  private final TestNetwork net = new TestNetwork(TestNetwork.K4);

  /** Notes each delivery, and then takes its time over it. */
  private static final class Slow extends Heard {
    final CountDownLatch began = new CountDownLatch(1);
    final CountDownLatch interrupted = new CountDownLatch(1);
    volatile long millis;

    @Override
    public void onDelivery(NodeId source, long sequence, String payload) {
      super.onDelivery(source, sequence, payload);
      began.countDown();
      try {
        Thread.sleep(millis);
      } catch (InterruptedException e) {
        interrupted.countDown();
      }
    }
  }

  @AfterEach
  void closeAll() {
    net.close();
  }

  private Slow closeWithCallsOf(long millis) throws Exception {
    Slow listener = new Slow();
    listener.millis = millis;
    net.listen("d", listener);
    net.start("abcd");
    net.send("a", 1, SENT).get();
    listener.began.await();
    TestNetwork.await(() -> net.node("d").metrics().get("deliveries-total") == SENT);
    net.stop("d");
    listener.millis = 0;
    return listener;
  }

  @Test
  void aBacklogIsLeftBetweenTwoCallsSoNothingIsRepeated() throws Exception {
    assertThat(closeWithCallsOf(70).events).hasSizeLessThan(SENT);
    net.start("d");
    net.expectAt("d", "a", 1, SENT);
  }

  @Test
  void aCallThatDoesNotReturnIsInterruptedAndRepeated() throws Exception {
    closeWithCallsOf(Long.MAX_VALUE).interrupted.await();
    net.start("d");
    net.expectAt("d", "a", 1, 1);
    net.expectAt("d", "a", 1, SENT);
  }
}
