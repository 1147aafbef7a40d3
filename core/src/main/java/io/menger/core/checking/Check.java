package io.menger.core.checking;

import io.menger.api.BadInputException;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Protocol;
import io.menger.api.attack.Claims;
import io.menger.api.storage.StopKind;
import io.menger.core.internal.search.Search;
import io.menger.core.internal.shrink.Script;
import io.menger.core.internal.shrink.ScriptChoice;
import io.menger.core.internal.shrink.Shrinker;
import io.menger.core.internal.stack.Stacking;
import io.menger.core.internal.trace.Recording;
import io.menger.core.scenario.Change;
import io.menger.core.scenario.Placements;
import io.menger.core.scenario.Scenario;
import io.menger.core.scenario.Setup;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Simulator;
import io.menger.core.simulation.Verdict;
import io.menger.core.trace.Trace;
import io.menger.support.OrderedJobs;
import io.menger.support.Ranges;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;

/**
 * Every schedule of a small instance, against faulty nodes that send a bounded number of lies and
 * are otherwise silent. The lies come from the protocol's {@link Claims}, or else from the {@code
 * mutate} adversary.
 *
 * <pre>{@code
 * Scenario slot = Scenario.on(topology).protocol("mine").sources(IdSet.named("0")).build();
 * Check.of(simulator, slot).lies(2).run().assertHolds();
 * }</pre>
 *
 * <p>Unless the scenario names its faulty nodes, every placement that the protocol allows is tried,
 * and so is every vector of the inputs that it leaves open. If it names sources for a discovery
 * protocol, only their claims travel and only their neighbourhoods are judged. Up to its number of
 * restarts happen at any moment, to any correct node and with any {@link StopKind}. Its seed fixes
 * each process's random source; its adversary and scheduler play no part.
 */
public final class Check {
  /** The number of lies if none is given. */
  public static final int DEFAULT_LIES = 2;

  private static final long DEFAULT_STATES = 30_000_000;

  /** Without a source every node sends, and a hopeless search should give up early. */
  private static final long DEFAULT_STATES_WITHOUT_SOURCE = 3_000_000;

  private static final int MAX_LIES = 64;

  private static final int BYTES_PER_STATE = 80;

  // Short searches, called glances, come before the full one. These are their bounds.
  private static final int MAX_GLANCE_LIES = 1;
  private static final int GLANCE_SHARE = 50;

  private final Simulator simulator;
  private final Scenario scenario;
  private int lies = DEFAULT_LIES;
  private OptionalLong maxStates = OptionalLong.empty();
  private boolean reduced = true;
  private int threads = Runtime.getRuntime().availableProcessors();
  private DoubleConsumer progress = share -> {};

  private record Attempt(CheckResult.Searched searched, Optional<Trace> trace) {}

  private Check(Simulator simulator, Scenario scenario) {
    this.simulator = simulator;
    this.scenario = scenario;
  }

  /** Starts describing the check of this scenario. */
  public static Check of(Simulator simulator, Scenario scenario) {
    return new Check(simulator, scenario);
  }

  /** Sets the most messages that the faulty nodes send together, from 0 to 64. */
  public Check lies(int most) {
    lies = (int) Ranges.require("the number of lies", most, 0, MAX_LIES);
    return this;
  }

  /**
   * Sets the budget of each placement and vector of inputs, in states. What is remembered of single
   * nodes counts too. The default is 30,000,000, or a tenth of that where there is no source.
   */
  public Check maxStates(long budget) {
    maxStates = OptionalLong.of(Ranges.require("the state budget", budget, 1, Integer.MAX_VALUE));
    return this;
  }

  /** Sets whether to leave out orders of steps that make no difference, as it does by default. */
  public Check reduction(boolean on) {
    reduced = on;
    return this;
  }

  /** Sets the most placements to search at once; the default is one per core, memory allowing. */
  public Check threads(int count) {
    threads = Ranges.threads(count);
    return this;
  }

  /** Tells a listener the share of the placements searched, from any thread. */
  public Check onProgress(DoubleConsumer listener) {
    progress = listener;
    return this;
  }

  /**
   * Searches, and shrinks the first violation.
   *
   * @throws BadInputException if the scenario cannot be assembled, or has churn, ports, channels
   *     other than FIFO, a base or messages that may be late
   */
  public CheckResult run() {
    Scenario plain = Scenario.on(scenario.topology()).build();
    refuseChangingNetworks(plain);
    Scenario unattacked =
        scenario.toBuilder().adversary(plain.adversary()).scheduler(plain.scheduler()).build();
    Setup<?> first = simulator.assembler().assemble(unattacked);
    Protocol<?> protocol = first.protocol();
    refuseWhatNeverEnds(first);
    boolean hasSlots = protocol.claims().isPresent() && protocol.goal() == Protocol.Goal.DISCOVERY;
    if (!hasSlots && first.inputs().isEmpty() && !scenario.sources().isEmpty()) {
      throw new BadInputException(
          "to check one source's slot, %s must implement Protocol.claims()"
              .formatted(scenario.protocol()));
    }
    Scenario base =
        Recording.speltOut(first).toBuilder()
            .changes(List.of())
            .restarts(scenario.restarts())
            .nodeInputs(scenario.nodeInputs())
            .build();
    SampledLies sampled = new SampledLies(simulator.assembler());
    int most = protocol.claims().isPresent() || sampled.areUsedFor(protocol) ? lies : 0;
    long budget =
        maxStates.orElse(base.sources().isEmpty() ? DEFAULT_STATES_WITHOUT_SOURCE : DEFAULT_STATES);
    for (int fewer = 0; fewer <= Math.min(most, MAX_GLANCE_LIES); fewer++) {
      for (Scenario part : partsOf(base, hasSlots, fewer < most)) {
        Search.Bounds small = new Search.Bounds(fewer, 1 + budget / GLANCE_SHARE, reduced);
        CheckResult glance = everyPlacement(part, protocol, sampled, small, share -> {});
        if (glance.counterexample().isPresent()) {
          return glance;
        }
      }
    }
    return everyPlacement(
        base, protocol, sampled, new Search.Bounds(most, budget, reduced), progress);
  }

  private void refuseChangingNetworks(Scenario plain) {
    if (scenario.ports()
        || scenario.churn() > 0
        || !scenario.changes().isEmpty()
        || !scenario.channel().equals(plain.channel())) {
      throw new BadInputException(
          "check covers a fixed graph with named neighbours and fifo channels. Use hunt for --churn, --ports and --channel.");
    }
  }

  private static void refuseWhatNeverEnds(Setup<?> setup) {
    if (Stacking.isStack(setup.protocol())) {
      throw new BadInputException(
          "check cannot exhaust %s: every message is a whole broadcast. Check each protocol on its own, or use hunt."
              .formatted(setup.protocol().name()));
    }
    if (setup.timeline().filter(time -> !time.inRounds() || time.gst() > 0).isPresent()) {
      throw new BadInputException(
          "check covers synchronous rounds, and asynchronous runs that fall quiet. Before stabilisation or a horizon, timers and rounds can follow each other without end: use hunt.");
    }
  }

  /** Returns the scenarios to glance at. Most bugs need only one lie about one source. */
  private static List<Scenario> partsOf(Scenario whole, boolean hasSlots, boolean withFewerLies) {
    if (hasSlots && whole.sources().isEmpty()) {
      return whole.topology().nodes().stream()
          .map(node -> whole.toBuilder().sources(IdSet.of(node)).build())
          .toList();
    }
    return withFewerLies ? List.of(whole) : List.of();
  }

  private CheckResult everyPlacement(
      Scenario base,
      Protocol<?> protocol,
      SampledLies sampled,
      Search.Bounds bounds,
      DoubleConsumer listener) {
    List<IdSet> placements =
        scenario.faulty().map(List::of).orElseGet(() -> new Placements(base, protocol).all());
    // When nodes decide, the first placement has no liar and by far the most states. The later ones
    // are still worth searching if it runs out of budget.
    boolean decides = protocol.goal() == Protocol.Goal.DECISION;
    AtomicInteger finished = new AtomicInteger();
    long fitting = Runtime.getRuntime().maxMemory() / (BYTES_PER_STATE * bounds.states());
    List<Attempt> attempts =
        OrderedJobs.run(
            placements.size(),
            (int) Math.min(threads, fitting),
            (index, needless) -> {
              Scenario placed = base.toBuilder().faulty(placements.get(index)).build();
              Attempt one = everyInput(placed, protocol, sampled, bounds, needless);
              listener.accept(finished.incrementAndGet() / (double) placements.size());
              return one;
            },
            one ->
                one.trace().isPresent()
                    || (one.searched().ending() == CheckResult.Ending.OUT_OF_BUDGET && !decides));
    return new CheckResult(
        attempts.stream().map(Attempt::searched).toList(),
        base.sources(),
        bounds.lies(),
        attempts
            .get(attempts.size() - 1)
            .trace()
            .map(trace -> Counterexample.of(trace.scenario(), trace)),
        NotTried.byCheck(scenario, protocol, bounds.lies(), sampled));
  }

  /** Stops at the first vector of inputs that is not exhausted. */
  private Attempt everyInput(
      Scenario placed,
      Protocol<?> protocol,
      SampledLies sampled,
      Search.Bounds bounds,
      BooleanSupplier needless) {
    Iterator<Scenario> vectors = InputVectors.of(placed, protocol).iterator();
    CheckResult.Searched sum = null;
    while (true) {
      Setup<?> setup = simulator.assembler().assemble(vectors.next());
      Attempt one = search(placed, setup, sampled, bounds, needless);
      sum = sum == null ? one.searched() : sum.followedBy(one.searched());
      if (!vectors.hasNext() || sum.ending() != CheckResult.Ending.EXHAUSTED) {
        return new Attempt(sum, one.trace());
      }
    }
  }

  private <M> Attempt search(
      Scenario placed,
      Setup<M> setup,
      SampledLies sampled,
      Search.Bounds bounds,
      BooleanSupplier needless) {
    Map<NodeId, List<M>> menu = bounds.lies() == 0 ? Map.of() : sampled.menu(placed, setup);
    Search.Result<M> result = Search.run(setup, menu, bounds, needless);
    Optional<Trace> trace = result.violation().flatMap(found -> confirm(setup, found));
    CheckResult.Ending ending;
    if (result.violation().isPresent()) {
      ending = trace.isPresent() ? CheckResult.Ending.VIOLATED : CheckResult.Ending.UNCONFIRMED;
    } else if (result.outOfBudget()) {
      ending = CheckResult.Ending.OUT_OF_BUDGET;
    } else {
      ending =
          result.ends().isEmpty() ? CheckResult.Ending.NEVER_QUIET : CheckResult.Ending.EXHAUSTED;
    }
    String detail =
        result
            .violation()
            .map(found -> found.finding().property() + ": " + found.finding().detail())
            .orElse("");
    return new Attempt(
        new CheckResult.Searched(
            setup.faulty(), ending, result.states(), result.ends().size(), detail),
        trace);
  }

  /**
   * Repeats a violation in the simulator, where every node's claims travel, and shrinks it. Later
   * steps may repair the violation, so it tries ever shorter runs, down to the steps that the
   * search took.
   */
  private <M> Optional<Trace> confirm(Setup<M> searched, Search.Violation<M> found) {
    List<ScriptChoice<M>> choices = new ArrayList<>(found.choices());
    if (searched.scenario().hasRestarts()
        && choices.stream().noneMatch(ScriptChoice.Rewire.class::isInstance)) {
      // The search gave the nodes disks, which the simulator does only in a run with restarts.
      // Starting nodes that are running counts as one, and changes nothing else.
      choices.add(
          new ScriptChoice.Rewire<>(new Change.Start(0, searched.scenario().topology().nodes())));
    }
    Scenario unseeded = searched.scenario().toBuilder().restarts(0).build();
    Scenario scripted =
        new Script<M>(unseeded, List.of(), Script.Losses.NONE, 0).with(choices).scenario();
    @SuppressWarnings("unchecked") // The protocol has the same form, and so the same messages.
    Setup<M> setup = (Setup<M>) simulator.assembler().assemble(scripted);
    long steps = setup.maxSteps();
    while (steps >= found.choices().size()) {
      Script<M> script = new Script<>(scripted, choices, Script.Losses.NONE, steps);
      Outcome run = script.run(setup);
      Optional<Verdict.Finding> violation = run.verdict().violation();
      if (violation.isPresent()) {
        return Shrinker.shrink(simulator.assembler(), setup, script, violation.get())
            .map(Trace::of);
      }
      long taken = run.cost().steps();
      steps = taken - 1 - Math.max(0, taken - found.choices().size()) / 8;
    }
    return Optional.empty();
  }
}
