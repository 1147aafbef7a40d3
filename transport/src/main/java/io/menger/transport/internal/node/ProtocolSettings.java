package io.menger.transport.internal.node;

import io.menger.api.BadInputException;
import io.menger.api.Protocol;
import io.menger.api.Setting;
import io.menger.api.Settings;
import io.menger.api.Timing;
import io.menger.api.internal.Text;
import io.menger.api.output.Blame;
import io.menger.core.internal.stack.Stacking;
import io.menger.core.plugin.Plugins;
import io.menger.support.BroadcastSettings;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A broadcast protocol, and the settings that a node runs it with.
 *
 * @param protocol its form for links that change, if it has one
 * @param given the settings that the user gave
 */
public record ProtocolSettings(Protocol<?> protocol, boolean linkChanges, Settings given) {
  public static final String DEFAULT_PROTOCOL = "broadcast";

  private static final Setting<Integer> TICK_MS =
      Setting.integer("tick-ms", 100, 1, 3_600_000, "how long a tick of a protocol's timers is");

  public static ProtocolSettings of(Protocol<?> protocol, Settings given) {
    if (protocol.goal() != Protocol.Goal.BROADCAST) {
      throw new BadInputException(
          "a node runs a broadcast protocol, and " + protocol.name() + " is none");
    }
    if (protocol.timing().model() == Timing.Model.SYNCHRONOUS) {
      throw new BadInputException(
          protocol.name()
              + " is synchronous, and real nodes share no rounds: use 'menger cluster'");
    }
    if (protocol.base().isPresent()) {
      return of(
          Stacking.resolve(Plugins.load(protocol.getClass().getClassLoader()), protocol), given);
    }
    Optional<Protocol<?>> changing = protocol.withLinkChanges();
    ProtocolSettings protocolSettings =
        new ProtocolSettings(changing.orElse(protocol), changing.isPresent(), Settings.none());
    for (Map.Entry<String, String> setting : given.asMap().entrySet()) {
      protocolSettings = protocolSettings.with(setting.getKey(), setting.getValue());
    }
    return protocolSettings;
  }

  public ProtocolSettings with(String key, String value) {
    setting(key)
        .orElseThrow(() -> Text.unknown("setting", key, known().map(Setting::key).toList()))
        .parse(value);
    return new ProtocolSettings(protocol, linkChanges, given.with(key, value));
  }

  private Optional<Setting<?>> setting(String key) {
    return known().filter(setting -> setting.key().equals(key)).findFirst();
  }

  private Stream<Setting<?>> known() {
    return Stream.concat(
        protocol.settings().stream(),
        protocol.timing().hasTimers() ? Stream.of(TICK_MS) : Stream.empty());
  }

  int tickMillis() {
    return number(TICK_MS);
  }

  /** A node discovers its topology and names liars, unless it is told not to. */
  public Settings settings() {
    Setting<Boolean> discover = BroadcastSettings.DISCOVER;
    Settings discovering = onUnlessGiven(given, discover, setting(discover.key()).isPresent());
    return onUnlessGiven(discovering, Blame.SETTING, protocol.settings().contains(Blame.SETTING));
  }

  private static Settings onUnlessGiven(Settings settings, Setting<Boolean> flag, boolean known) {
    return known && !settings.asMap().containsKey(flag.key())
        ? settings.with(flag.key(), "true")
        : settings;
  }

  /**
   * Reads the protocol's own setting with this one's key, which may have another default or type.
   */
  private int number(Setting<Integer> shared) {
    return setting(shared.key()).<Object>map(given::get).orElse(null) instanceof Integer value
        ? value
        : shared.defaultValue();
  }

  int window() {
    return number(BroadcastSettings.WINDOW);
  }

  long logBytes() {
    return (long) number(BroadcastSettings.LOG_MIB) << 20;
  }
}
