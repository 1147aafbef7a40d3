package io.menger.cli.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.menger.cli.Cli;
import io.menger.core.generator.Generators;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Simulator;
import io.menger.core.sweep.Sweep;
import io.menger.core.sweep.Trial;
import io.menger.lab.sweep.PlannedSweep;
import io.menger.lab.sweep.Shard;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepCommandTest {
  @TempDir Path folder;

  private Cli sweep(String plan) throws IOException {
    return new Sweeps(folder).planning(plan).run("out");
  }

  private List<Map<String, String>> table(String name) throws IOException {
    return new Sweeps(folder).table("out/" + name + ".csv");
  }

  private List<String> column(String name) throws IOException {
    return table("runs").stream().map(row -> row.get(name)).toList();
  }

  @Test
  void rowAgreesWithTheSameRunFromTheCommandLine() throws IOException {
    sweep(
        """
        topologies: regular:n=12,d=5,seed=$seed
        protocols: broadcast
        adversaries: drop
        placements: neighbors
        schedulers: latency
        sources: [2, 5]
        payload: "@hi"
        messages: 3
        churn: 2
        settings: {patience: 0}
        seeds: [7]
        """);
    JsonNode run =
        Cli.menger(
                "run regular:n=12,d=5,seed=7 --protocol broadcast --adversary drop --placement neighbors --scheduler latency --source 2 --source 5 --payload @hi --messages 3 --churn 2 --set patience=0 --seed 7 --json")
            .json();

    Map<String, String> row = table("runs").get(0);
    for (String name : List.of("verdict", "messages", "bytes", "rounds")) {
      assertThat(row.get(name)).as(name).isEqualTo(run.get(name).asText());
    }
    assertThat(row.get("liars")).isEqualTo(run.at("/faulty/0").asText());
    assertThat(Double.parseDouble(row.get("messages_per_link")))
        .isCloseTo(run.get("messages").asDouble() / 30, within(1e-4));
  }

  @Test
  void resultsWithInputsOpenAgain() throws IOException {
    String plan = "{topologies: complete:n=4, protocols: consensus, inputs: \"1\"}";
    assertThat(sweep(plan).exit()).isZero();
    assertThat(column("format")).containsExactly("3");
    Cli again = sweep(plan);
    assertThat(again.exit()).as(again.err()).isZero();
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
    Cli sweep = sweep("{topologies: prism:m=3, k: [1, 2], ports: [false, true]}");

    assertThat(sweep.exit()).isZero();
    assertThat(column("verdict")).containsExactly("holds", "holds", "refused", "refused");
    assertThat(column("detail").get(2)).contains("needs connectivity 5");
    assertThat(table("summary").get(2))
        .containsEntry("refused", "1")
        .containsEntry("messages_mean", "");
  }

  @Test
  void violationExitsOneAndPrintsACommandThatRepeatsIt() throws IOException {
    Cli sweep =
        sweep(
            "{topologies: prism:m=3, protocols: explorer-paper, adversaries: pad, faulty: 3, schedulers: rush}");

    assertThat(sweep.exit()).isEqualTo(1);
    String command =
        sweep.out().substring(sweep.out().indexOf("menger run") + "menger ".length()).strip();
    assertThat(Cli.menger(command).out()).contains("VIOLATED: " + column("detail").get(0));
  }

  @Test
  void runThatIsCutShortExitsThreeAndStaysOutOfTheMeans() throws IOException {
    assertThat(sweep("{topologies: prism:m=3, max-steps: 5}").exit()).isEqualTo(3);
    assertThat(table("summary").get(0))
        .containsEntry("undecided", "1")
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
        "{topologies: prism:m=3, k: 2} | every run of the plan was refused",
        "{topologies: prism:m=3, ports: maybe} | true or false",
        "{topologies: prism:m=3, seeds: 9..2} | holds no seed",
        "{topologies: prism:m=3, seeds: 99999999999} | more than 1,000,000 runs",
        "{topologies: prism:m=3, settings: {patiense: 1}} | Did you mean 'patience'?",
        "{topologies: prism:m=3, settings: {patience: soon}} | soon",
        "{topologies: prism:m=3, faulty: 1, placements: cut} | give one",
        "{topologies: &a [*a]} | key topologies[0]: it must be a single value"
      })
  void slipInAPlanIsRefusedWithItsCause(String plan, String cause) throws IOException {
    Cli sweep = sweep(plan);

    assertThat(sweep.exit()).isEqualTo(2);
    assertThat(sweep.err()).contains(cause);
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
    Cli refused = sweep("topologies: \"\\UFFFFFFFF\"");
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains("names no character");
  }
}
