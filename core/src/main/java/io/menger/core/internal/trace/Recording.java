package io.menger.core.internal.trace;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Protocol;
import io.menger.core.scenario.Scenario;
import io.menger.core.scenario.Setup;
import io.menger.core.simulation.Observer;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Simulation;
import io.menger.core.simulation.Verdict;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * A run as a trace holds it.
 *
 * @param scenario what was run, with the seed's choices {@linkplain #speltOut made explicit}
 * @param revision the protocol's {@linkplain Protocol#revision() revision} when it was run
 * @param behaviors what each faulty node does, in a few words
 * @param steps the steps, from the start as step 0
 * @param quiet whether the correct nodes finished
 * @param verdict the judgement
 * @param seeded whether the steps alone cannot repeat the run, so that a replay must run the
 *     adversary and scheduler again from the seed; the steps may then be only the first ones
 */
public record Recording(
    Scenario scenario,
    int revision,
    Map<NodeId, String> behaviors,
    List<TraceStep> steps,
    boolean quiet,
    Verdict verdict,
    boolean seeded) {

  /** Returns a setup's scenario with all that the seed chose, such as the liars, made explicit. */
  public static Scenario speltOut(Setup<?> setup) {
    Scenario.Builder scenario = setup.scenario().toBuilder().faulty(setup.faulty());
    if (!setup.inputs().isEmpty()) {
      scenario.sources(IdSet.copyOf(setup.inputs().keySet()));
    }
    setup.timeline().filter(time -> !time.inRounds()).ifPresent(time -> scenario.gst(time.gst()));
    return scenario
        .nodeInputs(setup.nodeInputs())
        .churn(0)
        .restarts(0)
        .changes(setup.changes())
        .build();
  }

  /** Returns the faulty nodes. */
  public IdSet faulty() {
    return scenario.faulty().orElseThrow();
  }

  /** Returns whether a step delivers a faulty node's message to a correct one. */
  public boolean isLie(TraceStep step) {
    return step.event() instanceof StepCause.Arrival arrival
        && faulty().contains(arrival.from())
        && !faulty().contains(arrival.to());
  }

  /**
   * Tells an observer the recorded steps and messages, without running anything.
   *
   * @throws ReplayMismatch if the protocol's codec cannot read a message
   */
  public <M> void narrate(Protocol<M> protocol, Observer<M> observer) {
    Map<EncodedMessage, M> messages = new HashMap<>();
    int ticks = 0;
    for (int i = 0; i < steps.size(); i++) {
      int number = i;
      Function<EncodedMessage, M> read =
          encoded ->
              messages.computeIfAbsent(encoded, any -> Replayer.decode(encoded, protocol, number));
      StepCause event = steps.get(i).event();
      if (event instanceof StepCause.Arrival arrival) {
        observer.onDelivery(
            arrival.from(), arrival.to(), read.apply(arrival.message()), arrival.position());
      } else if (event instanceof StepCause.Turn turn) {
        observer.onTurn(turn.node());
      } else if (event instanceof StepCause.Tick tick) {
        observer.onTick(++ticks, tick.paused());
      } else if (event instanceof StepCause.Rewiring rewiring) {
        observer.onChange(rewiring.change());
      }
      for (TraceStep.Sent sent : steps.get(i).sent()) {
        observer.onSend(sent.from(), sent.to(), read.apply(sent.message()), sent.lost());
      }
    }
  }

  /** Returns this recording, to be replayed from its seed. */
  public Recording fromSeed() {
    return new Recording(scenario, revision, behaviors, steps, quiet, verdict, true);
  }

  /** Returns this recording with another scheduler named in its scenario. */
  public Recording withScheduler(String name) {
    Scenario renamed = scenario.toBuilder().scheduler(name).build();
    return new Recording(renamed, revision, behaviors, steps, quiet, verdict, seeded);
  }

  /** Returns a builder that repeats the run on this setup. */
  public <M> Simulation.Builder<M> simulation(Setup<M> setup) {
    Simulation.Builder<M> builder = Simulation.of(setup);
    return seeded ? builder : builder.director(new Replayer<>(this, setup));
  }

  /**
   * Repeats the run on this setup, and compares what its correct nodes do.
   *
   * @throws ReplayMismatch at the first difference
   */
  public <M> Outcome replay(Setup<M> setup) {
    StepRecorder<M> recorder = new StepRecorder<>(setup);
    Outcome outcome = simulation(setup).observer(recorder).build().run();
    new ReplayComparison(this, recorder.steps(), outcome).requireSameSteps();
    return outcome;
  }

  /** Does what {@link #replay} does, and compares the ending and the verdict too. */
  public Outcome replayToVerdict(Setup<?> setup) {
    Outcome outcome = replay(setup);
    requireSameVerdict(outcome);
    return outcome;
  }

  /** Throws a {@link ReplayMismatch} unless a run ended as this one did. */
  public void requireSameVerdict(Outcome outcome) {
    new ReplayComparison(this, steps, outcome).requireSameEnding();
  }
}
