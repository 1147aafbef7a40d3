package io.menger.protocols.limits;

import io.menger.api.NodeId;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Simulation;
import io.menger.core.simulation.Verdict;
import io.menger.protocols.Runs;
import io.menger.protocols.Soak;
import io.menger.support.LimitGauges;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Liars that aim at the limits cost no delivery that the manual promises, and no memory past its
 * formula. Outside the promise a run may stall, if its verdict names a limit.
 */
class LimitSoakTest {
  private static final int STEPS_BETWEEN_LOOKS = 4000;

  private static final List<String> LIMITS =
      List.of("max-relays", "max-copies", "slot-kib", "neighbor-kib");

  private final Soak soak = new Soak();

  @Test
  void noViolationInAQuickSlice() {
    soak(1, 100);
  }

  @Tag("soak")
  @Test
  void noViolationInTheLongSoak() {
    soak(Soak.firstSeed(), Soak.length(100_000));
    soak.assertReachedAll();
  }

  private void soak(long first, int runs) {
    soak.run(
        first,
        runs,
        seed -> {
          Scenario scenario = LimitDraw.draw(seed);
          return flaw(scenario).map(flaw -> Soak.failure(scenario, flaw));
        });
    soak.print("");
    soak.assertNoFailure();
    soak.assertReached("in which slot-kib dropped a copy");
  }

  private Optional<String> flaw(Scenario scenario) {
    Simulation<?> simulation = Simulation.of(Runs.SIMULATOR.assembler().assemble(scenario)).build();
    Map<NodeId, Integer> mostLinks = new HashMap<>();
    Optional<String> excess = Optional.empty();
    for (boolean more = true; more && excess.isEmpty(); ) {
      more = simulation.advance(STEPS_BETWEEN_LOOKS);
      Outcome now = simulation.outcome();
      excess =
          now.firstAtCorrectNode(
              node ->
                  Promise.excessMemory(
                      now,
                      node,
                      mostLinks.merge(node, now.topology().neighbors(node).size(), Math::max)));
    }
    Outcome outcome = simulation.outcome();
    count(outcome);
    Verdict verdict = outcome.verdict();
    boolean excused = !verdict.holds() && isStallAtANamedLimit(outcome) && !Promise.covers(outcome);
    soak.note("that stalled outside the promise, and named the limit", excused);
    return excused ? excess : excess.or(() -> Soak.flawOf(verdict));
  }

  private static boolean isStallAtANamedLimit(Outcome outcome) {
    return outcome.isQuiet()
        && outcome.verdict().findings().stream()
            .filter(finding -> finding.status() != Verdict.Status.HOLDS)
            .allMatch(finding -> LIMITS.stream().anyMatch(finding.detail()::contains));
  }

  private void count(Outcome outcome) {
    Scenario run = outcome.setup().scenario();
    soak.note("of `" + run.protocol() + "`", true);
    soak.note("with `" + run.adversary() + "`", true);
    soak.note("with default limits", run.settings().asMap().size() == 2);
    soak.note("with a roster", run.settings().asMap().get("roster").equals("true"));
    soak.note("with k above 1", run.k() > 1);
    soak.note("with 20 to 60 nodes", run.topology().nodes().size() >= 20);
    soak.note("with churn or restarts", outcome.hadLinkChanges() || outcome.hadRestarts());
    soak.note("in which a liar was named", Runs.gauge(outcome, "nodes-named") > 0);
    for (String limit : LIMITS) {
      long dropped = Runs.gauge(outcome, LimitGauges.droppedBy(limit));
      soak.note("in which " + limit + " dropped a copy", dropped > 0);
      soak.add("copies that " + limit + " dropped", dropped);
    }
  }
}
