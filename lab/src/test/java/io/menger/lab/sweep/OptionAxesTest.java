package io.menger.lab.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.core.internal.options.RunOption;
import io.menger.core.plugin.Plugins;
import io.menger.core.scenario.Scenario;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OptionAxesTest {
  /** Values other than the defaults. Any other option takes 3. */
  private static final Map<RunOption, String> WORDS =
      Map.of(
          RunOption.PROTOCOL, "broadcast",
          RunOption.OVER, "broadcast",
          RunOption.ADVERSARY, "silent",
          RunOption.PLACEMENT, "cut",
          RunOption.SCHEDULER, "rush",
          RunOption.CHANNEL, "lossy",
          RunOption.INPUTS, "0,1,1,0",
          RunOption.SETTINGS, "patience=3",
          RunOption.PORTS, "true",
          RunOption.FORCE, "true");

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "SEED")
  void anOptionGoesFromThePlanToTheScenarioAndToItsColumn(RunOption axis) throws IOException {
    String word = WORDS.getOrDefault(axis, "3");
    String value = axis == RunOption.SETTINGS ? "{patience: 3}" : word;
    Path file =
        Files.writeString(
            folder.resolve("plan.yaml"),
            "topologies: complete:n=4\n" + axis.keys.plan() + ": " + value);
    SweepPlan plan = new SweepPlan(file, Plugins.load(), note -> {});
    Scenario scenario = plan.scenario(plan.tasks().get(0));

    assertThat(axis.isDefaultIn(scenario)).isFalse();
    assertThat(axis.words(scenario)).containsExactly(word);
    assertThat(plan.format().version()).isEqualTo(axis.keys.format());
    List<String> cells = plan.format().axes(plan.combinations().get(0).cells());
    assertThat(cells.get(Combination.COLUMNS.indexOf(Combination.column(axis)))).isEqualTo(word);
  }

  /** Stored results are recognised by their columns, and their fingerprint covers the fallbacks. */
  @Test
  void releasedFormatsKeepTheirColumnsAndFallbacks() {
    ResultFormat third = new ResultFormat(3);
    assertThat(String.join(",", third.axes(Combination.COLUMNS)))
        .isEqualTo(
            "group,topology,protocol,k,adversary,faulty,placement,scheduler,channel,sources,payload,"
                + "payload_count,churn,ports,settings,max_steps,force,restarts,over,inputs,gst,horizon");
    assertThat(new ResultFormat(2).axes(Combination.COLUMNS)).endsWith("force", "restarts");
    assertThat(new ResultFormat(1).axes(Combination.COLUMNS)).endsWith("force");
    assertThat(String.join(",", third.axes(new Combination("g", "t", Map.of(), List.of()).cells())))
        .isEqualTo("g,t,explorer,1,none,,,random,fifo,,hello,1,0,false,,,false,,,,,");
  }
}
