package io.menger.core.checking;

import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Verdict;
import io.menger.core.trace.Trace;
import java.util.Optional;

/**
 * A run that breaks a promise.
 *
 * @param scenario the run in which it was found
 * @param finding what is violated
 * @param trace the run, shrunk; empty for a breach of the {@link Contract}, which no trace repeats
 */
public record Counterexample(Scenario scenario, Verdict.Finding finding, Optional<Trace> trace) {
  static Counterexample of(Scenario scenario, Trace trace) {
    return new Counterexample(
        scenario, trace.verdict().violation().orElseThrow(), Optional.of(trace));
  }

  /** Returns the scenario and the story, as a failed test should show them. */
  @Override
  public String toString() {
    return scenario
        + "\n"
        + trace
            .map(Trace::toString)
            .orElse("Violated: " + finding.property() + ": " + finding.detail());
  }
}
