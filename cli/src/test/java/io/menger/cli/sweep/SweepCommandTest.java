package io.menger.cli.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.menger.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepCommandTest {
  @TempDir Path folder;

  private Cli sweep(String plan) throws IOException {
    return new Sweeps(folder).planning(plan).run("out");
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

    Map<String, String> row = firstRow();
    for (String name : List.of("verdict", "messages", "bytes", "rounds")) {
      assertThat(row.get(name)).as(name).isEqualTo(run.get(name).asText());
    }
    assertThat(row.get("liars")).isEqualTo(run.at("/faulty/0").asText());
    assertThat(Double.parseDouble(row.get("messages_per_link")))
        .isCloseTo(run.get("messages").asDouble() / 30, within(1e-4));
  }

  @Test
  void violationExitsOneAndPrintsACommandThatRepeatsIt() throws IOException {
    Cli sweep =
        sweep(
            "{topologies: prism:m=3, protocols: explorer-paper, adversaries: pad, faulty: 3, schedulers: rush}");

    assertThat(sweep.exit()).isEqualTo(1);
    String command =
        sweep.out().substring(sweep.out().indexOf("menger run") + "menger ".length()).strip();
    assertThat(Cli.menger(command).out()).contains("VIOLATED: " + firstRow().get("detail"));
  }

  @Test
  void runThatIsCutShortExitsThree() throws IOException {
    assertThat(sweep("{topologies: prism:m=3, max-steps: 5}").exit()).isEqualTo(3);
  }

  @Test
  void someRefusedRunsStillExitZero() throws IOException {
    assertThat(sweep("{topologies: prism:m=3, k: [1, 2]}").exit()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "topology: prism:m=3 | Did you mean 'topologies'?",
        "{topologies: prism:m=3, k: 2} | every run of the plan was refused"
      })
  void badPlanExitsTwoWithItsCause(String plan, String cause) throws IOException {
    Cli sweep = sweep(plan);
    assertThat(sweep.exit()).isEqualTo(2);
    assertThat(sweep.err()).contains(cause);
  }

  private Map<String, String> firstRow() throws IOException {
    CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
    try (CSVParser rows =
        CSVParser.parse(Files.readString(folder.resolve("out/runs.csv")), format)) {
      return rows.iterator().next().toMap();
    }
  }
}
