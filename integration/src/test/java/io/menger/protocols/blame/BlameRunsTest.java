package io.menger.protocols.blame;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.output.Blame;
import io.menger.api.property.Run;
import io.menger.core.checking.Check;
import io.menger.core.checking.CheckResult;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Cost;
import io.menger.core.simulation.Outcome;
import io.menger.protocols.Runs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BlameRunsTest {
  private static Scenario.Builder blaming(String generator, int k) {
    return Runs.on(generator).k(k).set("blame", "true");
  }

  static IdSet namedAt(Run run, NodeId node) {
    return Blame.named(run.outputs(node, Blame.class));
  }

  @ParameterizedTest
  @CsvSource({"explorer, 1", "explorer, 2", "explorer, 3", "composed, 2"})
  void underForgeEveryCorrectNodeNamesEveryLiar(String protocol, int k) {
    for (int seed = 1; seed <= 4; seed++) {
      String graph = "regular:n=20,d=%s,seed=%s".formatted(2 * k + 1, seed);
      Outcome run =
          Runs.assertHolds(
              Runs.run(blaming(graph, k).protocol(protocol).adversary("forge").seed(seed)));

      assertThat(run.faulty()).hasSize(k);
      assertThat(run.correct()).allMatch(node -> namedAt(run, node).equals(run.faulty()));
      assertThat(run.correct())
          .allMatch(node -> run.view(node).topology().nodes().containsAll(run.faulty()));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"broadcast", "bracha"})
  void aForgerOfSeveralSourcesIsNamedEverywhere(String protocol) {
    Scenario.Builder scenario = blaming("prism:m=5", 1).protocol(protocol).adversary("forge");
    Outcome run =
        Runs.assertHolds(
            Runs.run(scenario.sources(IdSet.named("0", "1")).faulty(IdSet.named("8"))));

    assertThat(run.correct()).allMatch(node -> namedAt(run, node).equals(run.faulty()));
  }

  @Test
  void aNamedForgerCostsNoMoreThanASilentNode() {
    String graph = "regular:n=100,d=5";
    long silent = Runs.run(Runs.on(graph).k(2).adversary("silent")).cost().messages();

    assertThat(Runs.run(blaming(graph, 2).adversary("forge")).cost().messages())
        .isLessThan(silent * 12 / 10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"explorer", "composed", "broadcast", "bracha"})
  void withoutLiarsItAddsNoMessage(String protocol) {
    for (int churn : List.of(0, 3)) {
      Scenario.Builder plain = Runs.on("regular:n=12,d=5").k(2).protocol(protocol).churn(churn);
      Cost without = Runs.run(plain).cost();

      assertThat(Runs.assertHolds(Runs.run(plain.set("blame", "true"))).cost()).isEqualTo(without);
    }
  }

  @Test
  void underPortsNobodyIsNamedAndWithoutBlameAccuracyIsNotJudged() {
    Outcome ports = Runs.run(blaming("prism:m=3", 1).ports(true).adversary("forge"));

    assertThat(ports.correct()).allMatch(node -> ports.outputs(node, Blame.class).isEmpty());
    assertThat(Runs.run(Runs.on("prism:m=3").adversary("forge")).verdict().findings())
        .noneMatch(finding -> finding.property().equals("accuracy"));
  }

  @Test
  void aStackNamesThroughItsBase() {
    Outcome run =
        Runs.assertHolds(
            Runs.run(
                blaming("prism:m=3", 1)
                    .protocol("consensus")
                    .over("broadcast")
                    .adversary("forge")));

    assertThat(run.verdict().findings()).anyMatch(finding -> finding.property().equals("accuracy"));
    assertThat(run.correct()).allMatch(node -> namedAt(run, node).equals(run.faulty()));
  }

  @Test
  void oneSlotIsExhaustedWithForgeriesAndAccusations() {
    Scenario slot = blaming("complete:n=4", 1).sources(IdSet.named("0")).build();
    CheckResult result = Check.of(Runs.SIMULATOR, slot).lies(1).run();

    assertThat(result.ending()).isEqualTo(CheckResult.Ending.EXHAUSTED);
    assertThat(result.placements()).hasSize(5).allMatch(searched -> searched.endStates() > 0);
  }
}
