package io.menger.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.menger.cli.Cli;
import io.menger.cli.common.ExitCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunPageTest {
  @TempDir Path folder;

  private static JsonNode run(String topology, String options) {
    return Pages.data(Pages.ofRun(topology, options));
  }

  private static Stream<JsonNode> rows(JsonNode data, String table) {
    return StreamSupport.stream(data.at("/tables/" + table).spliterator(), false);
  }

  @Test
  void stalledRunOpensAtItsEndOnAStuckNode() {
    JsonNode data = run("prism:m=3", Pages.PRISM);

    assertThat(data.at("/focus/violation").asText()).startsWith("termination: node 4");
    assertThat(data.at("/focus/node").asInt()).isEqualTo(4);
    assertThat(data.at("/focus/step")).isEqualTo(data.at("/cost/steps"));
  }

  @Test
  void unsafeRunOpensAtTheFirstStepThatViolatesIt() {
    long step = run("prism:m=4", Pages.OUTNUMBERED).at("/focus/step").asLong();

    String cutShort = "run prism:m=4 " + Pages.OUTNUMBERED + " --max-steps ";
    assertThat(Cli.menger(cutShort + step).exit()).isEqualTo(ExitCode.VIOLATED);
    assertThat(Cli.menger(cutShort + (step - 1)).exit()).isEqualTo(ExitCode.UNDECIDED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--protocol explorer",
        "--protocol bracha",
        "--protocol routes",
        "--churn 5 --ports"
      })
  void faultFreeRunIsRecordedWholeWithNothingCalledALie(String options) {
    JsonNode data = run("prism:m=4", options);

    int messages = Cli.menger("run prism:m=4 --json " + options).json().get("messages").asInt();
    assertThat(rows(data, "sends")).hasSize(messages);
    assertThat(rows(data, "messages")).isNotEmpty().noneMatch(row -> row.path(4).asBoolean());
    assertThat(rows(data, "beliefs"))
        .isNotEmpty()
        .noneMatch(row -> row.path(3).asText().equals("wrong"));
  }

  @Test
  void runWithTooManyMessagesIsASmallSummary() {
    JsonNode data = run("complete:n=50", "--protocol explorer-paper");

    assertThat(data.at("/cost/messages").asInt()).isGreaterThan(100_000);
    assertThat(data.at("/played").asBoolean()).isFalse();
    assertThat(rows(data, "beliefs")).hasSize(50);
    assertThat(data.toString().length()).isLessThan(50_000);
  }

  @Test
  void pageIsTheSameEachTimeAndHoldsItsLibrarysLicence() {
    String page = Pages.ofRun("prism:m=3", Pages.PRISM);

    assertThat(page.equals(Pages.ofRun("prism:m=3", Pages.PRISM))).isTrue();
    assertThat(page.substring(page.indexOf("<footer>"), page.indexOf("</footer>")))
        .contains("The Cytoscape Consortium", "Permission is hereby granted");
  }

  @Test
  void hostileNameCannotEndItsScriptElement() throws IOException {
    String page = Pages.ofRun(Pages.hostileNetwork(folder).toString(), "-k 1");

    assertThat(page.contains("<img")).isFalse();
    assertThat(Pages.data(page).at("/graph/nodes/3/name").asText()).isEqualTo(Pages.HOSTILE);
  }

  @ParameterizedTest
  @CsvSource({
    "absent/page.html, its folder does not exist",
    "net.gml, in .html",
    "folder.html, it is a folder"
  })
  void placeThatCannotTakeAPageIsRefusedBeforeAnyWork(String name, String cause)
      throws IOException {
    Path taken = Files.createDirectory(folder.resolve("folder.html"));

    Cli analyze =
        Cli.menger(
            new byte[0], "analyze", "never-read.gml", "--report", folder.resolve(name).toString());

    assertThat(analyze.exit()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(analyze.err()).contains(cause);
    assertThat(folder.toFile().listFiles()).containsExactly(taken.toFile());
  }
}
