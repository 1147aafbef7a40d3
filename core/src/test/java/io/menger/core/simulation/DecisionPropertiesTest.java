package io.menger.core.simulation;

import static io.menger.api.property.DecisionProperties.agreement;
import static io.menger.api.property.DecisionProperties.agreementWithin;
import static io.menger.api.property.DecisionProperties.leaderValidity;
import static io.menger.api.property.DecisionProperties.rangeValidity;
import static io.menger.api.property.DecisionProperties.strongValidity;
import static io.menger.api.property.DecisionProperties.termination;
import static io.menger.api.property.DecisionProperties.validity;
import static io.menger.api.property.DecisionProperties.weakValidity;
import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Process;
import io.menger.api.output.Decision;
import io.menger.api.property.Property;
import io.menger.core.Sketch;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each property catches nodes that decide wrongly, and passes those that do not. */
class DecisionPropertiesTest {
  private static final Map<String, Property> PROPERTIES =
      Map.of(
          "agreement",
          agreement(),
          "within",
          agreementWithin(0.5),
          "validity",
          validity(),
          "strong",
          strongValidity(),
          "weak",
          weakValidity(),
          "leader",
          leaderValidity(),
          "range",
          rangeValidity(),
          "termination",
          termination());

  /** Each of three nodes has one character of the inputs, and one word of the decisions. */
  @ParameterizedTest
  @CsvSource({
    "010, 0 0 0, '', ''",
    "010, 1 1 1, '', leader",
    "010, 1 1 1, 0, ''",
    "010, 0 0 1, '', agreement leader within",
    "010, 0 0 0/1, '', agreement leader within",
    "010, 0 0 -, '', termination",
    "010, 0 0 -, 2, ''",
    "000, 1 1 1, '', leader range strong validity weak",
    "001, 1 1 1, 2, leader range strong validity",
    "011, 0.2 0.6 0.7, '', agreement leader strong weak",
    "011, 1 1 NaN, '', agreement leader range strong weak within"
  })
  void violated(String inputs, String decisions, String faulty, String expected) {
    Function<Context<Integer>, Process<Integer>> deciding =
        node -> {
          String word = decisions.split(" ", -1)[Integer.parseInt(node.id().name())];
          return new Process<>() {
            @Override
            public void start() {
              Stream.of(word.split("/", -1))
                  .filter(one -> !one.equals("-"))
                  .map(Decision::new)
                  .forEach(node::output);
            }

            @Override
            public void receive(Channel<Integer> from, Integer message) {}
          };
        };
    Map<NodeId, String> given = new HashMap<>();
    IntStream.range(0, 3).forEach(i -> given.put(NodeId.of(i), inputs.substring(i, i + 1)));
    Outcome run =
        new Sketch<>(Integer.class, deciding, termination())
            .simulator()
            .run(
                Sketch.scenario("complete:n=3")
                    .nodeInputs(given)
                    .faulty(faulty.isEmpty() ? IdSet.of() : IdSet.named(faulty))
                    .build());

    assertThat(
            PROPERTIES.keySet().stream()
                .filter(name -> PROPERTIES.get(name).violation(run).isPresent())
                .sorted()
                .collect(Collectors.joining(" ")))
        .isEqualTo(expected);
  }
}
