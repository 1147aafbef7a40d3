package io.menger.core.internal.search;

import io.menger.api.Channel;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Process;
import io.menger.api.Protocol;
import io.menger.api.output.Lag;
import io.menger.api.output.Output;
import io.menger.api.output.View;
import io.menger.api.storage.StopKind;
import io.menger.core.internal.runtime.RootContext;
import io.menger.core.internal.timing.LockStep;
import io.menger.core.internal.timing.NodeReminders;
import io.menger.core.scenario.Setup;
import io.menger.storage.SimulatedMachine;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** One real process on its own, driven exactly as the simulator drives it. */
final class LiveNode<M> extends RootContext<M> implements Fingerprint.Opaque {
  private final Setup<M> setup;
  private final List<Channel<M>> channels = new ArrayList<>();
  private final List<Payload> inputs;
  private final List<Output> outputs = new ArrayList<>();
  private final NodeReminders reminders = new NodeReminders();
  private final List<Map.Entry<NodeId, M>> sent = new ArrayList<>();
  private Process<M> process = (from, message) -> {};
  private Supplier<View> view = () -> View.EMPTY;
  private int submitted;

  /** What properties can see of a node. It is compared by identity, since views hash slowly. */
  static final class Results {
    final List<Output> outputs;
    final View view;
    final List<Lag> lags;

    private Results(List<Output> outputs, View view, List<Lag> lags) {
      this.lags = lags;
      this.outputs = outputs;
      this.view = view;
    }
  }

  private final class Line implements Channel<M>, Fingerprint.Opaque {
    private final NodeId peer;

    Line(NodeId peer) {
      this.peer = peer;
    }

    @Override
    public NodeId peer() {
      return peer;
    }

    @Override
    public void send(M message) {
      if (channels.contains(this)) {
        sent.add(Map.entry(peer, message));
      }
    }

    @Override
    public NodeId token() {
      return peer;
    }
  }

  LiveNode(Setup<M> setup, NodeId id) {
    super(id, setup, newCrypto(setup));
    this.setup = setup;
    this.inputs = setup.inputs().getOrDefault(id, List.of());
    IdSet neighbors = setup.scenario().topology().neighbors(id);
    neighbors.forEach(neighbor -> channels.add(new Line(neighbor)));
    configure(neighbors);
  }

  void start() {
    Protocol<M> protocol = setup.protocol();
    if (setup.scenario().hasRestarts()) {
      process = new SimulatedMachine<>(this, protocol, setup.scenario().seed());
    } else if (setup.timeline().isPresent()) {
      process = new LockStep<>(this, protocol.timing(), protocol::newProcess, false);
    } else {
      process = protocol.newProcess(this);
    }
    process.start();
    offerInputs();
    beginRound();
  }

  /** Returns whether a timer fired. */
  private boolean beginRound() {
    if (process instanceof LockStep<M> inRounds) {
      boolean fired = inRounds.beginRound();
      inRounds.release();
      return fired;
    }
    return false;
  }

  boolean waitsForRound() {
    return process instanceof LockStep<M> inRounds && inRounds.waitsForRound();
  }

  /** Hands over one input, and returns whether a turn waits afterwards. */
  boolean take(NodeInput<M> input) {
    sent.clear();
    if (input.message != null) {
      process.receive(channelTo(input.from), input.message);
      return true;
    }
    if (input.ending != null) {
      restart(input.from, input.ending);
      return true;
    }
    if (input.isTick()) {
      return beginRound();
    }
    boolean again = reminders.takeTurn(process);
    return offerInputs() || again;
  }

  private Channel<M> channelTo(NodeId neighbor) {
    return channels.stream()
        .filter(channel -> channel.peer().equals(neighbor))
        .findAny()
        .orElseThrow();
  }

  private void restart(NodeId node, StopKind ending) {
    if (node.equals(id())) {
      ((SimulatedMachine<M>) process).stop(ending);
      reminders.clear();
      view = () -> View.EMPTY;
      channels.clear();
      channelsChanged();
      process.start();
    } else {
      Channel<M> lost = channelTo(node);
      channels.remove(lost);
      channelsChanged();
      process.linkDown(lost);
    }
    for (NodeId neighbor : pendingNeighbors()) {
      Channel<M> fresh = new Line(neighbor);
      channels.add(fresh);
      channelsChanged();
      process.linkUp(fresh);
    }
  }

  private boolean offerInputs() {
    int before = submitted;
    while (submitted < inputs.size() && process.submit(inputs.get(submitted))) {
      submitted++;
    }
    return submitted > before;
  }

  /** Returns what the latest call sent, and to whom. */
  List<Map.Entry<NodeId, M>> sent() {
    return sent;
  }

  Fingerprint fingerprint() {
    return Fingerprint.of(process, random(), submitted, outputs, view, channels, reminders);
  }

  Results results() {
    return new Results(List.copyOf(outputs), view.get(), process.lags());
  }

  @Override
  public NodeId token() {
    return id();
  }

  @Override
  public List<Channel<M>> channels() {
    return channels;
  }

  @Override
  public void remind(Runnable action) {
    reminders.add(action);
  }

  @Override
  public void output(Output output) {
    outputs.add(output);
  }

  @Override
  public void publish(Supplier<View> latest) {
    view = latest;
  }
}
