package io.menger.core.internal.shrink;

import io.menger.core.internal.trace.Recording;
import io.menger.core.internal.trace.ReplayMismatch;
import io.menger.core.internal.trace.StepRecorder;
import io.menger.core.scenario.Setup;
import io.menger.core.simulation.Verdict;

/** Repeats a run recorded with an earlier revision of its protocol, whose messages may differ. */
public final class EarlierRevision {
  private EarlierRevision() {}

  /**
   * Returns the recording itself if it still repeats step by step. Otherwise it returns a run of
   * the present code with the same lies, losses and changes, and the same order wherever that is
   * possible.
   *
   * @throws ReplayMismatch if that run has another verdict
   */
  public static <M> Recording follow(Recording earlier, Setup<M> setup) {
    try {
      earlier.replayToVerdict(setup);
      return earlier;
    } catch (ReplayMismatch expected) {
      Recording present = asNearlyAsPossible(earlier, setup);
      earlier.requireSameVerdict(present.simulation(setup).build().run());
      return present;
    }
  }

  /** Returns a run of the present code that keeps as close to a recording as it can. */
  public static <M> Recording asNearlyAsPossible(Recording earlier, Setup<M> setup) {
    return earlier.seeded() ? StepRecorder.record(setup).fromSeed() : scripted(earlier, setup);
  }

  /** Where an exception cut a recording short, the present code may take more steps than it has. */
  private static boolean hasThrown(Recording run) {
    return run.verdict()
        .violation()
        .filter(one -> one.property().equals(Verdict.EXCEPTION))
        .isPresent();
  }

  private static <M> Recording scripted(Recording earlier, Setup<M> setup) {
    ScriptRecorder<M> recorder = new ScriptRecorder<>(setup.scenario());
    earlier.narrate(setup.protocol(), recorder);
    Script<M> script = recorder.script();
    long steps = Math.max(script.maxSteps(), setup.maxSteps());
    if (!earlier.quiet() && !hasThrown(earlier)) {
      steps = Math.min(earlier.steps().size() - 1, script.run(setup).cost().steps());
    }
    return new Script<>(script.scenario(), script.choices(), script.losses(), steps).record(setup);
  }
}
