package io.menger.core.checking;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Plugin;
import io.menger.api.Protocol;
import io.menger.api.SeededRandom;
import io.menger.api.Settings;
import io.menger.api.Variation;
import io.menger.core.internal.options.NumberedPayloads;
import io.menger.core.internal.stack.Stacking;
import io.menger.core.plugin.Plugins;
import io.menger.core.scenario.Assembler;
import io.menger.core.scenario.Placement;
import io.menger.core.scenario.Scenario;
import io.menger.core.scenario.StepBudget;
import io.menger.core.scenario.Timeline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Makes a hunt's scenarios, a round at a time. A round is the same for any thread count. */
final class Variations {
  private static final int FIRST_ROUND = 16;
  private static final int LONGEST_ROUND = 1024;
  private static final int MOST_ODD_NODES = 4;

  /** Far below a single run's budget, with which a few endless runs would take all the time. */
  private static final long BASE_STEPS = 30_000;

  /** The size of a long payload, which a protocol may treat specially, such as by hashing it. */
  private static final int LONG_BYTES = 300;

  private static final List<Integer> RESTARTS = List.of(0, 0, 0, 1, 2, 4);
  private static final List<Integer> BROADCASTS = List.of(1, 1, 3, 12, 40, 100);

  private final Protocol<?> protocol;
  private final Scenario base;
  private final Set<Hunt.Choice> kept;
  private final List<String> adversaries;
  private final List<String> turns = new ArrayList<>();
  private final List<String> schedulers;
  private final List<Placement> placements;
  private final boolean variesSource;
  private final boolean variesRestarts;
  private final boolean variesPayloads;
  private final List<Variation> settings;

  /** For each adversary, the number of its undecided runs minus the number of its other runs. */
  private final Map<String, Integer> endlessness = new HashMap<>();

  private int dealt;
  private int turn;

  Variations(Assembler assembler, Scenario base, Set<Hunt.Choice> kept) {

    this.base = base;
    this.kept = kept;
    this.protocol = assembler.protocolOf(base);
    Plugins plugins = assembler.plugins();
    this.adversaries =
        kept.contains(Hunt.Choice.ADVERSARY)
            ? List.of(base.adversary())
            : plugins.adversaries().stream()
                .filter(one -> Stacking.objection(one, protocol).isEmpty())
                .map(Plugin::name)
                .toList();
    // With no claims to forge, only the mutate adversary can lie, so it gets every second run.
    boolean favoured =
        SampledLies.areNeeded(protocol) && adversaries.contains(SampledLies.ADVERSARY);
    for (String adversary : adversaries) {
      turns.add(adversary);
      if (favoured && !adversary.equals(SampledLies.ADVERSARY)) {
        turns.add(SampledLies.ADVERSARY);
      }
    }
    this.schedulers =
        kept.contains(Hunt.Choice.SCHEDULER)
            ? List.of(base.scheduler())
            : plugins.schedulers().stream().map(Plugin::name).toList();
    this.placements =
        Stream.of(Placement.values())
            .filter(one -> one != Placement.SOURCE || protocol.goal() != Protocol.Goal.DISCOVERY)
            .toList();
    this.variesSource = protocol.goal().hasSources() && base.sources().isEmpty();
    this.variesRestarts = variesRestarts(base, protocol, kept);
    this.variesPayloads =
        !kept.contains(Hunt.Choice.PAYLOADS)
            && protocol.goal() == Protocol.Goal.BROADCAST
            && (protocol.canRestart() || !protocol.variations().isEmpty())
            && base.payloads().equals(Scenario.on(base.topology()).build().payloads());
    this.settings =
        protocol.variations().stream()
            .filter(
                one -> !kept.contains(Hunt.Choice.SETTINGS) && !base.settings().has(one.setting()))
            .toList();
  }

  static boolean variesRestarts(Scenario base, Protocol<?> protocol, Set<Hunt.Choice> kept) {
    return !kept.contains(Hunt.Choice.RESTARTS)
        && protocol.canRestart()
        && protocol.withLinkChanges().isPresent()
        && !Timeline.isNeeded(base, protocol)
        && !base.hasRestarts();
  }

  List<String> adversaries() {
    return adversaries;
  }

  /** Adversaries take turns, but one whose runs mostly never end gets only one run a round. */
  List<Scenario> nextRound(int most) {
    int size = Math.min(most, Math.max(FIRST_ROUND, Math.min(dealt, LONGEST_ROUND)));
    boolean allEndless = adversaries.stream().allMatch(this::isEndless);
    Set<String> used = new HashSet<>();
    List<Scenario> round = new ArrayList<>();
    while (round.size() < size) {
      String adversary = turns.get(turn++ % turns.size());
      if (used.add(adversary) || allEndless || !isEndless(adversary)) {
        round.add(vary(adversary, base.seed() + dealt++));
      }
    }
    return round;
  }

  private boolean isEndless(String adversary) {
    return endlessness.getOrDefault(adversary, 0) > 0;
  }

  void learn(Scenario run, boolean undecided) {
    endlessness.merge(run.adversary(), undecided ? 1 : -1, Integer::sum);
  }

  private Scenario vary(String adversary, long seed) {
    SeededRandom random = new SeededRandom(seed, "hunt");
    Scenario.Builder run =
        base.toBuilder().seed(seed).adversary(adversary).scheduler(random.pick(schedulers));
    if (!kept.contains(Hunt.Choice.PLACEMENT) && base.faulty().isEmpty()) {
      run.placement(random.pick(placements));
    }
    IdSet candidates = base.topology().nodes().minus(base.faulty().orElse(IdSet.of()));
    if (variesSource && !candidates.isEmpty()) {
      run.sources(IdSet.of(random.pick(candidates)));
    }
    if (variesRestarts) {
      run.restarts(random.pick(RESTARTS));
    }
    int broadcasts = variesPayloads ? random.pick(BROADCASTS) : 0;
    if (!settings.isEmpty() && random.nextInt(4) > 0) {
      run.settings(drawSettings(random));
    }
    if (variesPayloads) {
      boolean isLong = random.nextInt(4) == 0 && protocol.maxPayloadBytes() >= 2 * LONG_BYTES;
      Payload stem = base.payloads().get(0);
      run.payloads(
          NumberedPayloads.of(
              isLong ? Payload.of(stem.text().repeat(LONG_BYTES / stem.size())) : stem,
              broadcasts));
    }
    return run.maxSteps(StepBudget.of(run.build(), protocol, BASE_STEPS)).build();
  }

  private Settings drawSettings(SeededRandom random) {
    Settings drawn = base.settings();
    for (Variation one : settings) {
      String key = one.setting().key();
      if (random.nextBoolean()) {
        drawn = drawn.with(key, random.pick(one.values()));
      }
      if (random.nextInt(4) == 0) {
        List<NodeId> nodes = random.shuffled(base.topology().nodes());
        for (NodeId node :
            nodes.subList(0, 1 + random.nextInt(Math.min(nodes.size(), MOST_ODD_NODES)))) {
          drawn = drawn.with(key, node, random.pick(one.values()));
        }
      }
    }
    return drawn;
  }
}
