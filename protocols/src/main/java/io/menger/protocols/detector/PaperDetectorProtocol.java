package io.menger.protocols.detector;

import io.menger.api.Context;
import io.menger.api.Process;
import io.menger.api.Settings;
import io.menger.api.attack.Claims;
import io.menger.api.property.DiscoveryProperties;
import io.menger.api.property.Property;
import io.menger.protocols.wire.BuiltInProtocol;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.MessageClaims;
import java.util.List;
import java.util.Optional;

/** The plugin for {@link PaperDetector}. */
public final class PaperDetectorProtocol extends BuiltInProtocol {
  /** Creates the plugin. */
  public PaperDetectorProtocol() {
    super(
        "detector-paper",
        Goal.DISCOVERY,
        "Detector as printed, for study: it misses a ghost neighbour.");
  }

  @Override
  public int connectivity(int k, Settings settings) {
    return k + 1;
  }

  @Override
  public Process<Message> newProcess(Context<Message> context) {
    return new PaperDetector(context);
  }

  @Override
  public List<Property> properties() {
    return DiscoveryProperties.weak();
  }

  @Override
  public Optional<Claims<Message>> claims() {
    return Optional.of(MessageClaims.of(MessageClaims.Form.TUPLE));
  }
}
