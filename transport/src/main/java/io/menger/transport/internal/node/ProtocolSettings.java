package io.menger.transport.internal.node;

import io.menger.api.BadInputException;
import io.menger.api.Protocol;
import io.menger.api.Setting;
import io.menger.api.Settings;
import io.menger.support.Text;
import java.util.Map;
import java.util.Optional;

/**
 * A broadcast protocol, and the settings that a node runs it with.
 *
 * @param protocol its form for links that change, if it has one
 * @param given the settings that the user gave
 */
public record ProtocolSettings(Protocol<?> protocol, boolean linkChanges, Settings given) {
  public static final String DEFAULT_PROTOCOL = "broadcast";

  private static final int WINDOW = 256;
  private static final int LOG_MIB = 1024;

  public static ProtocolSettings of(Protocol<?> protocol, Settings given) {
    if (protocol.goal() != Protocol.Goal.BROADCAST) {
      throw new BadInputException(
          "a node runs a broadcast protocol, and " + protocol.name() + " is none");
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
        .orElseThrow(
            () ->
                Text.unknown(
                    "setting", key, protocol.settings().stream().map(Setting::key).toList()))
        .parse(value);
    return new ProtocolSettings(protocol, linkChanges, given.with(key, value));
  }

  private Optional<Setting<?>> setting(String key) {
    return protocol.settings().stream().filter(setting -> setting.key().equals(key)).findFirst();
  }

  /** A node discovers its topology unless it is told not to. */
  public Settings settings() {
    boolean discovers = setting("discover").isPresent() && !given.asMap().containsKey("discover");
    return discovers ? given.with("discover", "true") : given;
  }

  private int number(String key, int otherwise) {
    return setting(key).<Object>map(given::get).orElse(otherwise) instanceof Integer value
        ? value
        : otherwise;
  }

  int window() {
    return number("window", WINDOW);
  }

  long logBytes() {
    return (long) number("log-mib", LOG_MIB) << 20;
  }
}
