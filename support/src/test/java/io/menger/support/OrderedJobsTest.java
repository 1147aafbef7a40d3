package io.menger.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(30)
class OrderedJobsTest {
  @Test
  void resultsComeInOrderUpToTheFirstThatEndsTheSequence() {
    assertThat(OrderedJobs.<Integer>run(100, 4, (index, needless) -> index, one -> one >= 3))
        .containsExactly(0, 1, 2, 3);
    assertThat(OrderedJobs.<Integer>run(0, 4, (index, needless) -> index, one -> false)).isEmpty();
  }

  @Test
  void aLaterJobIsToldThatItIsNeedlessAndItsFailureDoesNotCount() {
    AtomicInteger begun = new AtomicInteger();
    List<Integer> results =
        OrderedJobs.run(
            2,
            2,
            (index, needless) -> {
              begun.incrementAndGet();
              while (index == 0 ? begun.get() < 2 : !needless.getAsBoolean()) {
                Thread.onSpinWait();
              }
              if (index == 1) {
                throw new IllegalStateException("too late to matter");
              }
              return index;
            },
            one -> true);
    assertThat(results).containsExactly(0);
  }

  @Test
  void aFailureIsThrownAsItIsAndStartsNoMoreJobs() {
    AtomicInteger begun = new AtomicInteger();
    Error failure = new OutOfMemoryError("planted");
    OrderedJobs.Job<Integer> job =
        (index, needless) -> {
          if (begun.incrementAndGet() == 3) {
            throw failure;
          }
          return index;
        };
    assertThatThrownBy(() -> OrderedJobs.run(100, 1, job, one -> false)).isSameAs(failure);
    assertThat(begun).hasValue(3);
  }
}
