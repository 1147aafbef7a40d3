package io.menger.cli.options;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.core.internal.options.RunOption;
import io.menger.core.scenario.Scenario;
import io.menger.formats.Network;
import io.menger.formats.TopologyReader;
import io.menger.lab.options.Rerun;
import io.menger.lab.options.RunOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import picocli.CommandLine;

class ScenarioOptionsTest {
  private static final Network NETWORK = new TopologyReader().load("complete:n=4", Path.of(""));
  private static final Map<Class<?>, String> WORDS =
      Map.of(String.class, "cut", Boolean.class, "true", Map.class, "a=b");

  @ParameterizedTest
  @EnumSource
  void anOptionComesBackFromTheCommandThatRepeatsItsRun(RunOption option) {
    String word = WORDS.getOrDefault(option.type.flagType(), "3");
    Scenario scenario = new RunOptions().add(option.flag.name(), word).toScenario(NETWORK);
    String command = new Rerun(List.of()).command("run", List.of(), scenario);

    ScenarioOptions parsed =
        CommandLine.populateCommand(
            new ScenarioOptions(), command.replace("menger run ", "").split(" ", -1));

    assertThat(option.isDefaultIn(scenario)).isFalse();
    assertThat(parsed.hasAny(option)).isTrue();
    assertThat(parsed.toScenario(NETWORK)).isEqualTo(scenario);
  }
}
