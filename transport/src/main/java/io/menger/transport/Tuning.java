package io.menger.transport;

import io.menger.api.Protocol;
import io.menger.api.Setting;
import io.menger.api.Settings;
import io.menger.core.internal.Text;
import io.menger.core.plugin.Plugins;
import java.util.List;
import java.util.Map;

/** The broadcast protocol, found as any plugin is, and the settings that a node runs it with. */
record Tuning(Protocol<?> protocol, Settings settings) {
  static final String PROTOCOL = "broadcast";

  private static final Map<String, String> DEFAULTS = Map.of("discover", "true");

  static Tuning defaults() {
    Protocol<?> protocol = Plugins.load(Node.class.getClassLoader()).protocol(PROTOCOL);
    return new Tuning(protocol.withLinkChanges().orElseThrow(), Settings.of(DEFAULTS));
  }

  Tuning with(String key, String value) {
    setting(key).parse(value);
    return new Tuning(protocol, settings.with(key, value));
  }

  private Setting<?> setting(String key) {
    List<Setting<?>> known = protocol.settings();
    return known.stream()
        .filter(setting -> setting.key().equals(key))
        .findFirst()
        .orElseThrow(() -> Text.unknown("setting", key, known.stream().map(Setting::key).toList()));
  }

  int window() {
    return (Integer) settings.get(setting("window"));
  }

  long logBytes() {
    return (long) (Integer) settings.get(setting("log-mib")) << 20;
  }
}
