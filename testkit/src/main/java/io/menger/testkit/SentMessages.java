package io.menger.testkit;

import io.menger.api.NodeId;
import io.menger.core.plugin.Plugins;
import io.menger.core.scenario.Assembler;
import io.menger.core.scenario.Scenario;
import io.menger.core.scenario.Setup;
import io.menger.core.simulation.Observer;
import io.menger.core.simulation.Simulation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the correct nodes of one run sent, channel by channel. */
record SentMessages<M>(Setup<M> setup, Collection<List<M>> channels) {
  private static final long MAX_STEPS = 5000;

  /** Returns a quiet run and some attacked ones, which between them use most kinds of message. */
  static List<Scenario> samples(Scenario scenario) {
    List<Scenario> samples = new ArrayList<>();
    for (String adversary : List.of("none", "chaos", "chaos", "chaos")) {
      Scenario.Builder sample = scenario.toBuilder().adversary(adversary).maxSteps(MAX_STEPS);
      samples.add(sample.seed(scenario.seed() + samples.size()).build());
    }
    return samples;
  }

  static List<SentMessages<?>> record(Plugins plugins, Scenario scenario) {
    Assembler assembler = Assembler.of(plugins);
    return samples(scenario).stream()
        .<SentMessages<?>>map(sample -> record(assembler.assemble(sample)))
        .toList();
  }

  private static <M> SentMessages<M> record(Setup<M> setup) {
    Map<List<NodeId>, List<M>> channels = new LinkedHashMap<>();
    Observer<M> recorder =
        new Observer<>() {
          @Override
          public void onSend(NodeId from, NodeId to, M message, boolean lost) {
            if (!setup.faulty().contains(from)) {
              channels.computeIfAbsent(List.of(from, to), any -> new ArrayList<>()).add(message);
            }
          }
        };
    Simulation.of(setup).observer(recorder).build().run();
    return new SentMessages<>(setup, channels.values());
  }

  List<M> messages() {
    return channels.stream().flatMap(List::stream).distinct().toList();
  }
}
