package io.menger.protocols;

import io.menger.api.Channel;
import io.menger.api.NodeId;
import io.menger.api.Process;
import io.menger.api.attack.Attack;
import io.menger.api.output.View;
import io.menger.core.scenario.Scenario;
import io.menger.core.scenario.Setup;
import io.menger.core.simulation.Observer;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Simulation;
import io.menger.protocols.wire.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * All that was sent in one run. Faulty nodes of another run can play it back, which is how the
 * impossibility proofs build runs that a node cannot tell apart.
 */
record SentLog(Outcome outcome, Map<List<NodeId>, List<Message>> sent) {
  /** Runs a scenario in which each faulty node sends each neighbour what the script says. */
  @SuppressWarnings("unchecked") // Every built-in protocol has these messages.
  static SentLog of(Scenario.Builder scenario, BiFunction<NodeId, NodeId, List<Message>> script) {
    Setup<Message> setup = (Setup<Message>) Runs.SIMULATOR.assembler().assemble(scenario.build());
    Map<List<NodeId>, List<Message>> sent = new HashMap<>();
    Observer<Message> recorder =
        new Observer<>() {
          @Override
          public void onSend(NodeId from, NodeId to, Message message, boolean lost) {
            sent.computeIfAbsent(List.of(from, to), link -> new ArrayList<>()).add(message);
          }
        };
    Attack<Message> playback =
        node ->
            new Process<>() {
              @Override
              public void start() {
                node.channels()
                    .forEach(link -> script.apply(node.id(), link.peer()).forEach(link::send));
              }

              @Override
              public void receive(Channel<Message> from, Message message) {}
            };
    return new SentLog(
        Simulation.of(setup).attack(playback).observer(recorder).build().run(), sent);
  }

  static SentLog faultFree(Scenario.Builder scenario) {
    return of(scenario, (from, to) -> List.of());
  }

  List<Message> between(NodeId from, NodeId to) {
    return sent.getOrDefault(List.of(from, to), List.of());
  }

  View view(String node) {
    return outcome.view(NodeId.of(node));
  }
}
