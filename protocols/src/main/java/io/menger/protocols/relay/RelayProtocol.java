package io.menger.protocols.relay;

import io.menger.api.Setting;
import io.menger.api.Settings;
import io.menger.api.Variation;
import io.menger.protocols.wire.BuiltInProtocol;
import io.menger.protocols.wire.MessageCodec;
import java.util.List;

/** What the protocols that are built on a {@link Relay} have in common. */
public abstract class RelayProtocol extends BuiltInProtocol {
  /** Creates a protocol with this name, goal, one-line description and settings. */
  protected RelayProtocol(String name, Goal goal, String description, List<Setting<?>> settings) {
    super(name, goal, description, settings.toArray(Setting<?>[]::new));
  }

  @Override
  public final boolean needsRoster(Settings settings) {
    return settings.get(Caps.ROSTER);
  }

  @Override
  public List<Variation> variations() {
    return Caps.VARIATIONS;
  }

  @Override
  public final int revision() {
    return MessageCodec.REVISION;
  }
}
