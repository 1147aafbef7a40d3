package io.menger.protocols.dolev;

import io.menger.api.Context;
import io.menger.api.Process;
import io.menger.api.Protocol;
import io.menger.api.Settings;
import io.menger.api.attack.Claims;
import io.menger.api.property.BroadcastProperties;
import io.menger.api.property.Property;
import io.menger.protocols.relay.Caps;
import io.menger.protocols.wire.BuiltInProtocol;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.MessageClaims;
import java.util.List;
import java.util.Optional;

/** The plugin for {@link Dolev}. */
public final class DolevProtocol extends BuiltInProtocol {
  /** Creates the plugin. */
  public DolevProtocol() {
    super(
        "dolev",
        Goal.BROADCAST,
        "Dolev's broadcast as Bonomi, Farina and Tixeuil tuned it, for comparison.",
        Caps.ROSTER);
  }

  @Override
  public boolean needsRoster(Settings settings) {
    return settings.get(Caps.ROSTER);
  }

  @Override
  public Process<Message> newProcess(Context<Message> context) {
    return new Dolev(context);
  }

  @Override
  public List<Property> properties() {
    return BroadcastProperties.reliable();
  }

  @Override
  public Optional<Claims<Message>> claims() {
    return Optional.of(MessageClaims.of(MessageClaims.Form.COPY));
  }

  @Override
  public Optional<Protocol<?>> withLinkChanges() {
    return Optional.of(this);
  }
}
