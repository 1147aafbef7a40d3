package io.menger.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class LimitGaugesTest {
  private static final Map<String, Long> GAUGES =
      Map.of(
          "waiting-at-slot-kib", 2L,
          "waiting-at-max-relays", 1L,
          "waiting-at-max-copies", 0L,
          "dropped-by-slot-kib-total", 9L,
          "dropped-by-max-copies-total", 4L,
          "dropped-by-neighbor-kib-total", 0L,
          "dropped-by-accident", 1L,
          "copies-dropped-total", 13L);

  @Test
  void theNamesAreThoseThatDashboardsUse() {
    assertThat(LimitGauges.waitingAt("max-relays")).isEqualTo("waiting-at-max-relays");
    assertThat(LimitGauges.droppedBy("max-relays")).isEqualTo("dropped-by-max-relays-total");
  }

  @Test
  void aLimitIsInTheWayWhileASlotWaitsAtIt() {
    assertThat(LimitGauges.inTheWay(GAUGES)).containsExactly("max-relays", "slot-kib");
  }

  @Test
  void aLimitWasReachedIfItEverDroppedACopy() {
    assertThat(LimitGauges.everReached(GAUGES)).containsExactly("max-copies", "slot-kib");
  }

  @Test
  void aPluginsGaugeWithNoSettingInItsNameIsIgnored() {
    Map<String, Long> odd = Map.of("dropped-by-total", 1L, "waiting-at-", 1L);
    assertThat(LimitGauges.everReached(odd)).isEmpty();
    assertThat(LimitGauges.inTheWay(odd)).isEmpty();
  }
}
