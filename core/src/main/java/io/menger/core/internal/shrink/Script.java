package io.menger.core.internal.shrink;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.core.internal.trace.Recording;
import io.menger.core.internal.trace.StepRecorder;
import io.menger.core.scenario.Change;
import io.menger.core.scenario.Scenario;
import io.menger.core.scenario.Setup;
import io.menger.core.simulation.Observer;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Simulation;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.collections4.MultiSet;
import org.apache.commons.collections4.multiset.HashMultiSet;

/**
 * A run, described by the choices that produce it. After the last choice the waiting steps are
 * taken oldest first, so every script gives a fair run.
 *
 * @param scenario what is run, with its faulty nodes, sources and changes named
 * @param choices the choices, in order
 * @param losses when a channel may lose a message
 * @param maxSteps the steps after which the run is cut short
 * @param scheduled whether the scenario's own scheduler and adversary make the run instead, and the
 *     choices only say which of the adversary's messages are sent
 * @param <M> the protocol's messages
 */
public record Script<M>(
    Scenario scenario,
    List<ScriptChoice<M>> choices,
    Losses losses,
    long maxSteps,
    boolean scheduled) {
  /** Creates a script that orders the steps itself. */
  public Script(Scenario scenario, List<ScriptChoice<M>> choices, Losses losses, long maxSteps) {
    this(scenario, choices, losses, maxSteps, false);
  }

  /** Returns the scheduled script of a recorded run. */
  static <M> Script<M> scheduled(Recording recording, Setup<M> setup) {
    List<ScriptChoice<M>> choices = new ArrayList<>();
    setup.changes().forEach(change -> choices.add(new ScriptChoice.Rewire<>(change)));
    recording.narrate(
        setup.protocol(),
        new Observer<>() {
          @Override
          public void onSend(NodeId from, NodeId to, M message, boolean lost) {
            if (setup.faulty().contains(from)) {
              choices.add(new ScriptChoice.Arrive<>(from, to, message, false));
            }
          }
        });
    return new Script<>(setup.scenario(), choices, Losses.NONE, setup.maxSteps(), true);
  }

  /**
   * The queue lengths at which channels were seen to lose and to take messages. A script stays
   * within them, so that it never has a limited channel lose a message while there is room.
   *
   * @param least the shortest queue at which a message was lost
   * @param longestTaking the longest queue at which one was taken
   */
  public record Losses(int least, int longestTaking) {
    /** Channels that lose nothing. */
    public static final Losses NONE = new Losses(Integer.MAX_VALUE, 0);

    Losses seeing(int queued, boolean lost) {
      return lost
          ? new Losses(Math.min(least, queued), longestTaking)
          : new Losses(least, Math.max(longestTaking, queued));
    }

    boolean loses(int queued, boolean chosen) {
      return queued >= least && (chosen || queued > longestTaking);
    }
  }

  IdSet faulty() {
    return scenario.faulty().orElseThrow();
  }

  boolean isLie(ScriptChoice<M> choice) {
    return choice instanceof ScriptChoice.Arrive<M> arrive && faulty().contains(arrive.from());
  }

  Script<M> with(Scenario.Builder other) {
    return new Script<>(other.build(), choices, losses, maxSteps, scheduled);
  }

  /** Returns it with other choices, and with the changes that those make. */
  public Script<M> with(List<ScriptChoice<M>> others) {
    List<Change> changes = new ArrayList<>();
    for (ScriptChoice<M> choice : others) {
      if (choice instanceof ScriptChoice.Rewire<M> rewire) {
        changes.add(rewire.change());
      }
    }
    return new Script<>(
        scenario.toBuilder().changes(changes).build(), others, losses, maxSteps, scheduled);
  }

  /** Runs it on the setup of its scenario. */
  public Outcome run(Setup<M> setup) {
    return simulation(setup, () -> {}).build().run();
  }

  private Simulation.Builder<M> simulation(Setup<M> setup, Runnable onChosenStep) {
    if (!scheduled) {
      return Simulation.of(setup).director(new ScriptFollower<>(this, setup, onChosenStep));
    }
    MultiSet<ScriptChoice<M>> unsent = new HashMultiSet<>(choices);
    return Simulation.of(setup)
        .lieFilter(
            (from, to, message) ->
                unsent.remove(new ScriptChoice.Arrive<>(from, to, message, false)));
  }

  /** Runs it on the setup of its scenario, and records it with the chosen steps marked. */
  Recording record(Setup<M> setup) {
    StepRecorder<M> recorder = new StepRecorder<>(setup);
    return recorder.recording(
        simulation(setup, recorder::markDecisive).observer(recorder).build().run());
  }
}
