package io.menger.protocols.explorer;

import io.menger.api.Context;
import io.menger.api.Process;
import io.menger.api.Protocol;
import io.menger.api.Setting;
import io.menger.api.attack.Claims;
import io.menger.api.output.Blame;
import io.menger.api.property.DiscoveryProperties;
import io.menger.api.property.Property;
import io.menger.protocols.blame.BlamingProcess;
import io.menger.protocols.relay.Caps;
import io.menger.protocols.relay.RelayProtocol;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.MessageClaims;
import java.util.List;
import java.util.Optional;

/** The plugin for {@link Explorer}. */
public final class ExplorerProtocol extends RelayProtocol {
  /** Explorer's settings, for the protocols that contain it. */
  public static final List<Setting<?>> SETTINGS =
      join(Caps.SETTINGS, List.of(Caps.ROSTER, Blame.SETTING));

  private final boolean versioned;

  /** Creates the form for a graph that never changes. */
  public ExplorerProtocol() {
    this(false);
  }

  private ExplorerProtocol(boolean versioned) {
    super(
        "explorer",
        Goal.DISCOVERY,
        "Every correct node learns the topology despite k liars.",
        SETTINGS);
    this.versioned = versioned;
  }

  @Override
  public Process<Message> newProcess(Context<Message> context) {
    Caps caps = Caps.of(context.settings());
    return BlamingProcess.around(
        context,
        versioned,
        witness -> Explorer.create(context, caps, versioned, witness, /* newSources= */ null));
  }

  @Override
  public List<Property> properties() {
    return versioned ? DiscoveryProperties.strongAfterChanges() : DiscoveryProperties.strong();
  }

  @Override
  public Optional<Claims<Message>> claims() {
    return Optional.of(
        new MessageClaims(
            List.of(MessageClaims.Form.COPY),
            source -> List.of(new Message.Resend(source), new Message.ResendAll())));
  }

  @Override
  public Optional<Protocol<?>> withLinkChanges() {
    return Optional.of(new ExplorerProtocol(true));
  }

  /**
   * Explorer stores nothing: versions follow from the count of starts, and neighbours resend the
   * rest.
   */
  @Override
  public boolean canRestart() {
    return true;
  }
}
