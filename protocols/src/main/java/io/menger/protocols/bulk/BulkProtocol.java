package io.menger.protocols.bulk;

import io.menger.api.Context;
import io.menger.api.Payload;
import io.menger.api.Protocol;
import io.menger.api.Setting;
import io.menger.api.Variation;
import io.menger.api.attack.Claims;
import io.menger.protocols.broadcast.Batching;
import io.menger.protocols.broadcast.BroadcastProtocol;
import io.menger.protocols.wire.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The plugin for the broadcast with {@link Bodies}. */
public final class BulkProtocol extends BroadcastProtocol {
  /** Sixteen full batches. */
  private static final int WINDOW = 16 * Message.Body.MAX_PAYLOADS;

  /** Creates the form for a graph that never changes. */
  public BulkProtocol() {
    this(false);
  }

  /** Creates the form for a graph that changes, or for one that does not. */
  public BulkProtocol(boolean versioned) {
    super(
        "bulk",
        "The broadcast of digests: each payload reaches each node once. Trusts SHA-256.",
        WINDOW,
        versioned);
  }

  @Override
  public List<Setting<?>> settings() {
    return join(super.settings(), List.of(BulkNode.BATCH, BulkNode.BODY_WAIT, BulkNode.BODY_KIB));
  }

  @Override
  protected Batching.Factory batchings(Context<Message> context) {
    return new BulkNode(context.settings());
  }

  @Override
  public boolean sendsBodies() {
    return true;
  }

  @Override
  public Optional<Claims<Message>> claims() {
    return super.claims().map(SealClaims::new);
  }

  @Override
  public String describe(Message message) {
    if (message instanceof Message.Copy copy
        && copy.value() instanceof Payload seal
        && Seal.count(seal) > 0) {
      return "%s says %s (up to no. %s), %s"
          .formatted(
              copy.source(),
              Seal.describe(seal),
              copy.number(),
              copy.relays().isEmpty() ? "confirmed" : "via " + copy.relays());
    }
    return message.toString();
  }

  @Override
  public Optional<Protocol<?>> withLinkChanges() {
    return Optional.of(new BulkProtocol(true));
  }

  @Override
  public List<Variation> variations() {
    List<Variation> all = new ArrayList<>(super.variations());
    all.add(Variation.of(BulkNode.BATCH, 1, 2, 10, 30));
    all.add(Variation.of(BulkNode.BODY_WAIT, 1, 2, 8));
    all.add(Variation.of(BulkNode.BODY_KIB, 1, 8));
    return all;
  }
}
