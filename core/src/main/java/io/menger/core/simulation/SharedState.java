package io.menger.core.simulation;

import io.menger.api.SeededRandom;
import io.menger.api.Settings;
import io.menger.api.attack.Attack;
import io.menger.api.network.Agenda;
import io.menger.api.network.ChannelKind;
import io.menger.core.internal.builtin.RoundsScheduler;
import io.menger.core.internal.script.LieFilter;
import org.jspecify.annotations.Nullable;

/**
 * What all nodes and channels of one simulation share: the agenda, the counters, and the state of
 * the rule by which a {@link Simulation} silences a faulty node that never stops.
 */
final class SharedState<M> {

  final Attack<M> attack;
  final ChannelKind.Policy policy;
  final @Nullable Observer<M> observer;
  private final Agenda agenda;
  private final StepReadAhead readAhead;
  private final int graceSteps;

  long steps;
  long messages;
  long bytes;
  long results;
  int rounds;
  int waiting;
  boolean silenced;

  /** Null unless time passes in the run. */
  @Nullable RunClock<M> clock;

  LieFilter<M> lieFilter = (from, to, message) -> true;

  private int actions;
  private long correctUnderWay;
  private long graceEnds;

  SharedState(
      Attack<M> attack, Agenda agenda, ChannelKind.Policy policy, @Nullable Observer<M> observer) {
    this.attack = attack;
    this.agenda = agenda;
    this.readAhead = new StepReadAhead(agenda);
    this.policy = policy;
    this.observer = observer;
    this.graceSteps = attack.graceSteps();
    this.graceEnds = graceSteps;
  }

  /** Returns the state of a run that failed before its start, and so takes no step. */
  static <M> SharedState<M> unused() {
    Agenda agenda = new RoundsScheduler().newAgenda(new SeededRandom(0), Settings.none());
    return new SharedState<>(
        node -> (from, message) -> {}, agenda, new ChannelKind.Policy() {}, null);
  }

  int newIndex() {
    return actions++;
  }

  void schedule(Step step) {
    waiting++;
    agenda.add(step);
  }

  Step next() {
    if (waiting >= StepReadAhead.WORTHWHILE_FROM) {
      readAhead.beforeStep(waiting);
    }
    waiting--;
    return (Step) agenda.next();
  }

  void correctMessageSent() {
    correctUnderWay++;
  }

  void correctMessagesGone(int count) {
    correctUnderWay -= count;
    if (correctUnderWay == 0) {
      extendGrace();
    }
  }

  boolean hasCorrectMessages() {
    return correctUnderWay > 0;
  }

  void extendGrace() {
    graceEnds = steps + waiting + graceSteps;
  }

  boolean isGraceOver() {
    return correctUnderWay == 0 && steps > graceEnds;
  }
}
