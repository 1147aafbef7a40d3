package io.menger.core.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.menger.api.IdSet;
import io.menger.api.Topology;
import io.menger.core.generator.Generators;
import io.menger.core.internal.options.NodeNames;
import io.menger.core.internal.options.RunOption;
import io.menger.core.internal.trace.JsonFields;
import io.menger.core.scenario.Scenario;
import io.menger.support.Ranges;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The table of options covers a scenario, and each option survives each form that core has. */
class RunOptionTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Topology GRAPH = Generators.topology("complete:n=4");
  private static final NodeNames NODES = new NodeNames(GRAPH, node -> Optional.empty());

  /** Gives an option a value other than its default. */
  private static Scenario.Builder with(RunOption option, Scenario.Builder scenario) {
    Map<Class<?>, String> words =
        Map.of(String.class, "cut", Boolean.class, "true", Map.class, "a=b");
    option.set(scenario, List.of(words.getOrDefault(option.type.flagType(), "3")), NODES);
    return scenario;
  }

  @Test
  void everyFieldOfAScenarioButTheGraphAndItsChangesHasAnOption() throws IllegalAccessException {
    Scenario.Builder all = Scenario.on(GRAPH);
    Stream.of(RunOption.values()).forEach(option -> with(option, all));
    Scenario.Builder copied = all.build().toBuilder();

    List<String> unchanged = new ArrayList<>();
    for (Field field : Scenario.Builder.class.getDeclaredFields()) {
      field.setAccessible(true);
      if (!Modifier.isStatic(field.getModifiers())
          && Objects.equals(field.get(copied), field.get(Scenario.on(GRAPH)))) {
        unchanged.add(field.getName());
      }
    }
    assertThat(unchanged)
        .as("fields that RunOption lacks, or that the builder does not copy")
        .containsExactlyInAnyOrder("topology", "changes");
  }

  @ParameterizedTest
  @EnumSource
  void anOptionComesBackFromItsWords(RunOption option) {
    Scenario scenario = with(option, Scenario.on(GRAPH)).build();
    assertThat(scenario).isNotEqualTo(Scenario.on(GRAPH).build());
    assertThat(option.isDefaultIn(scenario)).isFalse();

    Scenario.Builder back = Scenario.on(GRAPH);
    option.set(back, option.words(scenario), NODES);
    assertThat(back.build()).isEqualTo(scenario);
  }

  @ParameterizedTest
  @EnumSource
  void anOptionComesBackFromATraceUnlessTheTraceHoldsWhatItChose(RunOption option)
      throws IOException {
    Scenario plain = Scenario.on(GRAPH).faulty(IdSet.of()).build();
    Scenario scenario = with(option, plain.toBuilder()).build();

    assertThat(ScenarioJson.readScenario(new JsonFields(header(scenario))))
        .isEqualTo(option.traits.contains(RunOption.Trait.SEEDED_CHOICE) ? plain : scenario);
  }

  @Test
  void aTraceListsTheOptionsAsReleasedVersionsDo() throws IOException {
    Scenario.Builder all = Scenario.on(GRAPH);
    RunOption.OLDEST_FIRST.stream()
        .filter(option -> option.keys.format() <= 3)
        .forEach(option -> with(option, all));

    Iterable<String> keys = header(all.build())::fieldNames;
    assertThat(String.join(" ", keys))
        .isEqualTo(
            "protocol k seed adversary scheduler channel ports force maxSteps over gst horizon"
                + " inputs faulty sources payloads settings changes topology");
  }

  @Test
  void aTraceThatLacksAnOptionOfTheFirstFormatIsRefused() throws IOException {
    ObjectNode header = (ObjectNode) header(Scenario.on(GRAPH).build());
    header.remove("seed");

    assertThatThrownBy(() -> ScenarioJson.readScenario(new JsonFields(header)))
        .hasMessage("\"seed\" must be a whole number");
  }

  @Test
  void theTableLoadsWithoutJackson() throws Exception {
    URL[] modules =
        Stream.of(Scenario.class, Topology.class, Ranges.class)
            .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
            .toArray(URL[]::new);
    try (URLClassLoader bare = new URLClassLoader(modules, null)) {
      assertThatThrownBy(() -> bare.loadClass(JsonNode.class.getName()))
          .isInstanceOf(ClassNotFoundException.class);
      assertThat(Class.forName(RunOption.class.getName(), true, bare).getClassLoader())
          .isSameAs(bare);
    }
  }

  private static JsonNode header(Scenario scenario) throws IOException {
    ObjectNode json = JSON.createObjectNode();
    ScenarioJson.write(scenario, Legend.NONE, json);
    return JSON.readTree(JSON.writeValueAsString(json));
  }
}
