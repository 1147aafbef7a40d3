package io.menger.lab.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.menger.api.BadInputException;
import io.menger.core.generator.Generators;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Simulator;
import io.menger.core.sweep.Sweep;
import io.menger.core.sweep.Trial;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlannedSweepTest {
  @TempDir Path folder;

  private List<String> sweep(String plan) throws IOException {
    return new SweepFolder(folder).planning(plan).run("out");
  }

  private List<Map<String, String>> table(String name) throws IOException {
    return new SweepFolder(folder).table("out/" + name + ".csv");
  }

  private List<String> column(String name) throws IOException {
    return table("runs").stream().map(row -> row.get(name)).toList();
  }

  @Test
  void runThatIsCutShortStaysOutOfTheMeans() throws IOException {
    sweep("{topologies: prism:m=3, max-steps: 5}");
    assertThat(table("summary").get(0))
        .containsEntry("undecided", "1")
        .containsEntry("messages_mean", "");
  }

  @Test
  void rowHasTheLiarsAndTheCostOfItsRun() throws IOException {
    sweep("{topologies: prism:m=4, adversaries: drop, seeds: [7]}");
    Outcome run =
        Simulator.create()
            .run(Scenario.on(Generators.topology("prism:m=4")).adversary("drop").seed(7).build());
    assertThat(column("liars")).containsExactly(run.faulty().get(0).name());
    assertThat(column("messages")).containsExactly("" + run.cost().messages());
    assertThat(Double.parseDouble(column("messages_per_link").get(0)))
        .isCloseTo(run.cost().messages() / 12.0, within(1e-4));
  }

  @Test
  void libraryGivesTheSameTrialsInTheSameOrder() throws IOException {
    sweep("{topologies: prism:m=4, k: [1, 2], adversaries: [silent, forge], seeds: 2..3}");

    List<Trial> trials =
        Sweep.over(Scenario.on(Generators.topology("prism:m=4")).build())
            .vary(Scenario.Builder::k, List.of(1, 2))
            .vary(Scenario.Builder::adversary, List.of("silent", "forge"))
            .seeds(2, 3)
            .run(Simulator.create());

    assertThat(trials.stream().map(t -> t instanceof Trial.Ran ran ? "" + ran.cost().bytes() : ""))
        .hasSize(8)
        .containsExactlyElementsOf(column("bytes"));
  }

  @Test
  void resultsWithInputsOpenAgain() throws IOException {
    String plan = "{topologies: complete:n=4, protocols: consensus, inputs: \"1\"}";
    List<String> summary = sweep(plan);
    assertThat(column("format")).containsExactly("3");
    assertThat(sweep(plan)).isEqualTo(summary);
  }

  @Test
  void groupsOverrideThePlanAndABaselineRunsOnceWithoutOthersSettings() throws IOException {
    sweep(
        """
        topologies: complete:n=6
        protocols: [broadcast, dolev]
        settings: {patience: [0, 1]}
        groups:
          - {name: low}
          - {name: high, k: 2, protocols: broadcast, settings: {window: 4}}
        """);

    assertThat(
            table("runs").stream()
                .map(
                    r ->
                        String.join(
                            " ", r.get("group"), r.get("protocol"), r.get("k"), r.get("settings"))))
        .containsExactly(
            "low broadcast 1 patience=0",
            "low broadcast 1 patience=1",
            "low dolev 1 ",
            "high broadcast 2 patience=0 window=4",
            "high broadcast 2 patience=1 window=4");
  }

  @Test
  void weakGraphIsARowThatSaysSo() throws IOException {
    sweep("{topologies: prism:m=3, k: [1, 2], ports: [false, true]}");

    assertThat(column("verdict")).containsExactly("holds", "holds", "refused", "refused");
    assertThat(column("detail").get(2)).contains("needs connectivity 5");
    assertThat(table("summary").get(2))
        .containsEntry("refused", "1")
        .containsEntry("messages_mean", "");
  }

  @Test
  void intervalIsStudentsForTheRowsOfItsCombination() throws IOException {
    sweep("{topologies: prism:m=5, adversaries: drop, seeds: 5}");
    double[] sample = column("messages").stream().mapToDouble(Double::parseDouble).toArray();
    double mean = Arrays.stream(sample).sum() / 5;
    double variance = Arrays.stream(sample).map(x -> (x - mean) * (x - mean)).sum() / 4;

    Map<String, String> summary = table("summary").get(0);
    assertThat(variance).isPositive();
    assertThat(Double.parseDouble(summary.get("messages_mean"))).isCloseTo(mean, within(1e-4));
    assertThat(Double.parseDouble(summary.get("messages_ci95")))
        .isCloseTo(2.776445 * Math.sqrt(variance / 5), within(1e-3));
  }

  @Test
  void usersTextStaysOnOneLineAndIsNoFormula() throws IOException {
    sweep(
        "{topologies: prism:m=3, protocols: broadcast, payload: ['=1+1', '+1', '-1', '@x', ' =1', 'a;=1', \"a\\n=1\", '007']}");

    assertThat(column("payload"))
        .containsExactly("'=1+1", "'+1", "'-1", "'@x", "' =1", "a;'=1", "a\\u000a=1", "007");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "`` | the plan is empty",
        "[a | line 1: this is not YAML",
        "just text | must be a mapping of keys to values",
        "k: 1 | there are no topologies",
        "{format: 2, novel: 1} | format 1, not 2",
        "topology: prism:m=3 | Did you mean 'topologies'?",
        "topologies: [harary:n=9,d=3] | put a generator in quotes",
        "{topologies: harary:n=9,d=3} | put a generator in quotes",
        "topologies: absent.gml | no such file",
        "topologies: prism:n=3 | no prism parameter 'n'",
        "{topologies: prism:m=3, protocols: exporer} | Did you mean 'explorer'?",
        "{topologies: prism:m=3, protocols: []} | empty list",
        "{topologies: prism:m=3, k: 1, k: 2} | line 1, key k: it is given twice",
        "{topologies: prism:m=3, k: 1.5} | key k: it must be a whole number from 0",
        "{topologies: prism:m=3, ports: maybe} | true or false",
        "{topologies: prism:m=3, seeds: 9..2} | holds no seed",
        "{topologies: prism:m=3, seeds: 99999999999} | more than 1,000,000 runs",
        "{topologies: prism:m=3, settings: {patiense: 1}} | Did you mean 'patience'?",
        "{topologies: prism:m=3, settings: {patience: soon}} | soon",
        "{topologies: prism:m=3, faulty: 1, placements: cut} | give one",
        "{topologies: &a [*a]} | key topologies[0]: it must be a single value"
      })
  void slipInAPlanIsRefusedWithItsCause(String plan, String cause) throws IOException {
    assertThatThrownBy(() -> sweep(plan))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource({"first.yaml, 80", "groups.yaml, 120"})
  void shippedPlansAreSound(String name, int runs) {
    PlannedSweep sweep =
        PlannedSweep.open(
            Path.of("..", "sweeps", name), Path.of("absent"), Simulator.create(), note -> {});
    assertThat(sweep.size(Shard.WHOLE)).isEqualTo(runs);
  }

  @Test
  void aGroupMayMergeAnotherAndItsOwnKeysWin() throws IOException {
    sweep(
"""
topologies: prism:m=3
groups:
  - &first {name: a, protocols: broadcast, <<: *first}
  - {<<: [*first], name: b}
""");
    assertThat(column("group")).containsExactly("a", "b");
    assertThat(column("protocol")).containsExactly("broadcast", "broadcast");
  }

  @Test
  void anEscapeBeyondUnicodeIsASlipInThePlan() throws IOException {
    assertThatThrownBy(() -> sweep("topologies: \"\\UFFFFFFFF\""))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("names no character");
  }
}
