package io.menger.lab.report;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Protocol;
import io.menger.api.attack.Claim;
import io.menger.core.simulation.Outcome;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One thing that nodes come to accept, and whose spread a run's page can show.
 *
 * @param source whose claim it is
 * @param number which of its broadcasts; 0 for a neighbourhood or a sink, whatever the version, and
 *     for the decision, which goes under the first node
 */
record Topic(NodeId source, long number) {
  static Topic of(Claim claim, Protocol.Goal goal) {
    return new Topic(claim.source(), goal == Protocol.Goal.BROADCAST ? claim.number() : 0);
  }

  static Topic decision(Outcome run) {
    return new Topic(run.setup().scenario().topology().nodes().get(0), 0);
  }

  /** Returns the topics that every correct node should come to accept, in order. */
  static Stream<Topic> owed(Outcome run) {
    Protocol.Goal goal = run.setup().protocol().goal();
    IdSet correct = run.correct();
    if (goal == Protocol.Goal.DECISION) {
      return Stream.of(decision(run));
    }
    if (goal == Protocol.Goal.DISCOVERY) {
      return correct.stream().map(node -> new Topic(node, 0));
    }
    return run.inputs().entrySet().stream()
        .filter(input -> correct.contains(input.getKey()))
        .flatMap(
            input ->
                goal == Protocol.Goal.ROUTING
                    ? Stream.of(new Topic(input.getKey(), 0))
                    : IntStream.rangeClosed(1, input.getValue().size())
                        .mapToObj(number -> new Topic(input.getKey(), number)));
  }
}
