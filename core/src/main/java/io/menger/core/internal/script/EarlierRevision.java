package io.menger.core.internal.script;

import io.menger.core.internal.trace.Recording;
import io.menger.core.internal.trace.Tape;
import io.menger.core.scenario.Setup;
import io.menger.core.simulation.Simulation;
import io.menger.core.trace.DivergenceException;

/** Repeats a run of an earlier revision of its protocol, which may have sent otherwise. */
public final class EarlierRevision {
  private EarlierRevision() {}

  /**
   * Returns the recording itself if it still repeats step by step. Otherwise it returns a run of
   * the present code with the same lies, losses and changes, and the same order wherever that is
   * possible.
   *
   * @throws DivergenceException if that run has another verdict
   */
  public static <M> Recording follow(Recording earlier, Setup<M> setup) {
    try {
      earlier.replayToVerdict(setup);
      return earlier;
    } catch (DivergenceException expected) {
      Recording present = earlier.seeded() ? fromSeed(setup) : scripted(earlier, setup);
      earlier.requireSameVerdict(present.simulation(setup).build().run());
      return present;
    }
  }

  private static <M> Recording fromSeed(Setup<M> setup) {
    Tape<M> tape = new Tape<>(setup);
    return tape.recording(Simulation.of(setup).observer(tape).build().run()).fromSeed();
  }

  private static <M> Recording scripted(Recording earlier, Setup<M> setup) {
    Transcriber<M> transcriber = new Transcriber<>(setup.scenario());
    earlier.narrate(setup.protocol(), transcriber);
    Script<M> script = transcriber.script();
    long steps = Math.max(script.maxSteps(), setup.maxSteps());
    if (!earlier.quiet()) {
      steps = Math.min(earlier.steps().size() - 1, script.run(setup).cost().steps());
    }
    return new Script<>(script.scenario(), script.cues(), script.losses(), steps).record(setup);
  }
}
