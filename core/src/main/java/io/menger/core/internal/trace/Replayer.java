package io.menger.core.internal.trace;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Protocol;
import io.menger.api.codec.MalformedMessageException;
import io.menger.core.internal.script.Director;
import io.menger.core.internal.script.RunControls;
import io.menger.core.scenario.Setup;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Takes a recording's steps exactly, and stops at one that is not possible. */
final class Replayer<M> implements Director<M> {
  private final Recording recording;
  private final IdSet faulty;
  private final Map<EncodedMessage, M> lies = new HashMap<>();
  private int step;

  /** The index of this step's next recorded message, which says whether that send is lost. */
  private int sends;

  Replayer(Recording recording, Setup<M> setup) {
    this.recording = recording;
    this.faulty = setup.faulty();
    for (int number = 0; number < recording.steps().size(); number++) {
      for (TraceStep.Sent sent : recording.steps().get(number).sent()) {
        if (faulty.contains(sent.from()) && !lies.containsKey(sent.message())) {
          lies.put(sent.message(), decode(sent.message(), setup.protocol(), number));
        }
      }
    }
  }

  static <M> M decode(EncodedMessage message, Protocol<M> protocol, int step) {
    try {
      return message.decode(protocol);
    } catch (MalformedMessageException e) {
      throw new ReplayMismatch(
          step, "the codec cannot read \"" + message.text() + "\": " + e.getMessage());
    }
  }

  @Override
  public boolean direct(RunControls<M> controls) {
    for (TraceStep.Sent sent : recording.steps().get(step).sent()) {
      if (faulty.contains(sent.from())) {
        controls.send(
            sent.from(), sent.to(), Objects.requireNonNull(lies.get(sent.message())), sent.lost());
      }
    }
    if (step + 1 == recording.steps().size()) {
      return false;
    }
    sends = 0;
    TraceStep next = recording.steps().get(++step);
    if (next.event() instanceof StepCause.Arrival arrival) {
      return controls.deliver(arrival.from(), arrival.to(), arrival.position());
    }
    if (next.event() instanceof StepCause.Tick tick) {
      return controls.tick(tick.paused());
    }
    return next.event() instanceof StepCause.Turn turn
        ? controls.turn(turn.node(), next.again())
        : controls.change();
  }

  @Override
  public boolean loses(NodeId from, NodeId to, M message, int queued) {
    List<TraceStep.Sent> recorded = recording.steps().get(step).sent();
    while (sends < recorded.size() && faulty.contains(recorded.get(sends).from())) {
      sends++;
    }
    return sends < recorded.size() && recorded.get(sends++).lost();
  }

  @Override
  public boolean isCutShort() {
    return !recording.quiet();
  }

  @Override
  public Map<NodeId, String> behaviors() {
    return recording.behaviors();
  }
}
