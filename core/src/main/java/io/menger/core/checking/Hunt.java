package io.menger.core.checking;

import io.menger.api.BadInputException;
import io.menger.api.IdSet;
import io.menger.api.Protocol;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Simulator;
import io.menger.core.simulation.Verdict;
import io.menger.core.trace.Trace;
import io.menger.support.OrderedJobs;
import io.menger.support.Ranges;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/**
 * Many seeded runs of one scenario, until one fails. The result does not depend on the number of
 * threads.
 *
 * <pre>{@code
 * Scenario scenario = Scenario.on(topology).protocol("mine").k(1).build();
 * Hunt.of(simulator, scenario).runs(500).run().assertHolds();
 * }</pre>
 *
 * <p>Seeds count up from the scenario's. The adversary, scheduler and placement vary unless they
 * are {@linkplain #keep kept}, and so do the source, the inputs and the stabilisation time if the
 * scenario gives none. In some runs the source lies. Where the protocol allows, so do the restarts,
 * the settings and the number of broadcasts that the scenario leaves at their defaults.
 */
public final class Hunt {
  /** The number of runs if none is given. */
  public static final int DEFAULT_RUNS = 1000;

  private final Simulator simulator;
  private final Scenario scenario;
  private final Set<Choice> kept = EnumSet.noneOf(Choice.class);
  private int runs = DEFAULT_RUNS;
  private int threads = Runtime.getRuntime().availableProcessors();
  private boolean contract;
  private DoubleConsumer progress = share -> {};
  private Consumer<Outcome> outcomes = outcome -> {};

  /** What a hunt varies. */
  public enum Choice {
    /** Every adversary that has no objection to the protocol takes its turn. */
    ADVERSARY,
    /** Each run draws a placement, unless the scenario names its faulty nodes. */
    PLACEMENT,
    /** Each run draws a scheduler. If it is kept, a shrunk run keeps to it too. */
    SCHEDULER,
    /** Some runs have restarts, if the protocol {@linkplain Protocol#canRestart() can restart}. */
    RESTARTS,
    /** Some runs draw from {@link Protocol#variations()}, for all nodes or for each. */
    SETTINGS,
    /**
     * Some runs have many broadcasts or longer ones, if the protocol has restarts or settings to
     * vary.
     */
    PAYLOADS
  }

  private record Attempt(Scenario scenario, Verdict verdict, long altered, boolean sourceLied) {}

  private Hunt(Simulator simulator, Scenario scenario) {
    this.simulator = simulator;
    this.scenario = scenario;
  }

  /** Starts describing a hunt around this scenario. */
  public static Hunt of(Simulator simulator, Scenario scenario) {
    return new Hunt(simulator, scenario);
  }

  /** Sets the most runs to make, at least 1. */
  public Hunt runs(int count) {
    runs = (int) Ranges.require("the number of runs", count, 1, Integer.MAX_VALUE);
    return this;
  }

  /** Keeps the scenario's own value for this choice in every run. */
  public Hunt keep(Choice choice) {
    kept.add(choice);
    return this;
  }

  /** Sets the number of threads; the default is one per core. */
  public Hunt threads(int count) {
    threads = Ranges.threads(count);
    return this;
  }

  /** Also checks the {@link Contract} in every run. The hunt then uses one thread. */
  public Hunt contract(boolean checked) {
    contract = checked;
    return this;
  }

  /** Tells a listener the share of the runs made, from any thread. */
  public Hunt onProgress(DoubleConsumer listener) {
    progress = listener;
    return this;
  }

  /**
   * Shows a listener how each run ended, from any thread, so that it can count what was reached.
   */
  public Hunt onOutcome(Consumer<Outcome> listener) {
    outcomes = listener;
    return this;
  }

  /**
   * Makes the runs, and shrinks the first that fails.
   *
   * @throws BadInputException if the scenario cannot be assembled
   */
  public HuntResult run() {
    Variations variations = new Variations(simulator.assembler(), scenario, kept);
    List<Scenario> undecided = new ArrayList<>();
    AtomicInteger finished = new AtomicInteger();
    int made = 0;
    long altered = 0;
    boolean sourceLied = false;
    while (made < runs) {
      List<Scenario> round = variations.nextRound(runs - made);
      // State that processes wrongly share would let parallel runs disturb each other.
      for (Attempt attempt :
          OrderedJobs.<Attempt>run(
              round.size(),
              contract ? 1 : threads,
              (index, needless) -> {
                Attempt one = attempt(round.get(index));
                progress.accept(finished.incrementAndGet() / (double) runs);
                return one;
              },
              one -> one.verdict().violation().isPresent())) {
        made++;
        altered += attempt.altered();
        sourceLied |= attempt.sourceLied();
        Optional<Verdict.Finding> violation = attempt.verdict().violation();
        if (violation.isPresent()) {
          return new HuntResult(
              made,
              variations.adversaries(),
              undecided,
              Optional.of(explain(attempt.scenario(), violation.get())));
        }
        variations.learn(attempt.scenario(), !attempt.verdict().holds());
        if (!attempt.verdict().holds()) {
          undecided.add(attempt.scenario());
        }
      }
    }
    return new HuntResult(
        made,
        variations.adversaries(),
        undecided,
        Optional.empty(),
        NotTried.byHunt(simulator.assembler(), scenario, kept, altered, sourceLied));
  }

  private Attempt attempt(Scenario run) {
    Optional<Verdict.Finding> breach = contract ? Contract.check(simulator, run) : Optional.empty();
    if (breach.isPresent()) {
      return new Attempt(run, new Verdict(List.of(breach.get())), 0, false);
    }
    Outcome outcome = simulator.run(run);
    outcomes.accept(outcome);
    return new Attempt(
        run,
        outcome.verdict(),
        outcome.alteredMessages(),
        outcome.faulty().meets(IdSet.copyOf(outcome.inputs().keySet())));
  }

  private Counterexample explain(Scenario run, Verdict.Finding violation) {
    if (violation.property().equals(Contract.PROPERTY)) {
      return new Counterexample(run, violation, Optional.empty());
    }
    Trace trace = Trace.record(simulator.assembler().assemble(run));
    if (trace.verdict().violation().isEmpty()) {
      return new Counterexample(
          run,
          Contract.breach(
              "the protocol is not deterministic: a second run did not repeat that "
                  + violation.detail()),
          Optional.empty());
    }
    return Counterexample.of(
        run,
        kept.contains(Choice.SCHEDULER)
            ? trace.shrink(simulator)
            : trace.shrinkInAnyOrder(simulator));
  }
}
