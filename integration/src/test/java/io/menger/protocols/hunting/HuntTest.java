package io.menger.protocols.hunting;

import static io.menger.protocols.hunting.Variant.BUILT_IN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.menger.api.IdSet;
import io.menger.api.attack.Adversary;
import io.menger.core.checking.Counterexample;
import io.menger.core.checking.Hunt;
import io.menger.core.checking.HuntResult;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Simulator;
import io.menger.core.simulation.Verdict;
import io.menger.core.trace.DivergenceException;
import io.menger.core.trace.Trace;
import io.menger.protocols.explorer.ExplorerProtocol;
import java.util.List;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class HuntTest {
  private static final List<String> TRACED =
      List.of("explorer", "detector", "composed", "routes", "broadcast", "bracha", "dolev");

  private static Scenario.Builder prism(String protocol) {
    return Variant.on("prism:m=3").protocol(protocol);
  }

  private static Trace traceOf(HuntResult result) {
    return result.counterexample().flatMap(Counterexample::trace).orElseThrow();
  }

  @Test
  void theResultIsTheSameOnAnyNumberOfThreads() {
    Hunt hunt = Hunt.of(BUILT_IN, prism("explorer-paper").maxSteps(3000).build());

    HuntResult alone = hunt.threads(1).run();

    assertThat(hunt.threads(7).run()).hasToString(alone.toString());
    assertThatThrownBy(alone::assertHolds)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("never learnt");
  }

  @Test
  void anAdversaryWhoseRunsNeverEndIsCountedAndPlayedLess() {
    HuntResult result = Hunt.of(BUILT_IN, prism("dolev").maxSteps(1500).build()).runs(128).run();

    assertThat(result.status()).isEqualTo(Verdict.Status.UNDECIDED);
    assertThat(result.undecided().stream().filter(run -> run.adversary().equals("flood")))
        .hasSizeBetween(1, 4);
    assertThat(result.adversaries()).doesNotContain("impersonate");
  }

  @Test
  void shrinkingTurnsNeedlessLiarsCorrectAndEndsFairly() {
    Scenario scenario =
        prism("explorer-paper").adversary("pad").scheduler("rush").faulty(IdSet.named("3")).build();
    Trace whole = Trace.record(BUILT_IN.assembler().assemble(scenario));
    Trace ghost =
        Trace.record(
            BUILT_IN
                .assembler()
                .assemble(
                    Variant.on("torus:w=3,h=3")
                        .protocol("detector-paper")
                        .k(2)
                        .adversary("ghost")
                        .build()));

    Trace stall = whole.shrink(BUILT_IN);

    assertThat(whole.lies()).isGreaterThan(10);
    assertThat(stall.lies()).isBetween(1, 2);
    assertThat(stall.replay(BUILT_IN).isQuiet()).isTrue();
    assertThat(ghost.scenario().faulty().orElseThrow()).hasSize(2);
    assertThat(ghost.shrink(BUILT_IN).scenario().faulty().orElseThrow()).hasSize(1);
  }

  @Test
  void aFailureOnLossyChannelsShrinksToAFewLosses() {
    Trace trace =
        traceOf(
            Hunt.of(BUILT_IN, prism("explorer").channel("lossy").set("loss", "0.2").build()).run());

    assertThat(trace.story().stream().filter(line -> line.contains("lost between")))
        .hasSizeBetween(1, 3);
    assertThat(trace.replay(BUILT_IN).verdict()).isEqualTo(trace.verdict());
  }

  /** Each protocol meets a third of the adversaries, and each adversary at least two protocols. */
  @Test
  void aTraceRepeatsTheRunsCostAndResultsInAQuickSlice() {
    for (String protocol : TRACED) {
      assertTracesRepeat(protocol, seed -> seed % 3 == TRACED.indexOf(protocol) % 3);
    }
  }

  @Tag("soak")
  @Test
  void aTraceRepeatsTheRunsCostAndResultsUnderEveryAdversaryAndChannel() {
    TRACED.forEach(protocol -> assertTracesRepeat(protocol, seed -> true));
  }

  private static void assertTracesRepeat(String protocol, IntPredicate chosen) {
    List<String> channels = List.of("fifo", "lossy", "reordering", "limited");
    List<String> schedulers = List.of("random", "rounds", "deepest", "rush", "latency");
    int seed = 0;
    for (Adversary adversary : BUILT_IN.assembler().plugins().adversaries()) {
      seed++;
      boolean changing =
          BUILT_IN.assembler().plugins().protocol(protocol).withLinkChanges().isPresent();
      Scenario scenario =
          prism(protocol)
              .adversary(adversary.name())
              .seed(seed)
              .maxSteps(3000)
              .channel(channels.get(seed % 4))
              .scheduler(schedulers.get(seed % 5))
              .churn(changing ? seed % 3 : 0)
              .ports(changing && seed % 2 == 1)
              .build();
      if (!chosen.test(seed)
          || adversary.objection(BUILT_IN.assembler().protocolOf(scenario)).isPresent()) {
        continue;
      }
      Outcome run = BUILT_IN.run(scenario);

      Outcome replay = Trace.record(run.setup()).replay(BUILT_IN);

      assertThat(replay.cost()).as("%s", scenario).isEqualTo(run.cost());
      assertThat(replay.verdict()).as("%s", scenario).isEqualTo(run.verdict());
      assertThat(run.correct())
          .allMatch(
              node ->
                  replay.view(node).equals(run.view(node))
                      && replay.outputs(node).equals(run.outputs(node)));
    }
  }

  @Test
  void changedCodeIsReportedAtItsFirstDifferentStep() {
    Simulator before = new Variant(new ExplorerProtocol(), Mistakes::none).simulator();
    Simulator after =
        new Variant(new ExplorerProtocol(), Mistakes::relaysOnlyWhatItConfirmed).simulator();
    Trace trace =
        Trace.record(
            before.assembler().assemble(Variant.on("prism:m=3").adversary("silent").build()));

    assertThatThrownBy(() -> trace.replay(after))
        .isInstanceOfSatisfying(
            DivergenceException.class,
            e -> {
              assertThat(e.step()).isBetween(1, trace.steps());
              assertThat(e.difference()).contains("takes a turn", "in the recording node", "via");
            });
  }
}
