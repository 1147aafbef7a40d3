package io.menger.core.scenario;

import static java.util.Objects.requireNonNull;

import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Module;
import com.google.inject.spi.Message;
import io.menger.api.BadInputException;
import io.menger.api.NodeId;
import io.menger.api.Plugin;
import io.menger.api.Protocol;
import io.menger.api.Setting;
import io.menger.api.Settings;
import io.menger.api.internal.Text;
import io.menger.core.internal.stack.Stacking;
import io.menger.core.plugin.Plugins;
import io.menger.core.ports.Ports;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Turns scenarios into setups. Thread-safe.
 *
 * <p>Guice wires it and the plugins once. A plugin that needs collaborators lists a Guice {@link
 * Module} in {@code META-INF/services/com.google.inject.Module} and marks fields or methods with
 * {@link Inject}; {@link Plugins} is bound too, for a plugin that builds on another.
 */
public final class Assembler {
  private final Plugins plugins;
  private final Assumptions assumptions;

  @Inject
  Assembler(Plugins plugins, Assumptions assumptions) {
    this.plugins = plugins;
    this.assumptions = assumptions;
  }

  /**
   * Creates an assembler for these plugins.
   *
   * @throws BadInputException if a plugin's module is broken or lacks a binding
   */
  public static Assembler of(Plugins plugins) {
    List<Module> modules = new ArrayList<>();
    modules.add(
        binder -> {
          binder.bind(Plugins.class).toInstance(plugins);
          everyPlugin(plugins).forEach(binder::requestInjection);
        });
    try {
      ServiceLoader.load(Module.class, plugins.classLoader()).forEach(modules::add);
      Assembler assembler = Guice.createInjector(modules).getInstance(Assembler.class);
      everyPlugin(plugins).forEach(Assembler::checkWired);
      return assembler;
    } catch (ServiceConfigurationError e) {
      throw new BadInputException("cannot load a plugin's Guice module: " + e.getMessage(), e);
    } catch (CreationException e) {
      String first = e.getErrorMessages().stream().map(Message::getMessage).findFirst().orElse("");
      throw new BadInputException("cannot wire the plugins: " + first, e);
    }
  }

  /** Checks a plugin after injection, because its settings may come from an injected object. */
  private static void checkWired(Plugin plugin) {
    try {
      requireNonNull(plugin.settings(), "its settings are null");
    } catch (RuntimeException | LinkageError e) {
      throw new BadInputException("plugin " + plugin.getClass().getName() + " is broken: " + e, e);
    }
  }

  private static Stream<Plugin> everyPlugin(Plugins plugins) {
    return Stream.<List<? extends Plugin>>of(
            plugins.protocols(), plugins.adversaries(), plugins.schedulers(), plugins.channels())
        .flatMap(List::stream);
  }

  /** Returns the plugins that it draws on. */
  public Plugins plugins() {
    return plugins;
  }

  /**
   * Finds a scenario's plugins, places its faulty nodes and draws its changes.
   *
   * @throws BadInputException if a name, node or setting is unknown, or the parts do not fit
   * @throws WeakTopologyException if the graph is too weak, and the scenario is not forced
   */
  public Setup<?> assemble(Scenario scenario) {
    Protocol<?> protocol = protocolOf(scenario);
    Setup.Parts parts =
        new Setup.Parts(
            plugins.adversary(scenario.adversary()),
            plugins.scheduler(scenario.scheduler()),
            plugins.channel(scenario.channel()));
    Optional<String> objection = Stacking.objection(parts.adversary(), protocol);
    if (objection.isPresent()) {
      throw new BadInputException(
          "adversary %s cannot attack %s: %s"
              .formatted(scenario.adversary(), scenario.protocol(), objection.get()));
    }
    checkSettings(scenario.settings(), protocol);
    Setup.Choices choices = SeededChoices.of(scenario, protocol);
    checkSettingsOfNodes(scenario, protocol, choices);
    if (!scenario.force()) {
      assumptions.check(scenario, protocol, choices);
    }
    return new Setup<>(scenario, protocol, parts, choices);
  }

  /**
   * Returns a scenario's protocol, in the form that its changes and ports call for.
   *
   * @throws BadInputException if there is no such protocol or form
   */
  public Protocol<?> protocolOf(Scenario scenario) {
    Protocol<?> named = Stacking.resolve(plugins, scenario.protocol(), scenario.over());
    boolean changes =
        scenario.ports()
            || scenario.hasRestarts()
            || scenario.churn() > 0
            || !scenario.changes().isEmpty();
    if (changes && Timeline.isNeeded(scenario, named)) {
      throw new BadInputException(
          "a timing model or a horizon bounds the delays of a fixed network: drop --churn, --ports and --restarts");
    }
    if (scenario.ports() && Stacking.isStack(named)) {
      throw new BadInputException(
          named.name() + " needs every member's name from the start: drop --ports");
    }
    if (scenario.hasRestarts() && !(named.canRestart() && named.withLinkChanges().isPresent())) {
      throw new BadInputException(
          named.name() + " does not say that its nodes can restart: drop --restarts");
    }
    if (scenario.hasRestarts() && scenario.ports()) {
      throw new BadInputException(
          "a node that restarts is configured with its neighbours' names: drop --ports or --restarts");
    }
    if (!changes) {
      return named;
    }
    Protocol<?> changing =
        named
            .withLinkChanges()
            .orElseThrow(
                () ->
                    new BadInputException(
                        named.name() + " cannot cope with link changes: drop --churn and --ports"));
    return scenario.ports() ? Ports.under(changing) : changing;
  }

  /** Accepts the settings of unused plugins too, except protocols, because hunts vary them. */
  private void checkSettings(Settings settings, Protocol<?> protocol) {
    if (settings.asMap().isEmpty()) {
      return;
    }
    Map<String, Setting<?>> known = new TreeMap<>();
    Stream.concat(everyPlugin(plugins).filter(p -> !(p instanceof Protocol)), Stream.of(protocol))
        .flatMap(plugin -> plugin.settings().stream())
        .forEach(setting -> known.put(setting.key(), setting));
    settings
        .asMap()
        .forEach(
            (key, value) -> {
              Setting<?> setting = known.get(Settings.nameIn(key));
              if (setting == null) {
                throw Text.unknown(
                    protocol.name() + " setting", Settings.nameIn(key), known.keySet());
              }
              if (!key.equals(setting.key())
                  && protocol.settings().stream()
                      .map(Setting::key)
                      .noneMatch(setting.key()::equals)) {
                throw new BadInputException(
                    "only a protocol's setting can differ by node, and "
                        + setting.key()
                        + " is none");
              }
              setting.parse(value);
            });
  }

  private static void checkSettingsOfNodes(
      Scenario scenario, Protocol<?> protocol, Setup.Choices choices) {
    Settings all = scenario.settings();
    SeededChoices.requireNodes(scenario.topology(), all.nodes().minus(choices.joiners()));
    for (NodeId node : all.nodes()) {
      Settings own = all.at(node);
      if (protocol.needsRoster(own) != protocol.needsRoster(all)
          || protocol.connectivity(scenario.k(), own) != protocol.connectivity(scenario.k(), all)) {
        throw new BadInputException(
            "the settings of node "
                + node
                + " change what the network needs: give them to all nodes");
      }
    }
  }
}
