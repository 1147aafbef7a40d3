package io.menger.protocols.detector;

import io.menger.api.Context;
import io.menger.api.Process;
import io.menger.api.Protocol;
import io.menger.api.Setting;
import io.menger.api.Settings;
import io.menger.api.attack.Claims;
import io.menger.api.property.DiscoveryProperties;
import io.menger.api.property.Property;
import io.menger.core.versioning.VersionLayer;
import io.menger.protocols.wire.BuiltInProtocol;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.MessageClaims;
import java.util.List;
import java.util.Optional;

/** The plugin for {@link Detector} and, where links change, {@link VersionedDetector}. */
public final class DetectorProtocol extends BuiltInProtocol {
  static final Setting<Integer> MAX_NODES =
      Setting.integer(
          "max-nodes", 65_536, 1, Integer.MAX_VALUE, "more tuples than this are a fault");

  private final boolean versioned;

  /** Creates the form for a graph that never changes. */
  public DetectorProtocol() {
    this(false);
  }

  /** Creates the form for a graph that changes, or for one that does not. */
  public DetectorProtocol(boolean versioned) {
    super(
        "detector",
        Goal.DISCOVERY,
        "Every correct node learns the topology, or a fault is detected.",
        MAX_NODES);
    this.versioned = versioned;
  }

  @Override
  public int connectivity(int k, Settings settings) {
    return k + 1;
  }

  @Override
  public Process<Message> newProcess(Context<Message> context) {
    return versioned
        ? new VersionLayer<>(context, new VersionedDetector(context), 1)
        : new Detector(context);
  }

  @Override
  public List<Property> properties() {
    return versioned ? DiscoveryProperties.weakAfterChanges() : DiscoveryProperties.weak();
  }

  @Override
  public Optional<Claims<Message>> claims() {
    return Optional.of(
        new MessageClaims(
            List.of(MessageClaims.Form.TUPLE),
            source -> List.of(new Message.Alert(Message.Reason.CONFLICT, source))));
  }

  @Override
  public Optional<Protocol<?>> withLinkChanges() {
    return Optional.of(new DetectorProtocol(true));
  }

  /** Detector cannot tell a node that is joining or leaving from one that a liar invented. */
  @Override
  public boolean needsStableCore() {
    return true;
  }
}
