package io.menger.core.checking;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.Channel;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Process;
import io.menger.core.Announcer;
import io.menger.core.Sketch;
import io.menger.core.simulation.Verdict;
import io.menger.core.trace.Trace;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class CheckTest {
  private static Check of(Sketch<Integer> protocol) {
    return Check.of(protocol.simulator(), Announcer.four().build());
  }

  @Test
  void aSoundProtocolIsExhaustedForEveryInputWithAndWithoutTheReduction() {
    CheckResult reduced = of(Announcer.sound()).lies(1).run();
    CheckResult whole = of(Announcer.sound()).lies(1).reduction(false).run();

    assertThat(List.of(reduced.ending(), whole.ending()))
        .containsOnly(CheckResult.Ending.EXHAUSTED);
    assertThat(reduced.placements())
        .extracting(CheckResult.Searched::inputVectors)
        .containsExactly(8);
    assertThat(reduced.states()).isLessThan(whole.states());
  }

  @Test
  void aBugThatNeedsALieIsFoundWithOneAndReplays() {
    Sketch<Integer> gullible = Announcer.gullible();
    Trace trace =
        of(gullible).lies(1).run().counterexample().flatMap(Counterexample::trace).orElseThrow();

    assertThat(of(gullible).lies(0).run().ending()).isEqualTo(CheckResult.Ending.EXHAUSTED);
    assertThat(trace.lies()).isEqualTo(1);
    assertThat(trace.replay(gullible.simulator()).verdict().violation().orElseThrow().property())
        .isEqualTo("agreement");
  }

  @Test
  void unlessTheScenarioNamesItsFaultyNodesEachPlacementIsTried() {
    CheckResult result =
        Check.of(Announcer.sound().simulator(), Sketch.scenario("complete:n=4").build())
            .lies(0)
            .run();

    assertThat(result.counterexample().orElseThrow().finding().property()).isEqualTo("termination");
    assertThat(result.placements())
        .extracting(CheckResult.Searched::faulty)
        .containsExactly(IdSet.of(), IdSet.of(Announcer.LEADER));
  }

  @Test
  void anExceptionThatALieCausesIsAViolation() {
    Predicate<NodeId> choking = peer -> !peer.equals(NodeId.of(3)) || List.of().get(0) == null;
    Check check = of(Announcer.protocol(node -> new Announcer(node, choking)));

    assertThat(check.run().counterexample().orElseThrow().finding().detail())
        .contains("IndexOutOfBounds");
  }

  @Test
  void aSmallBudgetOrAProcessThatNeverRestsIsUndecided() {
    Sketch<Integer> restless =
        Announcer.protocol(
            node ->
                new Process<>() {
                  @Override
                  public void receive(Channel<Integer> from, Integer value) {}

                  @Override
                  public boolean flush() {
                    return true;
                  }
                });
    CheckResult cutShort = of(Announcer.sound()).maxStates(3).run();

    assertThat(cutShort.ending()).isEqualTo(CheckResult.Ending.OUT_OF_BUDGET);
    assertThat(cutShort.status()).isEqualTo(Verdict.Status.UNDECIDED);
    assertThat(of(restless).lies(0).run().ending()).isEqualTo(CheckResult.Ending.NEVER_QUIET);
  }
}
