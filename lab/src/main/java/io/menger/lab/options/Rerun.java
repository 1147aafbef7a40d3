package io.menger.lab.options;

import io.menger.core.internal.options.OptionType;
import io.menger.core.internal.options.RunOption;
import io.menger.core.scenario.Scenario;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes the command lines that repeat runs, quoted for a POSIX shell. Immutable. */
public final class Rerun {
  private static final Pattern PLAIN = Pattern.compile("[\\w@%+=:,./-]+");

  private final List<Path> plugins;

  /** Creates it for a user who gives these paths to {@code --plugins}. */
  public Rerun(List<Path> plugins) {
    this.plugins = List.copyOf(plugins);
  }

  /**
   * Returns the command for a scenario, with defaults left out.
   *
   * @param topology the words that name the topology
   */
  public String command(String subcommand, List<String> topology, Scenario scenario) {
    List<String> words = new ArrayList<>(List.of(subcommand));
    words.addAll(topology);
    words.addAll(options(scenario));
    return command(words);
  }

  /** Returns the command with these arguments and the user's plugins. */
  public String command(List<String> arguments) {
    List<String> words = new ArrayList<>(List.of("menger"));
    plugins.forEach(path -> words.addAll(List.of("--plugins", path.toString())));
    words.addAll(arguments);
    return words.stream().map(Rerun::quoted).collect(Collectors.joining(" "));
  }

  private static List<String> options(Scenario scenario) {
    Set<RunOption> shown = new LinkedHashSet<>(List.of(RunOption.PROTOCOL, RunOption.K));
    for (RunOption option : RunOption.values()) {
      if (option == RunOption.SEED || !option.isDefaultIn(scenario)) {
        shown.add(option);
      }
    }
    if (scenario.faulty().isPresent()) {
      shown.remove(RunOption.PLACEMENT);
    }
    List<String> words = new ArrayList<>();
    for (RunOption option : shown) {
      option.words(scenario).forEach(value -> words.addAll(withFlag(option, value)));
    }
    return words;
  }

  private static List<String> withFlag(RunOption option, String value) {
    String flag = option.flag.name();
    if (option.type.equals(OptionType.BOOLEAN)) {
      return List.of(flag);
    }
    return value.startsWith("-") ? List.of(flag + "=" + value) : List.of(flag, value);
  }

  private static String quoted(String word) {
    return PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
