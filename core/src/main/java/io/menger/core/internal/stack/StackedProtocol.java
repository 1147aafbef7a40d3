package io.menger.core.internal.stack;

import io.menger.api.Context;
import io.menger.api.FaultModel;
import io.menger.api.ForwardingProtocol;
import io.menger.api.IdSet;
import io.menger.api.Payload;
import io.menger.api.Precondition;
import io.menger.api.Process;
import io.menger.api.Protocol;
import io.menger.api.Setting;
import io.menger.api.Settings;
import io.menger.api.attack.Attack;
import io.menger.api.attack.Claim;
import io.menger.api.attack.Claims;
import io.menger.api.codec.Codec;
import io.menger.api.internal.Text;
import io.menger.api.property.Property;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A protocol over a broadcast. It has the upper one's goal and promises, and the base's messages. A
 * hunt varies only the upper one's settings, since a small retention would break the links that the
 * base stands for.
 *
 * @param <M> the upper protocol's messages
 * @param <B> the base's
 */
final class StackedProtocol<M, B> extends ForwardingProtocol<B> {
  /** Room for an envelope's receivers and the upper protocol's own fields. */
  private static final int HEADER_BYTES = 64 << 10;

  private final Protocol<M> upper;
  private final Protocol<B> base;
  private final Function<Context<M>, Process<M>> upperFactory;
  private final IdSet liars;

  StackedProtocol(Protocol<M> upper, Protocol<B> base) {
    this(upper, base, upper::newProcess, IdSet.of());
  }

  private StackedProtocol(
      Protocol<M> upper,
      Protocol<B> base,
      Function<Context<M>, Process<M>> upperFactory,
      IdSet liars) {
    super(upper);
    this.upper = upper;
    this.base = base;
    this.upperFactory = upperFactory;
    this.liars = liars;
  }

  Protocol<M> upper() {
    return upper;
  }

  /** Returns the protocol whose processes run this attack above an honest base. */
  Protocol<B> carrying(Attack<M> attack, IdSet faulty) {
    return new StackedProtocol<>(upper, base, attack::takeOver, faulty);
  }

  @Override
  public Process<B> newProcess(Context<B> context) {
    return new StackedProcess<>(context, upper, upperFactory, base, liars);
  }

  @Override
  public String name() {
    return upper.name() + " over " + base.name();
  }

  @Override
  public List<Setting<?>> settings() {
    return Stream.concat(base.settings().stream(), upper.settings().stream()).toList();
  }

  @Override
  public int connectivity(int k, Settings settings) {
    return base.connectivity(k, settings);
  }

  @Override
  public int minimumNodes(int k) {
    return Math.max(
        base.minimumNodes(k),
        Math.max(upper.minimumNodes(k), upper.connectivity(k, Settings.none()) + 1));
  }

  @Override
  public List<Precondition> preconditions(int k, Settings settings) {
    return Stream.concat(
            base.preconditions(k, settings).stream(),
            upper.preconditions(k, settings).stream().map(OnCompleteGraph::precondition))
        .toList();
  }

  @Override
  public List<Property> properties() {
    return upper.properties().stream().map(OnCompleteGraph::property).toList();
  }

  @Override
  public boolean needsRoster(Settings settings) {
    return true;
  }

  @Override
  public boolean needsStableCore() {
    return true;
  }

  @Override
  public Optional<Protocol<?>> withLinkChanges() {
    return base.withLinkChanges().map(changing -> new StackedProtocol<>(upper, changing));
  }

  @Override
  public Codec<B> newCodec() {
    return base.newCodec();
  }

  @Override
  public Optional<Claims<B>> claims() {
    return base.claims();
  }

  @Override
  public String describe(B message) {
    return claims()
        .flatMap(claims -> claims.read(message))
        .flatMap(this::describeCarried)
        .orElseGet(() -> base.describe(message));
  }

  private Optional<String> describeCarried(Claim claim) {
    if (!(claim.value() instanceof Payload payload)) {
      return Optional.empty();
    }
    String via = claim.relays().isEmpty() ? "" : ", via " + IdSet.copyOf(claim.relays());
    return Optional.of(
        Envelope.open(payload, upper)
                .map(
                    envelope ->
                        "%s sends %s %s"
                            .formatted(
                                claim.source(),
                                envelope.receivers().isEmpty() ? "all" : envelope.receivers(),
                                upper.describe(envelope.message())))
                .orElse(
                    "%s sends %s that are no message of %s"
                        .formatted(
                            claim.source(), Text.count(payload.size(), "byte"), upper.name()))
            + " (no. "
            + claim.number()
            + via
            + ")");
  }

  @Override
  public int maxPayloadBytes() {
    return Math.min(upper.maxPayloadBytes(), Math.max(0, base.maxPayloadBytes() - HEADER_BYTES));
  }

  @Override
  public int revision() {
    return upper.revision() + base.revision() - 1;
  }

  /** The base counts faults over the whole network, whatever the upper protocol would allow. */
  @Override
  public FaultModel faults() {
    return FaultModel.TOTAL;
  }

  @Override
  public Optional<String> base() {
    return Optional.empty();
  }

  /** The base keeps its log in memory. */
  @Override
  public boolean canRestart() {
    return false;
  }

  /** A stack's revision does not say which of its parts has changed. */
  @Override
  public Settings defaultsAt(int revision) {
    return Settings.none();
  }
}
