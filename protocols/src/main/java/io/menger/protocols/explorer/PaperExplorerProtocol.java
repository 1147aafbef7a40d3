package io.menger.protocols.explorer;

import io.menger.api.Context;
import io.menger.api.Process;
import io.menger.api.attack.Claims;
import io.menger.api.property.DiscoveryProperties;
import io.menger.api.property.Property;
import io.menger.protocols.wire.BuiltInProtocol;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.MessageClaims;
import java.util.List;
import java.util.Optional;

/** The plugin for {@link PaperExplorer}. */
public final class PaperExplorerProtocol extends BuiltInProtocol {
  /** Creates the plugin. */
  public PaperExplorerProtocol() {
    super(
        "explorer-paper",
        Goal.DISCOVERY,
        "Explorer as printed, for study: safe, but it can stall.");
  }

  @Override
  public Process<Message> newProcess(Context<Message> context) {
    return new PaperExplorer(context);
  }

  @Override
  public List<Property> properties() {
    return DiscoveryProperties.strong();
  }

  @Override
  public Optional<Claims<Message>> claims() {
    return Optional.of(MessageClaims.of(MessageClaims.Form.COPY));
  }
}
