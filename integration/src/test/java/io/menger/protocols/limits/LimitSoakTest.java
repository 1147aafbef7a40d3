package io.menger.protocols.limits;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.NodeId;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Simulation;
import io.menger.core.simulation.Verdict;
import io.menger.protocols.Runs;
import io.menger.support.LimitGauges;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.LongStream;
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

  private final Map<String, Long> counts = new ConcurrentSkipListMap<>();

  @Test
  void noViolationInAQuickSlice() {
    soak(1, 150);
  }

  @Tag("soak")
  @Test
  void noViolationInTheLongSoak() {
    soak(Long.getLong("soak.first", 1), Integer.getInteger("soak.runs", 100_000));
    assertThat(counts.values()).allMatch(count -> count > 0);
  }

  private void soak(long first, int runs) {
    List<String> failures =
        LongStream.range(first, first + runs)
            .parallel()
            .mapToObj(LimitDraw::draw)
            .flatMap(
                run -> failure(run).map(why -> run + " " + run.settings() + ": " + why).stream())
            .toList();
    // As benchmarks/record reads them.
    System.out.printf("figure\truns\t%d%nfigure\tfailed\t%d%n", runs, failures.size());
    counts.forEach((what, count) -> System.out.printf("figure\t%s\t%d%n", what, count));
    failures.forEach(System.out::println);
    assertThat(failures.stream().limit(3)).isEmpty();
    assertThat(counts.get("in which slot-kib dropped a copy")).isPositive();
  }

  private Optional<String> failure(Scenario scenario) {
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
    note("that stalled outside the promise, and named the limit", excused);
    return verdict.holds() || excused
        ? excess
        : excess.or(
            () -> Optional.of(verdict.violation().map(Object::toString).orElse("undecided")));
  }

  private static boolean isStallAtANamedLimit(Outcome outcome) {
    return outcome.isQuiet()
        && outcome.verdict().findings().stream()
            .filter(finding -> finding.status() != Verdict.Status.HOLDS)
            .allMatch(finding -> LIMITS.stream().anyMatch(finding.detail()::contains));
  }

  private void count(Outcome outcome) {
    Scenario run = outcome.setup().scenario();
    note("of `" + run.protocol() + "`", true);
    note("with `" + run.adversary() + "`", true);
    note("with default limits", run.settings().asMap().size() == 2);
    note("with a roster", run.settings().asMap().get("roster").equals("true"));
    note("with k above 1", run.k() > 1);
    note("with 20 to 60 nodes", run.topology().nodes().size() >= 20);
    note("with churn or restarts", outcome.hadLinkChanges() || outcome.hadRestarts());
    note("in which a liar was named", Runs.gauge(outcome, "nodes-named") > 0);
    for (String limit : LIMITS) {
      long dropped = Runs.gauge(outcome, LimitGauges.droppedBy(limit));
      note("in which " + limit + " dropped a copy", dropped > 0);
      counts.merge("copies that " + limit + " dropped", dropped, Long::sum);
    }
  }

  private void note(String what, boolean happened) {
    counts.merge(what, happened ? 1L : 0L, Long::sum);
  }
}
