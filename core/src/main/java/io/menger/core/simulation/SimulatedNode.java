package io.menger.core.simulation;

import static java.util.Objects.requireNonNull;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Process;
import io.menger.api.SeededRandom;
import io.menger.api.Settings;
import io.menger.api.Signed;
import io.menger.api.output.Output;
import io.menger.api.output.View;
import io.menger.api.storage.StopKind;
import io.menger.core.ideal.IdealCrypto;
import io.menger.core.scenario.Setup;
import io.menger.core.timing.Reminders;
import io.menger.core.timing.Timers;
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
final class SimulatedNode<M> extends Step implements Context<M> {
  private final SharedState<M> shared;
  private final Setup<M> setup;
  private final NodeId id;
  private final SeededRandom random;
  private final IdealCrypto crypto;
  private final Timers timers;
  private final Reminders reminders = new Reminders();
  private final Settings settings;
  private final IdSet roster;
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

  /** Its neighbours in the graph, in a run where some of them may have stopped. */
  private IdSet configured = IdSet.of();

  private IdSet pending = IdSet.of();

  /** The round of the latest message or turn, which its own messages follow. */
  int round;

  SimulatedNode(SharedState<M> shared, Setup<M> setup, IdealCrypto crypto, NodeId id) {
    super(shared.newIndex(), true, setup.faulty().contains(id));
    this.shared = shared;
    this.setup = setup;
    this.id = id;
    this.crypto = crypto;
    this.timers = new Timers(setup.protocol().timing());
    this.random = setup.newRandom(id);
    this.roster = setup.roster();
    this.settings = setup.scenario().settings().at(id);
    this.inputs = new ArrayDeque<>(setup.inputs().getOrDefault(id, List.of()));
  }

  void createProcess() {
    if (isFromFaulty()) {
      process = shared.attack.takeOver(this);
    } else if (setup.scenario().hasRestarts()) {
      process = new SimulatedMachine<>(this, setup.protocol(), setup.scenario().seed());
    } else {
      process = setup.protocol().newProcess(this);
    }
  }

  void start() {
    if (shared.observer != null) {
      shared.observer.onStart(id);
    }
    process.start();
    offerInputs();
    requestTurn();
  }

  private boolean offerInputs() {
    return isFromFaulty()
        ? Submissions.offerToLiar(inputs, process)
        : Submissions.offer(inputs, process);
  }

  /**
   * A liar gets a turn with every tick, so that a script, which knows no timers, can give it one.
   */
  void tick(boolean paused) {
    if (isFromFaulty() && shared.silenced) {
      return;
    }
    List<Runnable> due = paused ? List.of() : timers.tick();
    if (!due.isEmpty() && shared.observer != null) {
      shared.observer.onTimer(id);
    }
    due.forEach(Runnable::run);
    if (!due.isEmpty() || isFromFaulty()) {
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
  boolean take() {
    turnWaits = false;
    if (!isRunning() || (shared.silenced && isFromFaulty())) {
      return false;
    }
    if (shared.observer != null) {
      shared.observer.onTurn(id);
    }
    round = Math.max(round, turnRound);
    boolean again = reminders.takeTurn(process);
    if ((offerInputs() || again)
        && (shared.clock == null || !isFromFaulty() || shared.clock.grantsTurn(this))) {
      turnRound = round + 1;
      requestTurn();
      if (shared.observer != null) {
        shared.observer.onAnotherTurn(id);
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
    notePending();
  }

  void configure(IdSet neighbors) {
    configured = neighbors;
    notePending();
  }

  /** Tells it of a change to links that are down, for which no other call comes. */
  void reconfigure(IdSet neighbors) {
    if (!neighbors.equals(configured)) {
      configure(neighbors);
      requestTurn();
    }
  }

  private void notePending() {
    pending = configured.isEmpty() ? configured : configured.minus(neighbors());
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
    notePending();
    if (isRunning() || (isFromFaulty() && !gone)) {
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
    if (!isFromFaulty()) {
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
    if (!isFromFaulty()) {
      outputs.add(requireNonNull(output));
      shared.results++;
      if (shared.observer != null) {
        shared.observer.onOutput(id, output);
      }
    }
  }

  @Override
  public void publish(Supplier<View> latest) {
    if (!isFromFaulty()) {
      view = latest;
      shared.results++;
      if (shared.observer != null) {
        shared.observer.onPublish(id);
      }
    }
  }

  @Override
  public NodeId id() {
    return id;
  }

  @Override
  public int k() {
    return setup.scenario().k();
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
  public Settings settings() {
    return settings;
  }

  @Override
  public int pendingLinks() {
    return pending.size();
  }

  @Override
  public IdSet pendingNeighbors() {
    return pending;
  }

  @Override
  public SeededRandom random() {
    return random;
  }

  @Override
  public IdSet roster() {
    return roster;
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
  public String input() {
    return setup.input(id);
  }

  @Override
  public <T> Signed<T> sign(T value) {
    return crypto.sign(id, value);
  }

  @Override
  public boolean verify(Signed<?> signed) {
    return crypto.verify(signed);
  }

  @Override
  public SeededRandom coin(String name) {
    return crypto.coin(id, name);
  }

  @Override
  public NodeId from() {
    return id;
  }

  @Override
  public NodeId to() {
    return id;
  }
}
