package io.menger.core.internal.trace;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.output.Output;
import io.menger.core.scenario.Change;
import io.menger.core.scenario.Setup;
import io.menger.core.simulation.Observer;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Simulation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Writes down a run's steps as they happen.
 *
 * @param <M> the protocol's messages
 */
public final class StepRecorder<M> implements Observer<M> {
  /** The most steps and messages that are kept, together. It bounds the memory used. */
  private static final int CAPACITY = 2_000_000;

  private final Setup<M> setup;
  private final Map<M, EncodedMessage> encodings = new HashMap<>();
  private final List<TraceStep> steps = new ArrayList<>();
  private final List<TraceStep.Sent> sent = new ArrayList<>();
  private final List<TraceStep.Said> outputs = new ArrayList<>();
  private StepCause event = new StepCause.Start();
  private boolean again;
  private boolean decisive;
  private long size;
  private boolean full;

  /** Creates an empty recorder for a run of this setup. */
  public StepRecorder(Setup<M> setup) {
    this.setup = setup;
  }

  /** Runs a setup to its end, and returns the recording. */
  public static <M> Recording record(Setup<M> setup) {
    StepRecorder<M> recorder = new StepRecorder<>(setup);
    return recorder.recording(Simulation.of(setup).observer(recorder).build().run());
  }

  @Override
  public void onDelivery(NodeId from, NodeId to, M message, int position) {
    if (!full) {
      begin(new StepCause.Arrival(from, to, encoded(message), position));
    }
  }

  @Override
  public void onTurn(NodeId node) {
    begin(new StepCause.Turn(node));
  }

  @Override
  public void onTick(int tick, IdSet paused) {
    begin(new StepCause.Tick(paused));
  }

  @Override
  public void onChange(Change change) {
    begin(new StepCause.Rewiring(change));
  }

  @Override
  public void onAnotherTurn(NodeId node) {
    again = true;
  }

  @Override
  public void onSend(NodeId from, NodeId to, M message, boolean lost) {
    if (!full) {
      sent.add(new TraceStep.Sent(from, to, encoded(message), lost));
    }
  }

  @Override
  public void onOutput(NodeId node, Output output) {
    if (!full) {
      outputs.add(new TraceStep.Said(node, EncodedMessage.textOf(output)));
    }
  }

  /** Marks the latest step as one that the failure needs. */
  public void markDecisive() {
    decisive = true;
  }

  private EncodedMessage encoded(M message) {
    return encodings.computeIfAbsent(message, any -> EncodedMessage.of(setup.protocol(), message));
  }

  private void begin(StepCause next) {
    if (full) {
      return;
    }
    steps.add(current());
    size += 1 + sent.size() + outputs.size();
    full = size > CAPACITY;
    event = next;
    sent.clear();
    outputs.clear();
    again = false;
    decisive = false;
  }

  private TraceStep current() {
    return new TraceStep(event, List.copyOf(sent), List.copyOf(outputs), again, decisive);
  }

  /** Returns the steps so far. */
  public List<TraceStep> steps() {
    return full ? List.copyOf(steps) : Stream.concat(steps.stream(), Stream.of(current())).toList();
  }

  /** Returns the run that ended in this outcome. */
  public Recording recording(Outcome outcome) {
    return new Recording(
        Recording.speltOut(setup),
        setup.protocol().revision(),
        new TreeMap<>(outcome.behaviors()),
        steps(),
        outcome.isQuiet(),
        outcome.verdict(),
        full);
  }
}
