package io.menger.transport.internal.node;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.support.LimitGauges;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LimitWatchTest {
  private final List<String> warnings = new ArrayList<>();
  private final LimitWatch watch = new LimitWatch(warnings::add);

  private void tick(int times, long atRelays, long atCopies) {
    for (int i = 0; i < times; i++) {
      watch.tick(
          Map.of(
              LimitGauges.waitingAt("max-relays"), atRelays,
              LimitGauges.waitingAt("max-copies"), atCopies,
              LimitGauges.droppedBy("slot-kib"), 7L));
    }
  }

  @Test
  void itWarnsOnceFiveSecondsAfterItFirstSawTheLimit() {
    tick(5, 1, 0);
    assertThat(warnings).isEmpty();
    tick(1, 1, 0);
    assertThat(warnings).containsExactly("max-relays");
    tick(100, 1, 0);
    assertThat(warnings).containsExactly("max-relays");
  }

  @Test
  void aBreakStartsTheCountAgainForThatLimitAlone() {
    tick(4, 1, 1);
    tick(1, 0, 1);
    tick(5, 1, 1);
    assertThat(warnings).containsExactly("max-copies");
    tick(1, 1, 0);
    tick(6, 0, 1);
    assertThat(warnings).containsExactly("max-copies", "max-relays", "max-copies");
  }
}
