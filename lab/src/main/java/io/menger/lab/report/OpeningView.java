package io.menger.lab.report;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Protocol;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Simulation;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Where a run's page opens.
 *
 * @param moment the run as it stood at its first violation, or else at its end
 * @param topic the claim that best shows what went wrong, or else the first
 * @param node the node that shows it, if one does
 */
record OpeningView(Outcome moment, Topic topic, Optional<NodeId> node) {
  /** Returns the focus at the end of a run. */
  static OpeningView atEnd(Outcome run) {
    Optional<OpeningView> fault = Optional.empty();
    if (run.verdict().violation().isPresent()) {
      IdSet faulty = run.faulty();
      fault =
          first(run, node -> misled(run, node).filter(topic -> !faulty.contains(topic.source())))
              .or(() -> run.isQuiet() ? first(run, node -> lacking(run, node)) : Optional.empty())
              .or(() -> first(run, node -> misled(run, node)));
    }
    return fault.orElseGet(() -> new OpeningView(run, firstTopic(run), Optional.empty()));
  }

  /** Returns the focus at the first violation, which it finds by bisecting repeats of the run. */
  static OpeningView atViolation(Outcome end, Supplier<? extends Simulation.Builder<?>> runs) {
    if (end.verdict().violation().isEmpty()) {
      return atEnd(end);
    }
    Outcome violated = end;
    long holds = -1;
    // The first repeat stops one step before the end. Most violations are of eventual properties
    // and appear only at the end, so that one repeat settles them.
    for (long step = end.cost().steps() - 1;
        step > holds;
        step = (holds + violated.cost().steps()) >> 1) {
      Simulation<?> repeat = runs.get().build();
      repeat.advance(step);
      Outcome then = repeat.outcome();
      if (then.verdict().violation().isPresent()) {
        violated = then;
      } else {
        holds = step;
      }
    }
    return atEnd(violated);
  }

  private static Optional<OpeningView> first(Outcome run, Function<NodeId, Stream<Topic>> faults) {
    return run.correct().stream()
        .flatMap(
            node -> faults.apply(node).map(topic -> new OpeningView(run, topic, Optional.of(node))))
        .findFirst();
  }

  private static Stream<Topic> misled(Outcome run, NodeId node) {
    return Belief.allOf(run, node).values().stream()
        .filter(belief -> belief.standing() != Belief.Standing.RIGHT)
        .map(Belief::topic);
  }

  private static Stream<Topic> lacking(Outcome run, NodeId node) {
    Map<Topic, Belief> beliefs = Belief.allOf(run, node);
    return Topic.owed(run)
        .filter(topic -> !topic.source().equals(node) || !run.setup().nodeInputs().isEmpty())
        .filter(topic -> !beliefs.containsKey(topic));
  }

  private static Topic firstTopic(Outcome run) {
    NodeId source =
        run.inputs().isEmpty() ? run.topology().nodes().get(0) : run.inputs().firstKey();
    long number = run.setup().protocol().goal() == Protocol.Goal.BROADCAST ? 1 : 0;
    return Topic.owed(run).findFirst().orElse(new Topic(source, number));
  }
}
