package io.menger.core.plugin;

import static java.util.Objects.requireNonNull;

import io.menger.api.BadInputException;
import io.menger.api.Plugin;
import io.menger.api.Protocol;
import io.menger.api.attack.Adversary;
import io.menger.api.internal.Text;
import io.menger.api.network.ChannelKind;
import io.menger.api.network.Scheduler;
import io.menger.core.internal.builtin.NoAdversary;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The plugins that can be chosen by name. Built-in ones load exactly as anyone's do. Immutable. */
public final class Plugins {
  private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9-]*");
  private static final List<Kind> KINDS =
      List.of(
          new Kind(Protocol.class, "protocol"),
          new Kind(Adversary.class, "adversary"),
          new Kind(Scheduler.class, "scheduler"),
          new Kind(ChannelKind.class, "channel"));

  private final ClassLoader loader;
  private final List<Plugin> all;

  private record Kind(Class<? extends Plugin> type, String word) {}

  private Plugins(ClassLoader loader, List<Plugin> plugins) {
    plugins.forEach(Plugins::checkName);
    this.loader = loader;
    this.all = plugins.stream().sorted(Comparator.comparing(Plugin::name)).toList();
    KINDS.forEach(this::checkUnique);
  }

  /** Loads the plugins on the class path. */
  public static Plugins load() {
    return load(contextLoader());
  }

  /**
   * Loads the plugins that this class loader sees.
   *
   * @throws BadInputException if a provider is broken or two of a kind share a name
   */
  public static Plugins load(ClassLoader loader) {
    // Not a service, since a shaded jar would keep only one of the two files that list adversaries.
    List<Plugin> found = new ArrayList<>(List.of(new NoAdversary()));
    for (Kind kind : KINDS) {
      try {
        ServiceLoader.load(kind.type(), loader).forEach(found::add);
      } catch (ServiceConfigurationError | LinkageError e) {
        String cause = e.getCause() == null ? "" : " (" + e.getCause() + ")";
        throw new BadInputException(
            "cannot load a "
                + kind.word()
                + " plugin: "
                + e.getMessage()
                + cause
                + ". Mend its jar or leave it out.",
            e);
      }
    }
    return new Plugins(loader, found);
  }

  /**
   * Loads the plugins on the class path, and those in these jars, folders of jars or folders of
   * classes.
   *
   * @throws BadInputException if a path holds no plugin, a provider is broken or two of a kind
   *     share a name
   */
  public static Plugins loadWith(List<Path> paths) {
    return load(PluginPath.loader(paths, contextLoader()));
  }

  private static ClassLoader contextLoader() {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    return context != null ? context : Plugins.class.getClassLoader();
  }

  private static void checkName(Plugin plugin) {
    String name;
    try {
      name = plugin.name();
      requireNonNull(plugin.description(), "its description is null");

    } catch (RuntimeException | LinkageError e) {
      throw new BadInputException("plugin " + plugin.getClass().getName() + " is broken: " + e, e);
    }
    if (name == null || !NAME.matcher(name).matches()) {
      throw new BadInputException(
          "plugin %s is named '%s', but a name has only lower-case letters, digits and hyphens"
              .formatted(plugin.getClass().getName(), name));
    }
  }

  private void checkUnique(Kind kind) {
    Map<String, Plugin> byName = new HashMap<>();
    for (Plugin plugin : ofType(kind.type())) {
      Plugin rival = byName.put(plugin.name(), plugin);
      if (rival != null) {
        throw new BadInputException(
            "two %s plugins are named '%s': %s and %s. Rename one or leave it out."
                .formatted(
                    kind.word(),
                    plugin.name(),
                    rival.getClass().getName(),
                    plugin.getClass().getName()));
      }
    }
  }

  /** Returns these plugins and some more, such as a test's own. */
  public Plugins with(Plugin... more) {
    return new Plugins(loader, Stream.concat(all.stream(), Stream.of(more)).toList());
  }

  /** Returns the class loader that they came from. */
  public ClassLoader classLoader() {
    return loader;
  }

  /** Returns the protocols, by name. */
  public List<Protocol<?>> protocols() {
    List<Protocol<?>> protocols = new ArrayList<>();
    for (Plugin plugin : all) {
      if (plugin instanceof Protocol<?> protocol) {
        protocols.add(protocol);
      }
    }
    return List.copyOf(protocols);
  }

  /** Returns the adversaries, by name. */
  public List<Adversary> adversaries() {
    return ofType(Adversary.class);
  }

  /** Returns the schedulers, by name. */
  public List<Scheduler> schedulers() {
    return ofType(Scheduler.class);
  }

  /** Returns the channel kinds, by name. */
  public List<ChannelKind> channels() {
    return ofType(ChannelKind.class);
  }

  /** Returns the protocol of this name, or throws a {@link BadInputException} that suggests one. */
  public Protocol<?> protocol(String name) {
    return named(protocols(), "protocol", name);
  }

  /**
   * Returns the adversary of this name, or throws a {@link BadInputException} that suggests one.
   */
  public Adversary adversary(String name) {
    return named(adversaries(), "adversary", name);
  }

  /**
   * Returns the scheduler of this name, or throws a {@link BadInputException} that suggests one.
   */
  public Scheduler scheduler(String name) {
    return named(schedulers(), "scheduler", name);
  }

  /**
   * Returns the channel kind of this name, or throws a {@link BadInputException} that suggests one.
   */
  public ChannelKind channel(String name) {
    return named(channels(), "channel", name);
  }

  private <T extends Plugin> List<T> ofType(Class<T> type) {
    return all.stream().filter(type::isInstance).map(type::cast).toList();
  }

  private static <T extends Plugin> T named(List<T> plugins, String kind, String name) {
    return plugins.stream()
        .filter(plugin -> plugin.name().equals(name))
        .findFirst()
        .orElseThrow(() -> Text.unknown(kind, name, plugins.stream().map(Plugin::name).toList()));
  }
}
