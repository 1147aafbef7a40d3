package io.menger.adversaries;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.core.generator.Generators;
import io.menger.core.scenario.Scenario;
import io.menger.core.scenario.Setup;
import io.menger.core.simulation.Observer;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Simulation;
import io.menger.core.simulation.Simulator;
import io.menger.protocols.wire.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A run with one faulty node, and all that this node sent and was sent. */
record Traffic(Outcome outcome, List<Sent> all) {
  static final Simulator SIMULATOR = Simulator.create();
  static final NodeId LIAR = NodeId.of(3);

  /** A message, and how many turns the liar had taken when it was sent. */
  record Sent(NodeId from, NodeId to, Object message, int turn) {}

  static Scenario.Builder on(String generator) {
    return Scenario.on(Generators.topology(generator));
  }

  /** Returns so many payloads, each too long for bulk to send in its digest's place. */
  static List<Payload> payloads(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> Payload.of("%08d".formatted(i).repeat(64)))
        .toList();
  }

  static Traffic of(Scenario.Builder scenario) {
    return of(SIMULATOR.assembler().assemble(scenario.faulty(IdSet.of(LIAR)).build()));
  }

  private static <M> Traffic of(Setup<M> setup) {
    List<Sent> all = new ArrayList<>();
    Observer<M> recorder =
        new Observer<>() {
          private int turns;

          @Override
          public void onTurn(NodeId node) {
            turns += node.equals(LIAR) ? 1 : 0;
          }

          @Override
          public void onSend(NodeId from, NodeId to, M message, boolean lost) {
            if (from.equals(LIAR) || to.equals(LIAR)) {
              all.add(new Sent(from, to, message, turns));
            }
          }
        };
    return new Traffic(Simulation.of(setup).observer(recorder).build().run(), all);
  }

  IdSet neighbors() {
    return outcome.topology().neighbors(LIAR);
  }

  /** Returns what the liar sent of this kind. */
  <T> Stream<T> sent(Class<T> kind) {
    return neighbors().stream().flatMap(neighbor -> between(LIAR, neighbor, kind));
  }

  <T> Stream<T> between(NodeId from, NodeId to, Class<T> kind) {
    return on(from, to, kind).map(Sent::message).map(kind::cast);
  }

  Stream<Sent> on(NodeId from, NodeId to, Class<?> kind) {
    return all.stream()
        .filter(
            one ->
                one.from().equals(from) && one.to().equals(to) && kind.isInstance(one.message()));
  }

  /** Returns whether a source was really given these payloads. */
  boolean areTrue(NodeId source, List<?> payloads) {
    return outcome.inputs().getOrDefault(source, List.of()).containsAll(payloads);
  }

  /** Returns how many turns the liar took to answer a neighbour's first request, if it did. */
  Optional<Integer> turnsToAnswer(NodeId neighbor) {
    return on(neighbor, LIAR, Message.Want.class)
        .findFirst()
        .flatMap(
            request ->
                on(LIAR, neighbor, Message.Body.class)
                    .findFirst()
                    .map(body -> body.turn() - request.turn()));
  }

  /** Adds up a gauge over the correct nodes. */
  long gauge(String name) {
    return outcome.correct().stream()
        .mapToLong(node -> outcome.gauges(node).getOrDefault(name, 0L))
        .sum();
  }
}
