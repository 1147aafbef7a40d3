package io.menger.protocols.reminder;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.junit.jupiter.api.Test;

class CountdownTest {
  private final Queue<Runnable> reminders = new ArrayDeque<>();
  private final List<String> done = new ArrayList<>();
  private final Countdown countdown = new Countdown(reminders::add);

  @Test
  void theActionRunsAtTheLastReminderAndASecondWaitIsRefusedUntilThen() {
    assertThat(countdown.start(2, () -> done.add("first"))).isTrue();
    reminders.remove().run();
    assertThat(countdown.start(1, () -> done.add("second"))).isFalse();
    assertThat(done).isEmpty();
    reminders.remove().run();
    assertThat(done).containsExactly("first");
    assertThat(reminders).isEmpty();
    assertThat(countdown.start(1, () -> {})).isTrue();
  }

  @Test
  void aWaitOfNoRemindersEndsAtOnce() {
    countdown.start(0, () -> done.add("now"));
    assertThat(done).containsExactly("now");
    assertThat(reminders).isEmpty();
  }
}
