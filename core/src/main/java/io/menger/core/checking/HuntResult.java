package io.menger.core.checking;

import io.menger.api.internal.Text;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Verdict;
import java.util.List;
import java.util.Optional;

/**
 * What a {@link Hunt} found.
 *
 * @param runs the runs made, up to and including the one that failed
 * @param adversaries the names of the adversaries that it drew on
 * @param undecided the runs that used up their steps before the correct nodes were quiet
 * @param counterexample the first failure
 * @param notTried what no run had, in a phrase each
 */
public record HuntResult(
    int runs,
    List<String> adversaries,
    List<Scenario> undecided,
    Optional<Counterexample> counterexample,
    List<String> notTried) {
  /** Copies the lists. */
  public HuntResult {
    adversaries = List.copyOf(adversaries);
    undecided = List.copyOf(undecided);
    notTried = List.copyOf(notTried);
  }

  /** Creates a result that does not say what was left out. */
  public HuntResult(
      int runs,
      List<String> adversaries,
      List<Scenario> undecided,
      Optional<Counterexample> counterexample) {
    this(runs, adversaries, undecided, counterexample, List.of());
  }

  /** Returns violated if a run failed, else undecided if any run was, and else holds. */
  public Verdict.Status status() {
    if (counterexample.isPresent()) {
      return Verdict.Status.VIOLATED;
    }
    return undecided.isEmpty() ? Verdict.Status.HOLDS : Verdict.Status.UNDECIDED;
  }

  /** Throws an {@link AssertionError} that tells the story, unless every run held. */
  public void assertHolds() {
    if (status() != Verdict.Status.HOLDS) {
      throw new AssertionError(toString());
    }
  }

  @Override
  public String toString() {
    if (counterexample.isPresent()) {
      return "Run " + runs + " failed: " + counterexample.get();
    }
    return "No violation in "
        + Text.count(runs, "run")
        + (undecided.isEmpty()
            ? ""
            : ", but " + undecided.size() + " did not finish, such as " + undecided.get(0));
  }
}
