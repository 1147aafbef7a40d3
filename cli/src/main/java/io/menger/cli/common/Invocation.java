package io.menger.cli.common;

import io.menger.api.BadInputException;
import io.menger.core.plugin.Plugins;
import io.menger.core.scenario.Scenario;
import io.menger.core.scenario.Setup;
import io.menger.core.scenario.WeakTopologyException;
import io.menger.core.simulation.Simulator;
import io.menger.formats.Network;
import io.menger.lab.options.Rerun;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** One use of {@code menger}, as its subcommands see it: the streams and the plugins. */
public abstract class Invocation {
  private final Terminal terminal;

  private @Nullable Simulator simulator;

  @CommandLine.Option(
      names = "--plugins",
      paramLabel = "JAR_OR_DIR",
      description = "Load plugins from a jar, a folder of jars or a folder of classes. Repeatable.")
  private List<Path> pluginPaths = new ArrayList<>();

  protected Invocation(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Returns the streams that subcommands use. */
  public Terminal terminal() {
    return terminal;
  }

  /** Returns the paths given with {@code --plugins}. */
  public List<Path> pluginPaths() {
    return List.copyOf(pluginPaths);
  }

  /** Returns the built-in plugins and those of {@code --plugins}, with their members injected. */
  public Plugins plugins() {
    return simulator().assembler().plugins();
  }

  /** Returns the class loader that sees them, without loading any if there are no paths. */
  public ClassLoader pluginLoader() {
    return pluginPaths.isEmpty() ? Invocation.class.getClassLoader() : plugins().classLoader();
  }

  /** Returns a simulator with those plugins. */
  public Simulator simulator() {
    if (simulator == null) {
      simulator = Simulator.create(Plugins.loadWith(pluginPaths));
    }
    return simulator;
  }

  /** Returns what writes command lines with those plugins. */
  public Rerun rerun() {
    return new Rerun(pluginPaths);
  }

  /** Returns a setup. If the graph is too weak, the error also gives the labels of its cut. */
  public Setup<?> assemble(Scenario scenario, Network network) {
    try {
      return simulator().assembler().assemble(scenario);
    } catch (WeakTopologyException e) {
      String labels =
          e.cut().stream()
              .flatMap(
                  node ->
                      network
                          .label(node)
                          .filter(label -> !label.equals(node.name()))
                          .map(label -> node + " is " + label)
                          .stream())
              .collect(Collectors.joining(", "));
      throw labels.isEmpty()
          ? e
          : new BadInputException(e.getMessage() + " (Node " + labels + ".)", e);
    }
  }
}
