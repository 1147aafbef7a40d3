package io.menger.benchmarks.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class FiguresTest {
  private final Estimate steady = Estimate.of(100, 110, 121);
  private final Estimate noisy = Estimate.of(400, 50, 200);

  /**
   * The logarithms to base 1.1 are 0, 1 and 2, and Student's t is 4.303 for 2 degrees, 2.776 for 4.
   */
  @Test
  void anIntervalIsStudentsOnTheLogarithms() {
    assertThat(Figures.number(steady)).isEqualTo("110 ±27%");
    assertThat(Figures.times(steady.over(steady.per(2)))).isEqualTo("2× ±24%");
    assertThat(Figures.number(Estimate.of(5))).isEqualTo("5");
  }

  @Test
  void aboveFiftyPercentTheRangeOfTheSamplesReplacesTheMean() {
    assertThat(Figures.number(Estimate.of(100, 117, 137))).isEqualTo("117 ±48%");
    assertThat(Figures.number(Estimate.of(100, 118, 140))).isEqualTo("100 to 140");
    assertThat(Figures.time(noisy.per(0.1))).isEqualTo("500 ns to 4 µs");
  }

  @Test
  void aNoisyRatioOrSumSpansAllThatItsPartsSamplesGive() {
    assertThat(Figures.times(noisy.over(steady))).isEqualTo("0.413× to 4×");
    assertThat(Figures.times(steady.over(noisy))).isEqualTo("0.25× to 2.42×");
    assertThat(Figures.number(Estimate.sum(noisy, steady))).isEqualTo("150 to 521");
  }

  @Test
  void aHeadlineRangeNeverEndsAtANoisyMean() {
    assertThat(Figures.range(List.of(steady, steady.per(2)))).isEqualTo("55 to 110");
    assertThat(Figures.range(List.of(steady, noisy))).isEqualTo("50 to 400");
  }
}
