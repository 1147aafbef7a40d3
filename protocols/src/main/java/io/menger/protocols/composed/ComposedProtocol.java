package io.menger.protocols.composed;

import io.menger.api.Context;
import io.menger.api.Process;
import io.menger.api.Protocol;
import io.menger.api.attack.Claims;
import io.menger.api.property.DiscoveryProperties;
import io.menger.api.property.Property;
import io.menger.protocols.blame.BlamingProcess;
import io.menger.protocols.detector.DetectorProtocol;
import io.menger.protocols.explorer.ExplorerProtocol;
import io.menger.protocols.relay.RelayProtocol;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.MessageClaims;
import java.util.List;
import java.util.Optional;

/** The plugin for {@link Composed}. */
public final class ComposedProtocol extends RelayProtocol {
  private final boolean versioned;
  private final DetectorProtocol detector;

  /** Creates the form for a graph that never changes. */
  public ComposedProtocol() {
    this(false);
  }

  private ComposedProtocol(boolean versioned) {
    super(
        "composed",
        Goal.DISCOVERY,
        "Detector's low cost until a fault shows, and then Explorer.",
        join(new DetectorProtocol().settings(), ExplorerProtocol.SETTINGS));
    this.versioned = versioned;
    this.detector = new DetectorProtocol(versioned);
  }

  @Override
  public Process<Message> newProcess(Context<Message> context) {
    return BlamingProcess.around(
        context, versioned, witness -> new Composed(context, detector, versioned, witness));
  }

  /** Judges a run as Explorer's if a correct node raised an alarm, and otherwise as Detector's. */
  @Override
  public List<Property> properties() {
    List<Property> strong =
        versioned ? DiscoveryProperties.strongAfterChanges() : DiscoveryProperties.strong();
    return detector.properties().stream().map(weak -> orAfterSwitch(weak, strong)).toList();
  }

  private static Property orAfterSwitch(Property weak, List<Property> strong) {
    return strong.stream()
        .filter(twin -> twin.name().equals(weak.name()))
        .findFirst()
        .map(
            twin ->
                Property.eventually(
                    weak.name(), run -> (run.detected() ? twin : weak).violation(run)))
        .orElse(weak);
  }

  @Override
  public Optional<Claims<Message>> claims() {
    return Optional.of(
        new MessageClaims(
            List.of(MessageClaims.Form.TUPLE, MessageClaims.Form.COPY),
            source ->
                List.of(
                    new Message.Alert(Message.Reason.CONFLICT, source),
                    new Message.Resend(source))));
  }

  @Override
  public Optional<Protocol<?>> withLinkChanges() {
    return Optional.of(new ComposedProtocol(true));
  }

  @Override
  public boolean needsStableCore() {
    return detector.needsStableCore();
  }
}
