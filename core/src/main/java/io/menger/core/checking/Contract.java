package io.menger.core.checking;

import io.menger.api.BadInputException;
import io.menger.api.IdSet;
import io.menger.api.Process;
import io.menger.api.SeededRandom;
import io.menger.core.internal.trace.Recording;
import io.menger.core.internal.trace.ReplayMismatch;
import io.menger.core.internal.trace.StepRecorder;
import io.menger.core.scenario.Change;
import io.menger.core.scenario.Scenario;
import io.menger.core.scenario.Setup;
import io.menger.core.simulation.Simulator;
import io.menger.core.simulation.Verdict;
import java.util.Optional;

/**
 * Catches a process that breaks the rules of {@link Process}. One run is watched for messages that
 * change once sent. It is then repeated, which shows a clock or an unseeded random source. Then
 * some nodes repeat their part alone, from decoded copies of their messages, which shows state that
 * is shared or that the codec drops.
 */
public final class Contract {
  /** The name of the finding that reports a breach. */
  public static final String PROPERTY = "contract";

  private static final int MAX_NODES_ALONE = 8;

  private Contract() {}

  /**
   * Returns the first breach in a scenario's run, if there is one.
   *
   * @throws BadInputException if the scenario cannot be assembled
   */
  public static Optional<Verdict.Finding> check(Simulator simulator, Scenario scenario) {
    Setup<?> setup = simulator.assembler().assemble(scenario);
    return MessageWatch.changedMessage(setup)
        .or(() -> unrepeatable(simulator, setup))
        .map(Contract::breach);
  }

  static Verdict.Finding breach(String detail) {
    return new Verdict.Finding(PROPERTY, Verdict.Status.VIOLATED, detail);
  }

  private static Optional<String> unrepeatable(Simulator simulator, Setup<?> setup) {
    Recording first = StepRecorder.record(setup);
    Optional<String> twice =
        difference(
            "the protocol is not deterministic: a second run differs",
            () -> first.fromSeed().replayToVerdict(setup));
    if (twice.isPresent() || first.seeded()) {
      return twice;
    }
    // To run one node alone, all others are declared faulty and send what was recorded. A node that
    // joins or leaves cannot be faulty, so it runs too.
    IdSet lasting = lasting(setup);
    return new SeededRandom(setup.scenario().seed(), PROPERTY)
        .shuffled(lasting.minus(setup.faulty())).stream()
            .limit(MAX_NODES_ALONE)
            .flatMap(
                node -> {
                  Scenario alone =
                      first.scenario().toBuilder()
                          .faulty(lasting.without(node))
                          .force(true)
                          .build();
                  return difference(
                      "node "
                          + node
                          + " depends on more than the bytes of its messages: run alone, it differs",
                      () -> first.replay(simulator.assembler().assemble(alone)))
                      .stream();
                })
            .findFirst();
  }

  private static IdSet lasting(Setup<?> setup) {
    IdSet nodes = setup.scenario().topology().nodes();
    for (Change change : setup.changes()) {
      nodes = change instanceof Change.Leave leave ? nodes.without(leave.node()) : nodes;
    }
    return nodes;
  }

  private static Optional<String> difference(String meaning, Runnable replay) {
    try {
      replay.run();
      return Optional.empty();
    } catch (ReplayMismatch e) {
      return Optional.of(meaning + " at step " + e.step() + ": " + e.difference());
    }
  }
}
