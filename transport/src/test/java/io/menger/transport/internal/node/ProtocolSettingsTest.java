package io.menger.transport.internal.node;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.Protocol;
import io.menger.api.Setting;
import io.menger.api.Settings;
import io.menger.core.plugin.Plugins;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ProtocolSettingsTest {
  private static final Plugins PLUGINS = Plugins.load();

  /** Returns what a node reads from a broadcast that declares only these settings. */
  private static ProtocolSettings declaring(Setting<?>... own) {
    Protocol<?> broadcast = PLUGINS.protocol("broadcast");
    Protocol<?> plugin =
        (Protocol<?>)
            Proxy.newProxyInstance(
                Protocol.class.getClassLoader(),
                new Class<?>[] {Protocol.class},
                (self, method, arguments) ->
                    switch (method.getName()) {
                      case "settings" -> List.of(own);
                      case "withLinkChanges" -> Optional.empty();
                      default -> method.invoke(broadcast, arguments);
                    });
    return ProtocolSettings.of(plugin, Settings.none());
  }

  @Test
  void eachBuiltInBroadcastHasItsOwnDefaultWindow() {
    assertThat(ProtocolSettings.of(PLUGINS.protocol("broadcast"), Settings.none()).window())
        .isEqualTo(256);
    assertThat(ProtocolSettings.of(PLUGINS.protocol("bulk"), Settings.none()).window())
        .isEqualTo(16_384);
  }

  @Test
  void aPluginsOwnSettingWithTheSameKeyDecidesTheDefaultAndTheRange() {
    ProtocolSettings plugin =
        declaring(
            Setting.integer("window", 7, 1, 1_000_000, "its own"),
            Setting.integer("log-mib", 3, 1, 9, "its own"),
            Setting.flag("discover", false, "its own"));

    assertThat(plugin.window()).isEqualTo(7);
    assertThat(plugin.with("window", "1000000").window()).isEqualTo(1_000_000);
    assertThat(plugin.logBytes()).isEqualTo(3 << 20);
    assertThat(plugin.settings().asMap()).isEqualTo(Map.of("discover", "true"));
    assertThat(plugin.with("discover", "false").settings().asMap())
        .containsEntry("discover", "false");
  }

  @Test
  void aSettingThatIsAbsentOrNoNumberLeavesTheSharedDefault() {
    ProtocolSettings plugin = declaring(Setting.choice("window", List.of("wide"), "its own"));

    assertThat(plugin.window()).isEqualTo(256);
    assertThat(plugin.logBytes()).isEqualTo(1L << 30);
    assertThat(plugin.settings().asMap()).isEmpty();
  }
}
