package io.menger.core.sweep;

import io.menger.api.BadInputException;
import io.menger.api.IdSet;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Cost;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Simulator;
import io.menger.core.simulation.Verdict;
import java.util.List;

/** The result of one scenario of a sweep. It holds no process, so many fit in memory. */
public sealed interface Trial {
  /** Returns what was to be run. */
  Scenario scenario();

  /**
   * The scenario ran.
   *
   * @param faulty the faulty nodes, named or placed
   * @param finished whether the correct nodes fell quiet, so that the cost is the whole cost
   * @param detected whether any correct node raised an alarm
   */
  record Ran(
      Scenario scenario,
      IdSet faulty,
      Verdict verdict,
      Cost cost,
      boolean finished,
      boolean detected)
      implements Trial {}

  /**
   * The scenario cannot run, as when its graph is too weak.
   *
   * @param reason what {@code menger run} would say
   */
  record Refused(Scenario scenario, String reason) implements Trial {}

  /** Runs a scenario. An exception in a plugin becomes a violation. */
  static Trial of(Simulator simulator, Scenario scenario) {
    try {
      Outcome outcome = simulator.run(scenario);
      return new Ran(
          scenario,
          outcome.faulty(),
          outcome.verdict(),
          outcome.cost(),
          outcome.isQuiet(),
          outcome.detected());
    } catch (BadInputException e) {
      return new Refused(scenario, String.valueOf(e.getMessage()));
    } catch (RuntimeException e) {
      Verdict.Finding finding =
          new Verdict.Finding(
              Verdict.EXCEPTION, Verdict.Status.VIOLATED, "setting up the run threw " + e);
      Cost nothing = new Cost(0, 0, 0, 0);
      return new Ran(scenario, IdSet.of(), new Verdict(List.of(finding)), nothing, false, false);
    }
  }
}
