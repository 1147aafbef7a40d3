package io.menger.protocols.bracha;

import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Process;
import io.menger.api.Protocol;
import io.menger.api.Setting;
import io.menger.api.Settings;
import io.menger.api.Variation;
import io.menger.api.attack.Claim;
import io.menger.api.attack.Claims;
import io.menger.api.property.BroadcastProperties;
import io.menger.api.property.Property;
import io.menger.protocols.broadcast.BroadcastProtocol;
import io.menger.protocols.relay.Caps;
import io.menger.protocols.wire.BuiltInProtocol;
import io.menger.protocols.wire.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The plugin for {@link Bracha}. */
public class BrachaProtocol extends BuiltInProtocol {
  private static final List<String> NOT_VARIED = List.of("retain", "keep", Caps.NEIGHBOR_KIB.key());

  private final BroadcastProtocol below;

  /** Creates the form for a graph that never changes. */
  public BrachaProtocol() {
    this(new BroadcastProtocol());
  }

  BrachaProtocol(BroadcastProtocol below) {
    super(
        below.sendsBodies() ? "bracha-bulk" : "bracha",
        Goal.BROADCAST,
        below.sendsBodies()
            ? "Bracha's rounds over bulk, with digests in place of payloads."
            : "Echo and ready rounds over broadcast: all agree even on a liar's payload.");
    this.below = below;
  }

  @Override
  public List<Setting<?>> settings() {
    return below.settings().stream().filter(setting -> !setting.equals(Caps.ROSTER)).toList();
  }

  @Override
  public int minimumNodes(int k) {
    return 3 * k + 1;
  }

  @Override
  public boolean needsRoster(Settings settings) {
    return true;
  }

  /** Its quorums are fractions of the roster, so a node that left would count as faulty. */
  @Override
  public boolean needsStableCore() {
    return true;
  }

  @Override
  public Process<Message> newProcess(Context<Message> context) {
    return new Bracha<>(context, below, below.sendsBodies());
  }

  @Override
  public boolean sendsBodies() {
    return below.sendsBodies();
  }

  @Override
  public String describe(Message message) {
    return below.describe(message);
  }

  @Override
  public List<Property> properties() {
    List<Property> properties = new ArrayList<>(BroadcastProperties.reliable());
    properties.add(BroadcastProperties.agreement());
    properties.add(BroadcastProperties.totality());
    return properties;
  }

  /** A proposal is shown and forged as the application's payload; a vote as its raw bytes. */
  @Override
  public Optional<Claims<Message>> claims() {
    return below.claims().map(ProposalClaims::new);
  }

  private record ProposalClaims(Claims<Message> raw) implements Claims<Message> {
    @Override
    public Optional<Claim> read(Message message) {
      return raw.read(message).map(claim -> translate(claim, Vote::unwrapProposal));
    }

    @Override
    public List<Message> write(Claim claim) {
      return raw.write(translate(claim, Vote::wrapUnlessVote));
    }

    private static Claim translate(Claim claim, UnaryOperator<Payload> translation) {
      return claim.value() instanceof Payload payload
          ? claim.withValue(translation.apply(payload))
          : claim;
    }

    @Override
    public List<Message> otherLies(NodeId source) {
      return raw.otherLies(source);
    }

    @Override
    public List<Message> accusations(IdSet suspects) {
      return raw.accusations(suspects);
    }
  }

  @Override
  public Optional<Protocol<?>> withLinkChanges() {
    return below
        .withLinkChanges()
        .map(changing -> new BrachaProtocol((BroadcastProtocol) changing));
  }

  @Override
  public int revision() {
    return below.revision();
  }

  @Override
  public Settings defaultsAt(int revision) {
    return below.defaultsAt(revision);
  }

  @Override
  public boolean canRestart() {
    return true;
  }

  @Override
  public int maxPayloadBytes() {
    return Vote.MAX_PAYLOAD_BYTES;
  }

  /** Not retention: a node that loses votes cannot keep the promise of totality. */
  @Override
  public List<Variation> variations() {
    return below.variations().stream()
        .filter(one -> !NOT_VARIED.contains(one.setting().key()))
        .toList();
  }
}
