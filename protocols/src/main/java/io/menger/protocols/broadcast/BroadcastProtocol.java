package io.menger.protocols.broadcast;

import io.menger.api.Context;
import io.menger.api.Process;
import io.menger.api.Protocol;
import io.menger.api.Setting;
import io.menger.api.Settings;
import io.menger.api.attack.Claims;
import io.menger.api.property.BroadcastProperties;
import io.menger.api.property.Property;
import io.menger.protocols.explorer.ExplorerProtocol;
import io.menger.protocols.relay.Caps;
import io.menger.protocols.wire.BuiltInProtocol;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.MessageClaims;
import java.util.List;
import java.util.Optional;

/** The plugin for {@link Broadcaster}. */
public final class BroadcastProtocol extends BuiltInProtocol {
  static final Setting<Boolean> DISCOVER =
      Setting.flag(
          "discover", false, "run Explorer beside it from the start, and publish the topology");

  private final boolean versioned;

  /** Creates the form for a graph that never changes. */
  public BroadcastProtocol() {
    this(false);
  }

  /** Creates the form for a graph that changes, or for one that does not. */
  public BroadcastProtocol(boolean versioned) {
    super(
        "broadcast",
        Goal.BROADCAST,
        "Explorer's relay for any payload: once and in order per source.");
    this.versioned = versioned;
  }

  @Override
  public List<Setting<?>> settings() {
    return join(join(Limits.SETTINGS, List.of(DISCOVER)), ExplorerProtocol.SETTINGS);
  }

  @Override
  public boolean needsRoster(Settings settings) {
    return settings.get(Caps.ROSTER);
  }

  @Override
  public Process<Message> newProcess(Context<Message> context) {
    return new Broadcaster(context, versioned);
  }

  @Override
  public List<Property> properties() {
    return BroadcastProperties.reliable();
  }

  @Override
  public Optional<Claims<Message>> claims() {
    return Optional.of(
        new MessageClaims(
            List.of(MessageClaims.Form.COPY),
            source ->
                List.of(
                    new Message.Missing(source, Long.MAX_VALUE),
                    new Message.Ack(source, Long.MAX_VALUE),
                    new Message.Repeat(source, 0),
                    new Message.Repeat(source, 1),
                    new Message.Synced(0),
                    new Message.Resend(source))));
  }

  @Override
  public Optional<Protocol<?>> withLinkChanges() {
    return Optional.of(new BroadcastProtocol(true));
  }
}
