package io.menger.core.simulation;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Process;
import io.menger.api.attack.Attack;
import io.menger.api.network.Action;
import io.menger.api.network.Agenda;
import io.menger.api.network.ChannelKind;
import io.menger.core.internal.script.Director;
import io.menger.core.internal.script.RunControls;
import io.menger.core.scenario.Change;
import io.menger.core.scenario.Setup;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Carries out a director's choices, by standing in for the attack, the agenda and the policy. */
final class DirectedRun<M> implements RunControls<M>, Attack<M>, Agenda, ChannelKind.Policy {
  final SharedState<M> shared;
  final SimulatedNetwork<M> network;
  private final Director<M> director;
  private final Queue<Change> changes;

  /** The correct nodes' actions, oldest first. The director may already have taken some. */
  private final Queue<Action> oldestFirst = new ArrayDeque<>();

  private IntPredicate losesNext = queued -> false;
  private Supplier<String> actor = () -> "the script";
  private int position;
  private boolean again;
  private boolean ended;

  DirectedRun(
      Director<M> director, Setup<M> setup, Queue<Change> changes, @Nullable Observer<M> observer) {
    this.director = director;
    this.changes = changes;
    this.shared = new SharedState<>(this, this, this, observer);
    shared.clock = setup.timeline().map(time -> new RunClock<>(time, shared, null)).orElse(null);
    this.network = new SimulatedNetwork<>(shared, setup);
  }

  void advance() {
    ended = !director.direct(this);
  }

  boolean hasEnded() {
    return ended;
  }

  boolean isQuiet() {
    return ended
        && !director.isCutShort()
        && (shared.clock == null
            ? oldestFirst.stream().noneMatch(this::isPossible)
            : shared.clock.isOver() && shared.clock.due().isEmpty());
  }

  /** Returns who took the latest step. */
  String actor() {
    return actor.get();
  }

  @Override
  public boolean deliver(NodeId from, NodeId to, int older) {
    SimulatedChannel<M> channel = channel(from, to);
    position = older;
    return channel != null && older < channel.size() && isPossible(channel) && take(channel);
  }

  @Override
  public boolean turn(NodeId id, boolean another) {
    again = another;
    return network.topology().contains(id)
        && network.node(id).waitsForTurn()
        && take(network.node(id));
  }

  @Override
  public boolean change() {
    Change change = changes.poll();
    if (change != null) {
      actor = () -> "when " + change + ", a node";
      network.apply(change);
    }
    return change != null;
  }

  @Override
  public boolean send(NodeId from, NodeId to, M message, boolean lost) {
    SimulatedChannel<M> channel = channel(from, to);
    if (channel == null || !channel.isFromFaulty()) {
      return false;
    }
    losesNext = queued -> lost;
    channel.send(message);
    return true;
  }

  @Override
  public boolean takeOldest() {
    while (!oldestFirst.isEmpty()) {
      Action action = next();
      if (isPossible(action)) {
        position = 0;
        return take((Step) action);
      }
    }
    return shared.clock != null && !shared.clock.isOver() && tick(IdSet.of());
  }

  @Override
  public boolean tick(IdSet paused) {
    RunClock<M> clock = shared.clock;
    if (clock == null || !clock.mayTick(paused)) {
      return false;
    }
    actor = () -> clock.firing().map(node -> "node " + node).orElse("the script");
    clock.tick(paused);
    return true;
  }

  @Override
  public boolean takeDue() {
    position = 0;
    return shared.clock != null && shared.clock.due().map(this::take).isPresent();
  }

  @Override
  public int positionOf(NodeId from, NodeId to, M message) {
    SimulatedChannel<M> channel = channel(from, to);
    return channel == null ? -1 : channel.indexOf(message);
  }

  private @Nullable SimulatedChannel<M> channel(NodeId from, NodeId to) {
    return network.topology().contains(from) ? network.node(from).channelTo(to) : null;
  }

  private boolean isPossible(Action action) {
    return action instanceof SimulatedChannel<?> channel
        ? channel.size() > 0 && (shared.clock == null || shared.clock.mayArrive(channel))
        : network.node(action.to()).waitsForTurn();
  }

  private boolean take(Step step) {
    actor = () -> "node " + step.to();
    step.take();
    shared.steps++;
    return true;
  }

  @Override
  public Process<M> takeOver(Context<M> node) {
    return new Process<>() {
      @Override
      public void receive(Channel<M> from, M message) {}

      @Override
      public boolean flush() {
        return again;
      }

      @Override
      public boolean submit(Payload payload) {
        return true;
      }
    };
  }

  /** A channel calls this just before {@link #accepts}, which is not told of the message. */
  @Override
  public void overhear(NodeId from, NodeId to, M message) {
    losesNext = queued -> director.loses(from, to, message, queued);
  }

  @Override
  public boolean accepts(int queued) {
    return !losesNext.test(queued);
  }

  @Override
  public int select(int queued) {
    return position;
  }

  @Override
  public void add(Action action) {
    if (!action.isFromFaulty()) {
      oldestFirst.add(action);
    }
  }

  @Override
  public Action next() {
    return oldestFirst.remove();
  }
}
