package io.menger.transport.internal.link;

import static org.assertj.core.api.Assertions.assertThat;

import io.netty.channel.embedded.EmbeddedChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PendingHandshakesTest {
  private final EmbeddedChannel clock = new EmbeddedChannel();
  private final PendingHandshakes callers = new PendingHandshakes(clock.eventLoop());
  private final List<String> begun = new ArrayList<>();

  private EmbeddedChannel call(String name, boolean known) {
    EmbeddedChannel caller = new EmbeddedChannel();
    callers.admit(caller, known, 0, () -> begun.add(name));
    return caller;
  }

  @Test
  void strangersGetOnlySoManyHandshakesASecondAndDoNotHoldUpANeighbour() {
    clock.freezeTime();
    List<EmbeddedChannel> flood =
        IntStream.range(0, 1000).mapToObj(i -> call("stranger", false)).toList();
    assertThat(begun).hasSize(PendingHandshakes.PER_SECOND);
    assertThat(flood).filteredOn(EmbeddedChannel::isOpen).hasSize(PendingHandshakes.SPARE);
    call("neighbour", true);
    assertThat(begun).last().isEqualTo("neighbour");
    clock.advanceTimeBy(1, TimeUnit.SECONDS);
    clock.runScheduledPendingTasks();
    assertThat(begun).hasSize(2 * PendingHandshakes.PER_SECOND + 1);
  }
}
