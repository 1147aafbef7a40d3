package io.menger.cli.options;

import io.menger.core.internal.options.RunOption;
import io.menger.core.scenario.Scenario;
import io.menger.formats.Network;
import io.menger.lab.options.RunOptions;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** A flag for each {@link RunOption}: a picocli mixin. */
public final class ScenarioOptions {
  private final Map<RunOption, OptionSpec> flags = new EnumMap<>(RunOption.class);

  /** Picocli calls this before it copies the mixin's options into the command. */
  @Spec
  void addFlags(CommandSpec mixin) {
    for (RunOption option : RunOption.values()) {
      OptionSpec flag =
          OptionSpec.builder(option.flag.name())
              .paramLabel(option.flag.label())
              .description(option.flag.help())
              .type(option.type.flagType())
              .build();
      flags.put(option, flag);
      mixin.addOption(flag);
    }
  }

  /** Returns whether the user gave any of these options. */
  public boolean hasAny(RunOption... options) {
    return Stream.of(options).anyMatch(option -> !values(option).isEmpty());
  }

  /** Returns the scenario on this network, with defaults for what the user left unset. */
  public Scenario toScenario(Network network) {
    RunOptions options = new RunOptions();
    for (RunOption option : RunOption.OLDEST_FIRST) {
      values(option).forEach(value -> options.add(option.flag.name(), value));
    }
    return options.toScenario(network);
  }

  /** Returns a value for each use of a flag. A map's entries print as KEY=VALUE. */
  private Collection<?> values(RunOption option) {
    Object value = Objects.requireNonNull(flags.get(option)).getValue();
    if (value instanceof Map<?, ?> map) {
      return map.entrySet();
    }
    return value instanceof List<?> list ? list : Stream.ofNullable(value).toList();
  }
}
