package io.menger.cli.list;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.menger.api.Plugin;
import io.menger.api.Setting;
import io.menger.cli.common.ExitCode;
import io.menger.cli.common.Invocation;
import io.menger.cli.common.Json;
import io.menger.cli.common.Terminal;
import io.menger.core.generator.Generators;
import io.menger.core.plugin.Plugins;
import io.menger.formats.TopologyReader;
import io.menger.formats.spi.TopologyFormat;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code menger list}. */
@Command(
    name = "list",
    description = "List the protocols, adversaries, schedulers, channels, generators and formats.",
    footer = {"", "Example:", "  menger list --json"})
public final class ListCommand implements Callable<Integer> {
  @ParentCommand private Invocation invocation;

  @Option(names = "--json", description = "Print JSON, with every setting and its default.")
  private boolean json;

  @Override
  public Integer call() {
    Plugins plugins = invocation.plugins();
    Map<String, List<? extends Plugin>> kinds = new LinkedHashMap<>();
    kinds.put("protocols", plugins.protocols());
    kinds.put("adversaries", plugins.adversaries());
    kinds.put("schedulers", plugins.schedulers());
    kinds.put("channels", plugins.channels());
    List<TopologyFormat> formats = new TopologyReader(plugins.classLoader()).formats();
    if (json) {
      Json.print(invocation.terminal(), toJson(kinds, formats));
    } else {
      print(invocation.terminal(), kinds, formats);
    }
    return ExitCode.HOLDS;
  }

  private static void print(
      Terminal terminal, Map<String, List<? extends Plugin>> kinds, List<TopologyFormat> formats) {
    Map<Setting<?>, List<String>> users = new LinkedHashMap<>();
    kinds.forEach(
        (kind, plugins) -> {
          terminal.print(kind);
          for (Plugin plugin : plugins) {
            terminal.print("  %-15s %s".formatted(plugin.name(), plugin.description()));
            for (Setting<?> setting : plugin.settings()) {
              users.computeIfAbsent(setting, any -> new ArrayList<>()).add(plugin.name());
            }
          }
          terminal.print("");
        });
    terminal.print("generators");
    Generators.list()
        .forEach(
            info -> terminal.print("  %-30s %s".formatted(info.example(), info.description())));
    terminal.print("");
    terminal.print("formats");
    formats.forEach(
        format -> terminal.print("  %-15s %s".formatted(format.name(), format.description())));
    terminal.print("");
    terminal.print("settings (--set key=value), with their defaults");
    users.forEach(
        (setting, names) ->
            terminal.print(
                "  %-20s %s (%s)"
                    .formatted(
                        setting.key() + "=" + setting.defaultValue(),
                        setting.description(),
                        String.join(", ", names))));
  }

  private static ObjectNode toJson(
      Map<String, List<? extends Plugin>> kinds, List<TopologyFormat> formats) {
    ObjectNode result = Json.result();
    kinds.forEach(
        (kind, plugins) -> {
          ArrayNode array = result.putArray(kind);
          plugins.forEach(plugin -> describe(plugin, array));
        });
    ArrayNode generators = result.putArray("generators");
    for (Generators.Info info : Generators.list()) {
      addEntry(generators, info.name(), info.description()).put("example", info.example());
    }
    ArrayNode array = result.putArray("formats");
    formats.forEach(format -> addEntry(array, format.name(), format.description()));
    return result;
  }

  private static ObjectNode addEntry(ArrayNode list, String name, String description) {
    return list.addObject().put("name", name).put("description", description);
  }

  private static void describe(Plugin plugin, ArrayNode list) {
    ArrayNode settings = addEntry(list, plugin.name(), plugin.description()).putArray("settings");
    for (Setting<?> setting : plugin.settings()) {
      settings
          .addObject()
          .put("key", setting.key())
          .put("default", String.valueOf(setting.defaultValue()))
          .put("description", setting.description());
    }
  }
}
