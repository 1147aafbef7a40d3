package io.menger.protocols.blame;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.NodeId;
import io.menger.api.Protocol;
import io.menger.api.SeededRandom;
import io.menger.api.attack.Adversary;
import io.menger.core.checking.Hunt;
import io.menger.core.checking.HuntResult;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Verdict;
import io.menger.protocols.AtTheBound;
import io.menger.protocols.Runs;
import io.menger.protocols.Soak;
import io.menger.protocols.explorer.ExplorerProtocol;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Hunts with blame on. Each hunt draws k and a graph at the connectivity bound, with churn in half
 * of them, and varies the adversary, scheduler, placement, restarts and limits.
 */
class BlameSoakTest {
  /** Enough for each adversary to have a turn. */
  private static final int RUNS_PER_HUNT = 32;

  private final Soak soak = new Soak();

  @Test
  void nobodyIsFramedInAQuickSlice() {
    for (String protocol : List.of("explorer", "composed", "broadcast", "bulk", "bracha")) {
      soak(protocol, protocol.startsWith("b") ? 32 : 128);
    }

    soak.assertNoFailure();
    soak.assertReached("every liar was named everywhere");
  }

  @Tag("soak")
  @Test
  void nobodyIsFramedInTheLongSoak() {
    int percent = Integer.getInteger("soak.percent", 100);
    soak("explorer", 1000 * percent);
    soak("composed", 400 * percent);
    soak("broadcast", 480 * percent);
    soak("bracha", 120 * percent);
    soak("bulk", 120 * percent);
    soak("bracha-bulk", 24 * percent);
    soak.counts().forEach(Soak::figure);
    Soak.figure("failed", soak.failed());
    soak.assertNoFailure();
    soak.assertReachedAll();
  }

  private void soak(String protocol, int runs) {
    soak.run(0, (runs + RUNS_PER_HUNT - 1) / RUNS_PER_HUNT, index -> hunt(protocol, index));
  }

  private Optional<String> hunt(String protocol, long index) {
    AtTheBound.Mode mode = index % 2 == 0 ? AtTheBound.Mode.FIXED : AtTheBound.Mode.CHURN;
    AtTheBound.Case drawn = AtTheBound.draw(protocol, mode, 1 + index * RUNS_PER_HUNT);
    Scenario.Builder base = drawn.scenario().toBuilder().set("blame", "true");
    SeededRandom random = new SeededRandom(index, "blame");
    if (random.nextInt(8) == 0) {
      base.set("blame@" + random.pick(drawn.scenario().topology().nodes()), "false");
    }
    if (!protocol.startsWith("bracha") && random.nextInt(4) == 0) {
      base.set(
          protocol.equals("broadcast") && random.nextBoolean() ? "discover" : "roster", "true");
    }
    // The steps of a single run, since a hunt's own budget would leave the largest undecided.
    base.maxSteps(Runs.SIMULATOR.assembler().assemble(base.build()).maxSteps());
    Hunt hunt = Hunt.of(Runs.SIMULATOR, base.adversary("frame").build());
    // The others soon give themselves away, so the one that does not has more than its share.
    if (random.nextInt(4) == 0) {
      hunt.keep(Hunt.Choice.ADVERSARY);
    }
    List<String> failures = new ArrayList<>();
    HuntResult result =
        hunt.runs(RUNS_PER_HUNT)
            .threads(1)
            .onOutcome(run -> count(run).ifPresent(failures::add))
            .run();
    if (result.status() != Verdict.Status.HOLDS) {
      failures.add(
          drawn
              + ": "
              + result
                  .counterexample()
                  .map(found -> Soak.failure(found.scenario(), found.finding().toString()))
                  .orElse("undecided"));
    }
    return failures.isEmpty() ? Optional.empty() : Optional.of(String.join("\n", failures));
  }

  /** Counts what a run reached, and returns a failure if a name did not spread to every node. */
  private Optional<String> count(Outcome run) {
    Scenario scenario = run.setup().scenario();
    Map<NodeId, Long> accusers = new TreeMap<>();
    run.correct()
        .forEach(
            node ->
                BlameRunsTest.namedAt(run, node)
                    .forEach(liar -> accusers.merge(liar, 1L, Long::sum)));
    long everyone = run.correct().size();
    boolean dropped = Runs.gauge(run, "evidence-dropped-total") > 0;
    soak.note("runs", true);
    for (String protocol :
        List.of("explorer", "composed", "broadcast", "bulk", "bracha", "bracha-bulk")) {
      soak.note("of `" + protocol + "`", scenario.protocol().equals(protocol));
    }
    soak.note("with `frame`", scenario.adversary().equals("frame"));
    soak.note("with churn", run.hadLinkChanges());
    soak.note("with restarts", run.hadRestarts());
    boolean mixed =
        scenario.settings().asMap().keySet().stream().anyMatch(key -> key.startsWith("blame@"));
    soak.note("with a node that has blame off", mixed);
    soak.note("a liar was named", !accusers.isEmpty());
    soak.note(
        "every liar was named everywhere",
        !accusers.isEmpty()
            && run.faulty().stream().allMatch(liar -> accusers.getOrDefault(liar, 0L) == everyone));
    soak.note("a set could not be split", Runs.gauge(run, "sets-suspected") > 0);
    soak.note("a limit dropped evidence", dropped);
    soak.note(
        "a node held as many clues as one neighbour may cause",
        run.correct().stream()
            .anyMatch(
                node ->
                    run.gauges(node).getOrDefault("sets-suspected", 0L)
                        >= Ledger.MAX_CLUES_PER_NEIGHBOR));
    if (!mixed
        && run.isQuiet()
        && accusers.values().stream().anyMatch(count -> count > run.k() && count < everyone)) {
      return Optional.of(
          Soak.failure(
              scenario,
              "with "
                  + run.setup().changes()
                  + ", more than k named a liar, and not all: "
                  + accusers));
    }
    return Optional.empty();
  }

  /** Forty runs of twenty nodes for each k make 240 liars for each attack. */
  @Tag("soak")
  @Test
  void sharesNamedUnderEachAttack() {
    Protocol<?> explorer = new ExplorerProtocol();
    for (Adversary adversary : Runs.SIMULATOR.assembler().plugins().adversaries()) {
      if (adversary.objection(explorer).isPresent() || adversary.name().equals("none")) {
        continue;
      }
      for (int k = 1; k <= 3; k++) {
        for (int seed = 1; seed <= 40; seed++) {
          Scenario.Builder scenario =
              Runs.on("regular:n=20,d=%s,seed=%s".formatted(2 * k + 1, seed));
          Outcome run =
              Runs.assertHolds(
                  Runs.run(
                      scenario.k(k).seed(seed).adversary(adversary.name()).set("blame", "true")));
          for (NodeId liar : run.faulty()) {
            Predicate<NodeId> names = node -> BlameRunsTest.namedAt(run, node).contains(liar);
            soak.note(adversary.name() + " liars", true);
            soak.note(adversary.name() + " everywhere", run.correct().stream().allMatch(names));
            soak.note(adversary.name() + " somewhere", run.correct().stream().anyMatch(names));
          }
        }
      }
    }
    soak.counts().forEach(Soak::figure);
    assertThat(soak.counts())
        .containsEntry("forge liars", 240L)
        .containsEntry("forge everywhere", 240L);
  }
}
