package io.menger.core.simulation;

import static java.util.Objects.requireNonNull;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.core.scenario.Timeline;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The time of one run. It holds each message back from the agenda until its tick, and refuses to
 * tick while anything is overdue, so neither a scheduler nor a script can leave the timing model.
 */
final class RunClock<M> {
  /**
   * Nodes could answer each other for ever within a tick, so only this many answers arrive in it.
   */
  private static final int PROMPT_PER_TICK = 8;

  /** Liars are silenced after this many ticks in which the correct nodes had nothing to do. */
  private static final int GRACE_TICKS = 64;

  private final Timeline timeline;
  private final SharedState<M> shared;
  private final @Nullable SeededDelays delays;
  private final List<SimulatedNode<M>> nodes = new ArrayList<>();
  private final Map<SimulatedChannel<M>, Pace> paces = new LinkedHashMap<>();
  private final Map<Integer, List<Step>> held = new HashMap<>();
  private final Map<Step, Integer> promptThisTick = new HashMap<>();
  private int now;
  private boolean opening = true;
  private int lastBusy;
  private boolean liarWantsTurn;
  private @Nullable NodeId firing;

  /** What one channel holds, as the first tick in which each message may arrive. */
  private static final class Pace {
    final Deque<Integer> earliest = new ArrayDeque<>();
    int lastRelease;
  }

  /** Creates the clock. A script gives no delays, and the run then goes in lock-step. */
  RunClock(Timeline timeline, SharedState<M> shared, @Nullable SeededDelays delays) {
    this.timeline = timeline;
    this.shared = shared;
    this.delays = delays;
  }

  /** Liars come last, so that they have overheard what the others' timers send. */
  void add(SimulatedNode<M> node) {
    int correct = (int) nodes.stream().filter(other -> !other.isFromFaulty()).count();
    nodes.add(node.isFromFaulty() ? nodes.size() : correct, node);
  }

  int now() {
    return now;
  }

  /** Returns the node whose timers are firing, or threw. */
  Optional<NodeId> firing() {
    return Optional.ofNullable(firing);
  }

  void nodesHaveStarted() {
    opening = false;
  }

  void sent(SimulatedChannel<M> channel) {
    Pace pace = paces.computeIfAbsent(channel, any -> new Pace());
    int earliest = timeline.inRounds() && !opening && !channel.isFromFaulty() ? now + 1 : now;
    pace.earliest.add(earliest);
    lastBusy = channel.isBetweenCorrect() ? now : lastBusy;
    int release = delays == null ? now : delays.arrival(channel, earliest);
    if (release == now && !opening && (delays == null || !isPrompt(channel))) {
      release++;
    }
    pace.lastRelease = Math.max(pace.lastRelease, release);
    if (pace.lastRelease == now) {
      shared.schedule(channel);
    } else {
      held.computeIfAbsent(pace.lastRelease, any -> new ArrayList<>()).add(channel);
    }
  }

  private boolean isPrompt(Step step) {
    return promptThisTick.merge(step, 1, Integer::sum) <= PROMPT_PER_TICK;
  }

  /** Returns whether a liar that asks for another turn gets it now. It gets one with each tick. */
  boolean grantsTurn(SimulatedNode<M> liar) {
    boolean granted = delays == null || isPrompt(liar);
    liarWantsTurn |= !granted;
    return granted;
  }

  void arrived(SimulatedChannel<M> channel) {
    requireNonNull(paces.get(channel)).earliest.remove();
  }

  /** Returns whether the oldest message of a channel that holds one may arrive now. */
  boolean mayArrive(SimulatedChannel<?> channel) {
    return requireNonNull(paces.get(channel)).earliest.element() <= now;
  }

  /** Returns a step of correct nodes that must be taken before the next tick, if there is one. */
  Optional<Step> due() {
    for (Map.Entry<SimulatedChannel<M>, Pace> entry : paces.entrySet()) {
      Integer earliest = entry.getValue().earliest.peek();
      if (entry.getKey().isBetweenCorrect()
          && earliest != null
          && timeline.deadline(earliest) <= now) {
        return Optional.of(entry.getKey());
      }
    }
    return nodes.stream()
        .filter(node -> !node.isFromFaulty() && node.waitsForTurn())
        .findFirst()
        .map(Step.class::cast);
  }

  boolean isAtHorizon() {
    return now >= timeline.lastTick() && waitsForTick(false);
  }

  /** Returns whether the correct nodes will never get another tick, or need one. */
  boolean isOver() {
    return now >= timeline.lastTick()
        || !(waitsForTick(false)
            || (delays != null && !shared.silenced && (liarWantsTurn || waitsForTick(true))));
  }

  private boolean waitsForTick(boolean liars) {
    return hasTimers(liars)
        || paces.keySet().stream().anyMatch(one -> one.isFromFaulty() == liars && one.size() > 0);
  }

  private boolean hasTimers(boolean liars) {
    return nodes.stream().anyMatch(node -> node.isFromFaulty() == liars && node.hasTimers());
  }

  boolean mayTick(IdSet paused) {
    return now < timeline.lastTick()
        && (paused.isEmpty() || now + 1 < timeline.gst())
        && due().isEmpty();
  }

  /** Begins the next tick, with the pauses that the seed has drawn. */
  void tick() {
    if (hasTimers(false) || shared.hasCorrectMessages()) {
      lastBusy = now;
    }
    shared.silenced |= now - lastBusy >= GRACE_TICKS;
    tick(requireNonNull(delays).paused(now + 1));
  }

  /** Begins the next tick, which is one step. */
  void tick(IdSet paused) {
    now++;
    promptThisTick.clear();
    liarWantsTurn = false;
    if (shared.observer != null) {
      shared.observer.onTick(now, paused);
    }
    Optional.ofNullable(held.remove(now)).ifPresent(due -> due.forEach(shared::schedule));
    opening = true;
    for (SimulatedNode<M> node : nodes) {
      firing = node.id();
      node.tick(paused.contains(node.id()));
    }
    firing = null;
    opening = false;
    shared.steps++;
  }
}
