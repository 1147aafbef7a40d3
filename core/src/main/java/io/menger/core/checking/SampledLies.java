package io.menger.core.checking;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Protocol;
import io.menger.core.internal.ideal.SeededCrypto;
import io.menger.core.internal.runtime.RootContext;
import io.menger.core.scenario.Assembler;
import io.menger.core.scenario.Scenario;
import io.menger.core.scenario.Setup;
import io.menger.core.simulation.Observer;
import io.menger.core.simulation.Simulation;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** The checker's lies where claims offer none: what {@code mutate} sends most in sample runs. */
final class SampledLies {
  static final String ADVERSARY = "mutate";
  static final int PER_LIAR = 24;

  private static final int RUNS = 64;
  private static final long STEPS = 2000;

  private final Map<IdSet, Map<NodeId, ? extends List<?>>> byPlacement = new ConcurrentHashMap<>();
  private final Assembler assembler;
  private volatile boolean leftOutSignatures;

  SampledLies(Assembler assembler) {
    this.assembler = assembler;
  }

  /** Returns whether lies must be sampled: if there are no claims, or no source to lie about. */
  static boolean areNeeded(Protocol<?> protocol) {
    return protocol.claims().isEmpty() || protocol.goal() == Protocol.Goal.DECISION;
  }

  boolean areUsedFor(Protocol<?> protocol) {
    return areNeeded(protocol)
        && assembler.plugins().adversaries().stream().anyMatch(one -> one.name().equals(ADVERSARY));
  }

  /** Returns whether any lie was left out because it holds a correct node's signature. */
  boolean leftOutSignatures() {
    return leftOutSignatures;
  }

  /** Returns the lies that each faulty node may tell. They are sampled once per placement. */
  @SuppressWarnings("unchecked") // All setups of one check have the same messages.
  <M> Map<NodeId, List<M>> menu(Scenario placed, Setup<M> setup) {
    if (!areUsedFor(setup.protocol()) || setup.faulty().isEmpty()) {
      return Map.of();
    }
    Function<Scenario.Builder, Setup<M>> setups = run -> (Setup<M>) assembler.assemble(run.build());
    return (Map<NodeId, List<M>>)
        byPlacement.computeIfAbsent(setup.faulty(), any -> sample(placed, setups));
  }

  private <M> Map<NodeId, List<M>> sample(
      Scenario placed, Function<Scenario.Builder, Setup<M>> setups) {
    Map<NodeId, Map<M, Integer>> counts = new TreeMap<>();
    Scenario attacked = placed.toBuilder().adversary(ADVERSARY).restarts(0).maxSteps(STEPS).build();
    for (int run = 0; run < RUNS; run++) {
      Setup<M> varied = setups.apply(attacked.toBuilder().seed(placed.seed() + run));
      // Only the attack and the inputs come from the varied seed. Keys are derived from the run's
      // seed, so the sampled signatures are valid only if that stays the check's.
      Setup<M> setup = setups.apply(attacked.toBuilder().nodeInputs(varied.nodeInputs()));
      Simulation.of(setup)
          .attack(varied.newAttack((node, behavior) -> {}))
          .observer(counter(setup, counts))
          .build()
          .run();
    }
    Map<NodeId, List<M>> menu = new TreeMap<>();
    counts.forEach(
        (liar, said) ->
            menu.put(
                liar,
                said.entrySet().stream()
                    .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                    .limit(PER_LIAR)
                    .map(Map.Entry::getKey)
                    .toList()));
    return menu;
  }

  /**
   * Counts the liars' messages, except those with a correct node's signature. The checker may send
   * a lie at any moment, and before that node has signed it would be a forgery.
   */
  private <M> Observer<M> counter(Setup<M> setup, Map<NodeId, Map<M, Integer>> counts) {
    SeededCrypto crypto = RootContext.newCrypto(setup);
    IdSet correct = setup.scenario().topology().nodes().minus(setup.faulty());
    Set<List<Object>> seen = new HashSet<>();
    return new Observer<>() {
      @Override
      public void onSend(NodeId from, NodeId to, M message, boolean lost) {
        if (correct.contains(from) || !seen.add(List.of(from, message))) {
          return;
        }
        if (crypto.tagsIn(setup.protocol().newCodec().toBytes(message), correct).isEmpty()) {
          counts
              .computeIfAbsent(from, any -> new LinkedHashMap<>())
              .merge(message, 1, Integer::sum);
        } else {
          leftOutSignatures = true;
        }
      }
    };
  }
}
