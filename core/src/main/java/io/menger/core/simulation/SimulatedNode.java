package io.menger.core.simulation;

import static java.util.Objects.requireNonNull;

import io.menger.api.Channel;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Process;
import io.menger.api.output.Output;
import io.menger.api.output.View;
import io.menger.api.storage.StopKind;
import io.menger.core.internal.ideal.SeededCrypto;
import io.menger.core.internal.runtime.RootContext;
import io.menger.core.internal.timing.NodeReminders;
import io.menger.core.internal.timing.NodeTimers;
import io.menger.core.scenario.Setup;
import io.menger.storage.SimulatedMachine;
import io.menger.support.Submissions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Queue;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One node: the context of its process, the record of its outputs, and the action of its turn. */
final class SimulatedNode<M> extends RootContext<M> implements Step {
  private final SharedState<M> shared;
  private final Setup<M> setup;
  private final int index;
  private final boolean faulty;
  private final NodeTimers timers;
  private final NodeReminders reminders = new NodeReminders();
  private final List<SimulatedChannel<M>> channels = new ArrayList<>();
  private final List<Channel<M>> readOnlyChannels = Collections.unmodifiableList(channels);
  private final List<Output> outputs = new ArrayList<>();
  private final Queue<Payload> inputs;
  private Process<M> process = (from, message) -> {};
  private Supplier<View> view = () -> View.EMPTY;
  private boolean turnWaits;
  private int turnRound;
  private boolean gone;
  private boolean stopped;

  /** The round of the latest message or turn, which its own messages follow. */
  int round;

  SimulatedNode(SharedState<M> shared, Setup<M> setup, SeededCrypto crypto, NodeId id) {
    super(id, setup, crypto);
    this.index = shared.newIndex();
    this.faulty = setup.faulty().contains(id);
    this.shared = shared;
    this.setup = setup;
    this.timers = new NodeTimers(setup.protocol().timing());
    this.inputs = new ArrayDeque<>(setup.inputs().getOrDefault(id, List.of()));
  }

  void createProcess() {
    if (faulty) {
      process = shared.attack.takeOver(this);
    } else if (setup.scenario().hasRestarts()) {
      process = new SimulatedMachine<>(this, setup.protocol(), setup.scenario().seed());
    } else {
      process = setup.protocol().newProcess(this);
    }
  }

  void start() {
    if (shared.observer != null) {
      shared.observer.onStart(id());
    }
    process.start();
    offerInputs();
    requestTurn();
  }

  private boolean offerInputs() {
    return faulty ? Submissions.offerToLiar(inputs, process) : Submissions.offer(inputs, process);
  }

  /**
   * A liar gets a turn with every tick, so that a script, which knows no timers, can give it one.
   */
  void tick(boolean paused) {
    if (faulty && shared.silenced) {
      return;
    }
    List<Runnable> due = paused ? List.of() : timers.tick();
    if (!due.isEmpty() && shared.observer != null) {
      shared.observer.onTimer(id());
    }
    due.forEach(Runnable::run);
    if (!due.isEmpty() || faulty) {
      requestTurn();
    }
  }

  boolean hasTimers() {
    return !timers.isEmpty();
  }

  void receive(Channel<M> from, M message, int arrivalRound) {
    round = Math.max(round, arrivalRound);
    process.receive(from, message);
    requestTurn();
  }

  @Override
  public boolean take() {
    turnWaits = false;
    if (!isRunning() || (shared.silenced && faulty)) {
      return false;
    }
    if (shared.observer != null) {
      shared.observer.onTurn(id());
    }
    round = Math.max(round, turnRound);
    boolean again = reminders.takeTurn(process);
    if ((offerInputs() || again)
        && (shared.clock == null || !faulty || shared.clock.grantsTurn(this))) {
      turnRound = round + 1;
      requestTurn();
      if (shared.observer != null) {
        shared.observer.onAnotherTurn(id());
      }
    }
    return true;
  }

  private void requestTurn() {
    if (!turnWaits) {
      turnWaits = true;
      shared.schedule(this);
    }
  }

  boolean waitsForTurn() {
    return turnWaits && isRunning();
  }

  @Nullable SimulatedChannel<M> channelTo(NodeId neighbor) {
    for (SimulatedChannel<M> channel : channels) {
      if (channel.peer().equals(neighbor)) {
        return channel;
      }
    }
    return null;
  }

  void attach(SimulatedChannel<M> channel) {
    channels.add(channel);
    channelsChanged();
  }

  /** Gives the process a turn if its configured neighbours change, since no link event tells it. */
  void reconfigure(IdSet neighbors) {
    if (configure(neighbors)) {
      requestTurn();
    }
  }

  void linkUp(SimulatedChannel<M> channel) {
    attach(channel);
    process.linkUp(channel);
    requestTurn();
  }

  void linkDown(NodeId neighbor) {
    SimulatedChannel<M> channel = requireNonNull(channelTo(neighbor));
    channel.cut();
    channels.remove(channel);
    channelsChanged();
    if (isRunning() || (faulty && !gone)) {
      process.linkDown(channel);
      requestTurn();
    }
  }

  void leave() {
    gone = true;
  }

  boolean isRunning() {
    return !gone && !stopped;
  }

  /** A faulty node only loses its links. */
  void stop(StopKind ending) {
    stopped = true;
    if (process instanceof SimulatedMachine<M> machine) {
      machine.stop(ending);
      reminders.clear();
      publish(() -> View.EMPTY);
    }
  }

  void startAgain() {
    stopped = false;
    if (!faulty) {
      process.start();
    }
    requestTurn();
  }

  Process<M> process() {
    return process;
  }

  List<Output> outputs() {
    return Collections.unmodifiableList(outputs);
  }

  View view() {
    return view.get();
  }

  @Override
  public void output(Output output) {
    if (!faulty) {
      outputs.add(requireNonNull(output));
      shared.results++;
      if (shared.observer != null) {
        shared.observer.onOutput(id(), output);
      }
    }
  }

  @Override
  public void publish(Supplier<View> latest) {
    if (!faulty) {
      view = latest;
      shared.results++;
      if (shared.observer != null) {
        shared.observer.onPublish(id());
      }
    }
  }

  @Override
  public List<Channel<M>> channels() {
    return readOnlyChannels;
  }

  @Override
  public void sendToAll(M message) {
    for (int i = 0; i < channels.size(); i++) {
      channels.get(i).send(message);
    }
  }

  @Override
  public void after(int ticks, Runnable action) {
    timers.set(ticks, action);
  }

  @Override
  public void remind(Runnable action) {
    reminders.add(action);
  }

  @Override
  public NodeId from() {
    return id();
  }

  @Override
  public NodeId to() {
    return id();
  }

  @Override
  public int index() {
    return index;
  }

  @Override
  public boolean isTurn() {
    return true;
  }

  @Override
  public boolean isFromFaulty() {
    return faulty;
  }
}
