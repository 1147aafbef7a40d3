package io.menger.lab.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.menger.api.NodeId;
import io.menger.core.generator.Generators;
import io.menger.core.internal.options.NodeNames;
import io.menger.core.internal.options.RunOption;
import io.menger.core.scenario.Change;
import io.menger.core.scenario.Scenario;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ControlJsonTest {
  private static final Map<Class<?>, String> WORDS =
      Map.of(String.class, "cut", Boolean.class, "true", Map.class, "a=b");

  @ParameterizedTest
  @EnumSource
  void aChildJvmGetsEveryOptionThatRealNodesHave(RunOption option) throws IOException {
    Scenario plain =
        Scenario.on(Generators.topology("complete:n=4"))
            .changes(List.of(new Change.Leave(5, NodeId.of(2))))
            .build();
    Scenario.Builder changed = plain.toBuilder();
    option.set(
        changed,
        List.of(WORDS.getOrDefault(option.type.flagType(), "3")),
        new NodeNames(plain.topology(), node -> Optional.empty()));
    Scenario sent = changed.build();
    ObjectMapper json = ControlJson.mapper(getClass().getClassLoader());

    assertThat(sent).isNotEqualTo(plain);
    assertThat(json.readValue(json.writeValueAsString(sent), Scenario.class))
        .isEqualTo(option.traits.contains(RunOption.Trait.SIMULATOR_ONLY) ? plain : sent);
  }
}
