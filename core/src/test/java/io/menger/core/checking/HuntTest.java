package io.menger.core.checking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.menger.api.attack.Adversary;
import io.menger.api.attack.Attack;
import io.menger.api.attack.World;
import io.menger.core.Announcer;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Simulator;
import io.menger.core.simulation.Verdict;
import io.menger.core.trace.Trace;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HuntTest {
  @Test
  void aSoundProtocolPassesEveryRunUnderEachAdversaryAndScheduler() {
    Simulator simulator = Announcer.sound().simulator();
    List<Scenario> runs = new ArrayList<>();
    HuntResult result =
        Hunt.of(simulator, Announcer.four().build())
            .runs(100)
            .threads(1)
            .onOutcome(run -> runs.add(run.setup().scenario()))
            .run();

    assertThat(result.status()).isEqualTo(Verdict.Status.HOLDS);
    assertThat(runs).hasSize(100).extracting(Scenario::seed).doesNotHaveDuplicates();
    assertThat(runs).extracting(Scenario::adversary).containsOnly("none", "mute", "mutate");
    assertThat(runs.stream().map(Scenario::scheduler).distinct())
        .hasSameSizeAs(simulator.assembler().plugins().schedulers());
  }

  @Test
  void whatIsKeptDoesNotVary() {
    List<Scenario> runs = new ArrayList<>();
    Hunt.of(
            Announcer.sound().simulator(),
            Announcer.four().adversary("mute").scheduler("rush").build())
        .keep(Hunt.Choice.ADVERSARY)
        .keep(Hunt.Choice.SCHEDULER)
        .runs(20)
        .threads(1)
        .onOutcome(run -> runs.add(run.setup().scenario()))
        .run();

    assertThat(runs)
        .hasSize(20)
        .allMatch(run -> run.adversary().equals("mute") && run.scheduler().equals("rush"));
  }

  @Test
  void aBugIsFoundAndShrunkToOneLieOnAnyNumberOfThreads() {
    Simulator simulator = Announcer.gullible().simulator();
    Hunt hunt = Hunt.of(simulator, Announcer.four().build());
    HuntResult alone = hunt.threads(1).run();
    Trace trace = alone.counterexample().flatMap(Counterexample::trace).orElseThrow();

    assertThat(trace.lies()).isEqualTo(1);
    assertThat(trace.replay(simulator).verdict().violation().orElseThrow().property())
        .isEqualTo("agreement");
    assertThat(hunt.threads(7).run()).hasToString(alone.toString());
    assertThatThrownBy(alone::assertHolds)
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("is faulty");
  }

  @Test
  void runsThatUseUpTheirStepsAreUndecided() {
    HuntResult result =
        Hunt.of(Announcer.sound().simulator(), Announcer.four().maxSteps(1).build()).runs(5).run();

    assertThat(result.status()).isEqualTo(Verdict.Status.UNDECIDED);
    assertThat(result.undecided()).hasSize(5);
  }

  @Test
  void aFailureOnLossyChannelsShrinksToOneLoss() {
    Scenario lossy = Announcer.four().channel("lossy").set("loss", "0.5").build();
    Trace trace =
        Hunt.of(Announcer.sound().simulator(), lossy)
            .run()
            .counterexample()
            .flatMap(Counterexample::trace)
            .orElseThrow();

    assertThat(trace.story()).filteredOn(line -> line.contains("lost between")).hasSize(1);
  }

  private record Broken(boolean atOnce) implements Adversary {
    @Override
    public String name() {
      return "broken";
    }

    @Override
    public String description() {
      return "Throws.";
    }

    @Override
    public <M> Attack<M> plan(World<M> world) {
      if (atOnce) {
        throw new IllegalStateException("no plan");
      }
      return node ->
          (from, message) -> {
            throw new IllegalStateException("no answer");
          };
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anExceptionInAnAdversaryIsAFindingThatReplays(boolean atOnce) {
    Simulator simulator = Announcer.sound().simulator(new Broken(atOnce));

    Trace trace =
        Hunt.of(simulator, Announcer.four().build())
            .run()
            .counterexample()
            .flatMap(Counterexample::trace)
            .orElseThrow();

    assertThat(trace.replay(simulator).verdict().violation().orElseThrow().detail())
        .contains("IllegalStateException: no ");
  }
}
