package io.menger.api;

import io.menger.api.attack.Claims;
import io.menger.api.property.Property;
import java.util.List;
import java.util.Optional;

/**
 * A protocol that is a layer around another, and declares whatever that one declares unless it
 * overrides it. The methods about messages and processes are abstract, because a layer has its own.
 *
 * @param <M> the layer's own messages
 */
public abstract class ForwardingProtocol<M> implements Protocol<M> {
  private final Protocol<?> inner;

  /** Creates a layer around this protocol. */
  protected ForwardingProtocol(Protocol<?> inner) {
    this.inner = inner;
  }

  @Override
  public abstract String describe(M message);

  @Override
  public abstract Optional<Claims<M>> claims();

  @Override
  public abstract Optional<Protocol<?>> withLinkChanges();

  @Override
  public String name() {
    return inner.name();
  }

  @Override
  public String description() {
    return inner.description();
  }

  @Override
  public List<Setting<?>> settings() {
    return inner.settings();
  }

  @Override
  public Goal goal() {
    return inner.goal();
  }

  @Override
  public int connectivity(int k, Settings settings) {
    return inner.connectivity(k, settings);
  }

  @Override
  public List<Property> properties() {
    return inner.properties();
  }

  @Override
  public int minimumNodes(int k) {
    return inner.minimumNodes(k);
  }

  @Override
  public FaultModel faults() {
    return inner.faults();
  }

  @Override
  public List<Precondition> preconditions(int k, Settings settings) {
    return inner.preconditions(k, settings);
  }

  @Override
  public Timing timing() {
    return inner.timing();
  }

  @Override
  public InputDomain inputs() {
    return inner.inputs();
  }

  @Override
  public Optional<String> base() {
    return inner.base();
  }

  @Override
  public boolean needsRoster(Settings settings) {
    return inner.needsRoster(settings);
  }

  @Override
  public boolean needsStableCore() {
    return inner.needsStableCore();
  }

  @Override
  public boolean canRestart() {
    return inner.canRestart();
  }

  @Override
  public int maxPayloadBytes() {
    return inner.maxPayloadBytes();
  }

  @Override
  public List<Variation> variations() {
    return inner.variations();
  }

  @Override
  public int revision() {
    return inner.revision();
  }

  @Override
  public Settings defaultsAt(int revision) {
    return inner.defaultsAt(revision);
  }
}
