package io.menger.core.simulation;

import io.menger.api.BadInputException;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.SeededRandom;
import io.menger.api.Settings;
import io.menger.api.attack.Attack;
import io.menger.api.network.Agenda;
import io.menger.api.network.ChannelKind;
import io.menger.core.internal.script.Director;
import io.menger.core.internal.script.LieFilter;
import io.menger.core.scenario.Change;
import io.menger.core.scenario.Scenario;
import io.menger.core.scenario.Setup;
import io.menger.core.scenario.Timeline;
import java.util.ArrayDeque;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Queue;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One run, to be taken in steps. A step delivers one message, gives one node a turn or begins a
 * tick.
 *
 * <p>The run ends when nothing is left to happen. A faulty node cannot keep it going by sending
 * messages that change nothing: after {@link Attack#graceSteps()} steps in which no message between
 * correct nodes was under way, plus one for each action that was waiting when that quiet period
 * began, the adversary is silenced and the correct nodes finish. An exception in a plugin ends the
 * run too, and becomes a violation. Not thread-safe.
 *
 * @param <M> the protocol's messages
 */
public final class Simulation<M> {
  private final Setup<M> setup;
  private final SharedState<M> shared;
  private final SimulatedNetwork<M> network;
  private final Queue<Change> changes;
  private final NavigableMap<NodeId, String> behaviors = new TreeMap<>();
  private final @Nullable DirectedRun<M> directed;
  private final long budget;
  private long nextChangeStep;
  private boolean started;
  private Verdict.@Nullable Finding failure;

  private Simulation(Builder<M> parts) {
    setup = parts.setup;
    changes = new ArrayDeque<>(setup.changes());
    nextChangeStep = stepOf(changes.peek());
    if (parts.director == null) {
      shared = engineOf(parts);
      shared.lieFilter = parts.lieFilter;
      shared.clock = setup.timeline().map(this::seededClock).orElse(null);
      network = new SimulatedNetwork<>(shared, setup);
      directed = null;
      budget = setup.maxSteps();
    } else {
      directed = new DirectedRun<>(parts.director, setup, changes, parts.observer);
      shared = directed.shared;
      network = directed.network;
      behaviors.putAll(parts.director.behaviors());
      budget = Long.MAX_VALUE;
    }
  }

  private RunClock<M> seededClock(Timeline timeline) {
    Scenario scenario = setup.scenario();
    return new RunClock<>(
        timeline, shared, new SeededDelays(timeline, scenario.topology().nodes(), scenario.seed()));
  }

  private SharedState<M> engineOf(Builder<M> parts) {
    long seed = parts.setup.scenario().seed();
    Settings settings = parts.setup.scenario().settings();
    try {
      return new SharedState<>(
          parts.attack != null ? parts.attack : parts.setup.newAttack(behaviors::put),
          parts.agenda != null
              ? parts.agenda
              : parts.setup.scheduler().newAgenda(new SeededRandom(seed, "scheduler"), settings),
          parts.policy != null
              ? parts.policy
              : parts.setup.channel().newPolicy(new SeededRandom(seed, "channels"), settings),
          parts.observer);
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException | AssertionError e) {
      failure = Verdict.thrown("before the start, a plugin", e);
      return SharedState.unused();
    }
  }

  /** Starts building the simulation of a setup. */
  public static <M> Builder<M> of(Setup<M> setup) {
    return new Builder<>(setup);
  }

  /** Runs to the end. */
  public Outcome run() {
    advance(Long.MAX_VALUE);
    return outcome();
  }

  /**
   * Takes at most this many more steps. The first call also starts every process.
   *
   * @return whether there is more to do
   */
  public boolean advance(long steps) {
    long limit = shared.steps + Math.min(steps, budget - shared.steps);
    if (!started) {
      started = true;
      IdSet nodes = network.topology().nodes();
      nodes.forEach(node -> guarded("node " + node, network.node(node)::createProcess));
      nodes.forEach(node -> guarded("node " + node, network.node(node)::start));
      Optional.ofNullable(shared.clock).ifPresent(RunClock::nodesHaveStarted);
    }
    if (directed != null) {
      return follow(directed, limit);
    }
    while (failure == null && shared.steps < limit && !isQuiet()) {
      boolean lull = shared.waiting == 0 || shared.isGraceOver();
      if (shared.clock != null) {
        takeTimedSteps(shared.clock, limit);
      } else if (!changes.isEmpty() && (lull || shared.steps >= nextChangeStep)) {
        Change change = changes.remove();
        nextChangeStep = stepOf(changes.peek());
        guarded("when " + change + ", a node", () -> network.apply(change));
      } else {
        shared.silenced |= lull;
        takeSteps(Math.min(limit, nextChangeStep));
      }
    }
    return failure == null && shared.steps < budget && !isQuiet();
  }

  private boolean follow(DirectedRun<M> script, long limit) {
    try {
      while (failure == null && shared.steps < limit && !script.hasEnded()) {
        script.advance();
      }
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      failure = Verdict.thrown(script.actor(), e);
    }
    return failure == null && !script.hasEnded();
  }

  private static long stepOf(@Nullable Change change) {
    return change == null ? Long.MAX_VALUE : change.step();
  }

  private void takeSteps(long limit) {
    Step step = null;
    try {
      do {
        step = null;
        step = shared.next();
        if (step.take()) {
          shared.steps++;
        }
      } while (shared.steps < limit
          && shared.waiting > 0
          && (shared.silenced || !shared.isGraceOver()));
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      failure = Verdict.thrown(step == null ? "the scheduler" : "node " + step.to(), e);
    }
  }

  /** The clock, which bounds what a liar does in a tick, has its own rule for silencing it. */
  private void takeTimedSteps(RunClock<M> clock, long limit) {
    if (shared.waiting > 0) {
      shared.extendGrace();
      takeSteps(limit);
      return;
    }
    try {
      clock.tick();
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      failure =
          Verdict.thrown(
              "node " + clock.firing().orElseThrow(() -> new IllegalStateException(e)), e);
    }
  }

  private void guarded(String who, Runnable call) {
    try {
      if (failure == null) {
        call.run();
      }
    } catch (BadInputException e) {
      throw e;
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      failure = Verdict.thrown(who, e);
    }
  }

  private boolean isQuiet() {
    return started
        && changes.isEmpty()
        && (directed == null
            ? shared.waiting == 0 && (shared.clock == null || shared.clock.isOver())
            : directed.isQuiet());
  }

  /** Returns the cost so far. */
  public Cost cost() {
    return new Cost(shared.messages, shared.bytes, shared.rounds, shared.steps);
  }

  /**
   * Returns how many outputs and view changes the correct nodes have had: a measure of progress.
   */
  public long results() {
    return shared.results;
  }

  /** Returns the run as it stands. It is valid until the next step. */
  public Outcome outcome() {
    return new SimulatedOutcome(setup, network, shared, cost(), isQuiet(), behaviors, failure);
  }

  /**
   * Replaces parts of a setup, as replaying and shrinking do, and adds an observer.
   *
   * @param <M> the protocol's messages
   */
  public static final class Builder<M> {
    private final Setup<M> setup;
    private @Nullable Attack<M> attack;
    private @Nullable Agenda agenda;
    private ChannelKind.@Nullable Policy policy;
    private @Nullable Observer<M> observer;
    private @Nullable Director<M> director;
    private LieFilter<M> lieFilter = (from, to, message) -> true;

    private Builder(Setup<M> setup) {
      this.setup = setup;
    }

    /** Uses this attack in place of the adversary's. */
    public Builder<M> attack(Attack<M> replacement) {
      attack = replacement;
      return this;
    }

    /** Uses this agenda in place of the scheduler's. */
    public Builder<M> agenda(Agenda replacement) {
      agenda = replacement;
      return this;
    }

    /** Uses this policy in place of the channel kind's. */
    public Builder<M> policy(ChannelKind.Policy replacement) {
      policy = replacement;
      return this;
    }

    /**
     * Lets a script take the place of attack, agenda and policy. Not API: traces use it.
     *
     * @hidden
     */
    @SuppressWarnings({"InvalidBlockTag", "exports"}) // Javadoc allows the tag on methods.
    public Builder<M> director(Director<M> script) {
      director = script;
      return this;
    }

    /**
     * Drops some of the adversary's messages. Not API: shrinking uses it.
     *
     * @hidden
     */
    @SuppressWarnings({"InvalidBlockTag", "exports"}) // Javadoc allows the tag on methods.
    public Builder<M> lieFilter(LieFilter<M> filter) {
      lieFilter = filter;
      return this;
    }

    /** Reports everything to this observer. */
    public Builder<M> observer(Observer<M> watcher) {
      observer = watcher;
      return this;
    }

    /** Returns the simulation, before its first step. */
    public Simulation<M> build() {
      return new Simulation<>(this);
    }
  }
}
