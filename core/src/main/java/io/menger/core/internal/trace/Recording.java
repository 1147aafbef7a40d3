package io.menger.core.internal.trace;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.core.scenario.Scenario;
import io.menger.core.scenario.Setup;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Simulation;
import io.menger.core.simulation.Verdict;
import io.menger.core.trace.DivergenceException;
import java.util.List;
import java.util.Map;

/**
 * A run as a trace holds it.
 *
 * @param scenario what was run, with its faulty nodes, sources and changes spelt out
 * @param behaviors what each faulty node does, in a few words
 * @param steps the steps, from the start as step 0
 * @param quiet whether the correct nodes finished
 * @param verdict the judgement
 * @param seeded whether the steps alone cannot repeat the run, so that a replay must run the
 *     adversary and scheduler again from the seed; the steps may then be only the first ones
 */
public record Recording(
    Scenario scenario,
    Map<NodeId, String> behaviors,
    List<TraceStep> steps,
    boolean quiet,
    Verdict verdict,
    boolean seeded) {

  /** Returns a setup's scenario with the choices that it left to its seed written in. */
  public static Scenario speltOut(Setup<?> setup) {
    Scenario.Builder scenario = setup.scenario().toBuilder().faulty(setup.faulty());
    if (!setup.inputs().isEmpty()) {
      scenario.sources(IdSet.copyOf(setup.inputs().keySet()));
    }
    return scenario.churn(0).changes(setup.changes()).build();
  }

  /** Returns the faulty nodes. */
  public IdSet faulty() {
    return scenario.faulty().orElseThrow();
  }

  /** Returns whether a step delivers a faulty node's message to a correct one. */
  public boolean isLie(TraceStep step) {
    return step.event() instanceof Event.Arrival arrival
        && faulty().contains(arrival.from())
        && !faulty().contains(arrival.to());
  }

  /** Returns this recording, to be replayed from its seed. */
  public Recording fromSeed() {
    return new Recording(scenario, behaviors, steps, quiet, verdict, true);
  }

  /** Returns a builder that repeats the run on this setup. */
  public <M> Simulation.Builder<M> simulation(Setup<M> setup) {
    Simulation.Builder<M> builder = Simulation.of(setup);
    return seeded ? builder : builder.director(new Replayer<>(this, setup));
  }

  /**
   * Repeats the run on this setup, and compares what its correct nodes do.
   *
   * @throws DivergenceException at the first difference
   */
  public <M> Outcome replay(Setup<M> setup) {
    Tape<M> tape = new Tape<>(setup);
    Outcome outcome = simulation(setup).observer(tape).build().run();
    new Comparison(this, tape.steps(), outcome).requireSameSteps();
    return outcome;
  }

  /** Does what {@link #replay} does, and compares the ending and the verdict too. */
  public Outcome replayToVerdict(Setup<?> setup) {
    Outcome outcome = replay(setup);
    new Comparison(this, steps, outcome).requireSameEnding();
    return outcome;
  }
}
