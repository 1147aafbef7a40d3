package io.menger.protocols.bulk;

import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.protocols.broadcast.Batching;
import io.menger.protocols.broadcast.FeedAccess;
import io.menger.protocols.relay.Link;
import io.menger.protocols.reminder.Countdown;
import io.menger.protocols.wire.Message;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One source's batches under {@code bulk}: the relay confirms a digest, and only a body that
 * matches it is logged, delivered and passed on.
 */
final class Bodies implements Batching {
  private static final int OFFERS_PER_PATIENCE = 4;

  private final FeedAccess feed;
  private final BulkNode node;
  private final Suppliers suppliers;
  private final BodySender sender;
  private final Countdown offerPause;
  private boolean offeredThisTurn;

  /** The body that last matched its digest. It is kept because the feed may open a batch twice. */
  private Message.@Nullable Body matched;

  private long lastWithDigest;

  Bodies(FeedAccess feed, BulkNode node) {
    this.feed = feed;
    this.node = node;
    this.suppliers = new Suppliers(feed, node);
    this.sender = new BodySender(feed, node);
    this.offerPause = new Countdown(feed::remind);
  }

  @Override
  public int mostPayloads() {
    return Message.Body.MAX_PAYLOADS;
  }

  @Override
  public boolean fits(int payloads, long bytes) {
    return node.fits(payloads, bytes);
  }

  @Override
  public int count(Payload claim) {
    return Seal.count(claim);
  }

  @Override
  public Payload seal(long last, List<Payload> batch) {
    Payload claim = Seal.of(batch);
    node.recent()
        .add(new RecentBatches.Sealed(new Message.Body(feed.source(), last, batch), claim));
    return claim;
  }

  @Override
  public Payload claimOfLogged(long last) {
    return node.recent().claim(feed, last);
  }

  @Override
  public @Nullable List<Payload> open(long last, Payload claim) {
    List<Payload> whole = Seal.contentOf(claim);
    if (whole != null) {
      return whole;
    }
    if (matched != null && matched.last() == last) {
      return matched.payloads();
    }
    for (Link link : feed.links()) {
      Message.Body body = node.waiting().take(link.peer(), feed.source(), last);
      if (body == null) {
        continue;
      }
      Payload actual = Seal.of(body.payloads());
      if (actual.equals(claim)) {
        matched = body;
        lastWithDigest = Math.max(lastWithDigest, last);
        node.recent().add(new RecentBatches.Sealed(body, claim));
        suppliers.supplied(link, body);
        return body.payloads();
      }
      feed.reportConflict(link.peer(), last, actual);
      suppliers.wrong(link, last + 1 - Seal.count(claim));
      node.countWrong();
    }
    return null;
  }

  @Override
  public boolean isWorthTelling(Link link, long sequence) {
    return lastWithDigest > sequence && (sender.pushesTo(link) || mayOffer());
  }

  /**
   * Paces the acknowledgements that offer bodies to neighbours with another supplier, who need them
   * only once their patience ends. The feed gets a turn when the pause is over.
   */
  private boolean mayOffer() {
    offeredThisTurn |= offerPause.start(node.patience() / OFFERS_PER_PATIENCE, () -> {});
    return offeredThisTurn;
  }

  @Override
  public void receive(Link from, Message message) {
    if (message instanceof Message.Want want) {
      sender.receive(from, want);
      if (want.later()) {
        suppliers.follows(from);
      }
    } else if (message instanceof Message.Body body) {
      receive(from, body);
    }
  }

  private void receive(Link from, Message.Body body) {
    if (!suppliers.wasAskedFor(from, body)) {
      feed.reportImpossible(from.peer(), "a body that was not asked for");
    } else if (body.last() <= feed.last()) {
      node.countNeedless();
    } else {
      node.waiting().add(from.peer(), body);
      feed.deliverWhatIsDue();
      node.waiting().forgetUpTo(feed.source(), feed.last());
      node.waiting().enforceCap(from.peer());
    }
  }

  @Override
  public void flush() {
    matched = null;
    offeredThisTurn = false;
    node.waiting().forgetUpTo(feed.source(), feed.last());
    sender.flush();
    suppliers.flush();
  }

  @Override
  public void linkDown(NodeId neighbor) {
    node.waiting().linkDown(neighbor);
    suppliers.linkDown(neighbor);
    sender.linkDown(neighbor);
  }
}
