package io.menger.lab.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.menger.api.Edge;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Topology;
import io.menger.core.generator.Generators;
import io.menger.core.scenario.Scenario;
import io.menger.core.scenario.Setup;
import io.menger.core.simulation.Simulator;
import io.menger.core.simulation.Verdict;
import io.menger.formats.Network;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunPageTest {
  private static final Simulator SIMULATOR = Simulator.create();

  private static Scenario.Builder on(String generator) {
    return Scenario.on(Generators.topology(generator));
  }

  private static Scenario.Builder stalling() {
    return on("prism:m=3")
        .protocol("explorer-paper")
        .adversary("pad")
        .faulty(IdSet.named("3"))
        .scheduler("rush");
  }

  private static String page(Scenario.Builder scenario) {
    Setup<?> setup = SIMULATOR.assembler().assemble(scenario.build());
    return Report.ofRun("a run", Network.of(setup.scenario().topology()), setup).html();
  }

  private static JsonNode data(String html) {
    String opening = "type=\"application/json\">";
    int start = html.indexOf(opening) + opening.length();
    try {
      return new ObjectMapper().readTree(html.substring(start, html.indexOf("</script>", start)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Stream<JsonNode> rows(JsonNode data, String table) {
    return StreamSupport.stream(data.at("/tables/" + table).spliterator(), false);
  }

  @Test
  void stalledRunOpensAtItsEndOnAStuckNode() {
    JsonNode data = data(page(stalling()));

    assertThat(data.at("/focus/violation").asText()).startsWith("termination: node 4");
    assertThat(data.at("/focus/node").asInt()).isEqualTo(4);
    assertThat(data.at("/focus/step")).isEqualTo(data.at("/cost/steps"));
  }

  @Test
  void runWithTooManyMessagesIsASmallSummary() {
    JsonNode data = data(page(on("complete:n=50").protocol("explorer-paper")));

    assertThat(data.at("/cost/messages").asInt()).isGreaterThan(100_000);
    assertThat(data.at("/played").asBoolean()).isFalse();
    assertThat(rows(data, "beliefs")).hasSize(50);
    assertThat(data.toString().length()).isLessThan(50_000);
  }

  @Test
  void pageIsTheSameEachTimeAndHoldsItsLibrarysLicence() {
    String page = page(stalling());

    assertThat(page.equals(page(stalling()))).isTrue();
    assertThat(page.substring(page.indexOf("<footer>"), page.indexOf("</footer>")))
        .contains("The Cytoscape Consortium", "Permission is hereby granted");
  }

  @Test
  void unsafeRunOpensAtTheFirstStepThatViolatesIt() {
    Scenario.Builder outnumbered =
        on("prism:m=4")
            .protocol("broadcast")
            .adversary("forge")
            .faulty(IdSet.named("1", "4"))
            .force(true);
    long step = data(page(outnumbered)).at("/focus/step").asLong();

    assertThat(SIMULATOR.run(outnumbered.maxSteps(step).build()).verdict().status())
        .isEqualTo(Verdict.Status.VIOLATED);
    assertThat(SIMULATOR.run(outnumbered.maxSteps(step - 1).build()).verdict().status())
        .isEqualTo(Verdict.Status.UNDECIDED);
  }

  @ParameterizedTest
  @CsvSource({"explorer, 0, false", "bracha, 0, false", "routes, 0, false", "explorer, 5, true"})
  void faultFreeRunIsRecordedWholeWithNothingCalledALie(String protocol, int churn, boolean ports) {
    Scenario.Builder scenario = on("prism:m=4").protocol(protocol).churn(churn).ports(ports);
    JsonNode data = data(page(scenario));

    assertThat(rows(data, "sends"))
        .hasSize((int) SIMULATOR.run(scenario.build()).cost().messages());
    assertThat(rows(data, "messages")).isNotEmpty().noneMatch(row -> row.path(4).asBoolean());
    assertThat(rows(data, "beliefs"))
        .isNotEmpty()
        .noneMatch(row -> row.path(3).asText().equals("wrong"));
  }

  @Test
  void hostileNameCannotEndItsScriptElement() {
    String hostile = "</script><img src=x onerror=alert(1)>";
    String page =
        page(
            Scenario.on(
                    Topology.of(List.of(), List.of(new Edge(NodeId.of("a"), NodeId.of(hostile)))))
                .k(0));

    assertThat(page.contains("<img")).isFalse();
    assertThat(data(page).at("/graph/nodes").findValuesAsText("name")).contains(hostile);
  }
}
