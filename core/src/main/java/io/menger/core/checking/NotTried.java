package io.menger.core.checking;

import io.menger.api.IdSet;
import io.menger.api.Protocol;
import io.menger.api.Timing;
import io.menger.api.attack.Adversary;
import io.menger.api.internal.Text;
import io.menger.core.internal.stack.Stacking;
import io.menger.core.scenario.Assembler;
import io.menger.core.scenario.Scenario;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Says what a search left out, so that a clean result claims no more than it shows. */
final class NotTried {
  private static final String FORGERY = "any false value: ";

  private NotTried() {}

  /**
   * Returns what a hunt left out.
   *
   * @param altered how many messages its liars altered
   * @param sourceLied whether a source was faulty in any run
   */
  static List<String> byHunt(
      Assembler assembler,
      Scenario scenario,
      Set<Hunt.Choice> kept,
      long altered,
      boolean sourceLied) {
    Protocol<?> protocol = assembler.protocolOf(scenario);
    List<String> left = new ArrayList<>();
    if (protocol.claims().isEmpty() && altered == 0) {
      left.add(FORGERY + "no built-in adversary altered a message");
    }
    if (kept.contains(Hunt.Choice.ADVERSARY)) {
      left.add("adversaries other than " + scenario.adversary());
    } else {
      left.addAll(objections(assembler, protocol));
    }
    if (protocol.goal().hasSources() && !sourceLied) {
      left.add("a lying source");
    }
    if (kept.contains(Hunt.Choice.SCHEDULER)) {
      left.add("schedulers other than " + scenario.scheduler());
    }
    if (kept.contains(Hunt.Choice.PLACEMENT) || scenario.faulty().isPresent()) {
      left.add("other placements");
    }
    boolean restarts =
        scenario.hasRestarts() || Variations.variesRestarts(scenario, protocol, kept);
    addWhatAllLeaveOut(left, scenario, protocol, restarts);
    return left;
  }

  private static List<String> objections(Assembler assembler, Protocol<?> protocol) {
    Map<String, List<String>> byReason = new LinkedHashMap<>();
    for (Adversary adversary : assembler.plugins().adversaries()) {
      Stacking.objection(adversary, protocol)
          .ifPresent(
              reason ->
                  byReason.computeIfAbsent(reason, any -> new ArrayList<>()).add(adversary.name()));
    }
    return byReason.entrySet().stream()
        .map(group -> String.join(", ", group.getValue()) + ": " + group.getKey())
        .toList();
  }

  static List<String> byCheck(Scenario scenario, Protocol<?> protocol, int lies, SampledLies menu) {
    List<String> left = new ArrayList<>();
    if (lies == 0) {
      left.add(FORGERY + "faulty nodes were silent");
    } else {
      left.add("more than " + Text.count(lies, "message") + " from faulty nodes, true or false");
      left.add(
          menu.areUsedFor(protocol)
              ? "lies other than the %s that %s tells most often"
                  .formatted(SampledLies.PER_LIAR, SampledLies.ADVERSARY)
              : "lies that are not on the menu of the protocol's claims");
    }
    if (menu.leftOutSignatures()) {
      left.add("lies that pass on a correct node's signature");
    }
    if (scenario.faulty().isPresent()) {
      left.add("other placements");
    }
    if (protocol.goal() == Protocol.Goal.DECISION && !protocol.inputs().isAllSampled()) {
      left.add("inputs other than " + String.join(", ", protocol.inputs().samples()));
    }
    left.add("coins and random numbers other than those of seed " + scenario.seed());
    addWhatAllLeaveOut(left, scenario, protocol, scenario.hasRestarts());
    return left;
  }

  private static void addWhatAllLeaveOut(
      List<String> left, Scenario scenario, Protocol<?> protocol, boolean restarts) {
    if (!scenario.nodeInputs().isEmpty()) {
      left.add("other inputs at " + IdSet.copyOf(scenario.nodeInputs().keySet()));
    }
    if (protocol.timing().model() == Timing.Model.SYNCHRONOUS && scenario.gst().orElse(0) == 0) {
      left.add("late messages: it is synchronous");
    } else if (scenario.gst().isPresent()) {
      left.add("late messages after tick " + scenario.gst().getAsInt());
    }
    List<String> others = new ArrayList<>(List.of("other graphs"));
    if (scenario.churn() == 0 && scenario.changes().isEmpty()) {
      others.add("link changes");
    }
    if (!restarts) {
      others.add("restarts");
    }
    others.add("channels other than " + scenario.channel());
    left.add(String.join(", ", others));
  }
}
