package io.menger.protocols.broadcast;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.internal.Text;
import io.menger.api.output.Delivery;
import io.menger.api.output.Gap;
import io.menger.api.output.Lag;
import io.menger.api.storage.Log;
import io.menger.protocols.relay.Relay;
import io.menger.protocols.relay.Rule;
import io.menger.protocols.relay.Slot;
import io.menger.protocols.relay.Witness;
import io.menger.protocols.wire.Gone;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.Message.Copy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One source's broadcasts at one node. It takes in copies within the window, delivers them in order
 * and skips those that are gone. A copy holds the claim of one {@linkplain Batching batch}, under
 * the batch's last number. The package's description lists the parts, none of which knows the feed.
 */
final class Feed implements FeedAccess.Deliverer {
  /** Each skip starts a new file in the log, and a faulty source can ask for thousands at once. */
  private static final int SKIPS_PER_TURN = 16;

  final NodeId source;
  final Backlog backlog;
  final Positions positions;
  final Notices notices;
  final FeedRetention retention;
  final Acknowledger acknowledger;
  final WindowSender sender;
  final Batching batching;
  final PendingSlots pending;

  private final Context<Message> context;
  private final Relay relay;
  private final BroadcastLimits limits;
  private final NeighborWindows neighbors;
  private final GapReporter gaps;
  private final DeliveredBatches delivered;
  private final Rule rule;
  private final transient LongSupplier nextMove;

  /**
   * When it last moved, counted over all feeds. The feed that stood still longest gives up room.
   */
  transient long lastMove;

  /** The node whose notice set {@link Positions#skipTarget}, which the gaps name. */
  private NodeId skipWitness;

  private int skipsLeft = SKIPS_PER_TURN;

  /** What all feeds of a node share. */
  record Shared(
      Context<Message> context,
      Relay relay,
      BroadcastLimits limits,
      NeighborWindows neighbors,
      LogBudget budget,
      Witness witness,
      Batching.Factory batchings,
      Consumer<NodeId> touch,
      LongSupplier nextMove) {}

  Feed(Shared node, NodeId source, Log log) {
    this.context = node.context();
    this.relay = node.relay();
    this.limits = node.limits();
    this.neighbors = node.neighbors();
    this.source = source;
    this.skipWitness = source;
    this.backlog = new Backlog(log);
    long deliveredBefore = context.restart().delivered().getOrDefault(source, 0L);
    this.positions = new Positions(source, neighbors, backlog, deliveredBefore);
    this.gaps = new GapReporter(context, neighbors, backlog, positions);
    this.batching = node.batchings().of(new FeedAccess(node, backlog, positions, gaps, this));
    DeliveredValues values =
        node.witness().wantsConflicts()
            ? new DeliveredValues(backlog, batching, limits.window())
            : null;
    this.delivered = new DeliveredBatches(source, relay, batching, values);
    this.rule = relay.rule(Rule.Kind.BATCH, context.k());
    this.nextMove = node.nextMove();
    this.pending = new PendingSlots(source, relay, rule, backlog, positions);
    this.notices = new Notices(context.k(), source, relay);
    this.retention = new FeedRetention(context, limits, node.budget(), backlog, positions, gaps);
    this.acknowledger =
        new Acknowledger(context, limits, neighbors, backlog, positions, batching, retention);
    WindowSender.Holdings held =
        new WindowSender.Holdings(backlog, delivered, pending, notices, gaps);
    this.sender = new WindowSender(neighbors, positions, batching, acknowledger, held);
  }

  void originate(List<Payload> batch) {
    long last = backlog.last() + batch.size();
    Payload claim = batching.seal(last, batch);
    Slot slot = new Slot(source, rule);
    relay.confirm(slot, last, claim);
    deliver(slot, claim, batch);
  }

  /** Returns whether the source certainly exists, as any confirmed or skipped broadcast proves. */
  boolean isReal() {
    return backlog.last() > 0 || pending.firstConfirmed() != null;
  }

  void receive(Channel<Message> from, Copy copy) {
    long sequence = copy.number();
    long first = batching.firstOf(copy);
    if (first < 1 || first > sequence) {
      return;
    }
    if (sequence <= backlog.last()) {
      delivered.receive(from, copy);
    } else if (first - positions.acknowledged <= limits.window()
        && pending.receive(from, copy, first)) {
      deliverWhatIsDue();
    }
  }

  @Override
  public @Nullable Copy due() {
    Copy next = pending.firstConfirmed();
    return next != null && batching.firstOf(next) <= backlog.last() + 1 ? next : null;
  }

  @Override
  public void deliverWhatIsDue() {
    if (advance()) {
      moved();
    }
  }

  /** Delivers the confirmed batches that are next in order, and returns whether the feed moved. */
  private boolean advance() {
    long before = backlog.last();
    for (Copy due = due(); due != null; due = due()) {
      if (batching.firstOf(due) <= backlog.last()) {
        if (skipsLeft == 0) {
          break;
        }
        // A skip ended within this batch, whose rest no node could vouch for.
        leaveOutUpTo(due.number(), context.id());
        continue;
      }
      List<Payload> batch = open(due);
      if (batch == null) {
        break;
      }
      deliver(pending.take(due), (Payload) due.value(), batch);
    }
    return backlog.last() > before;
  }

  private @Nullable List<Payload> open(Copy claim) {
    return batching.open(claim.number(), (Payload) claim.value());
  }

  private void moved() {
    notices.passed(backlog.last());
    pending.moved(due() != null);
    lastMove = nextMove.getAsLong();
  }

  private void deliver(Slot slot, Payload claim, List<Payload> batch) {
    long sequence = backlog.last();
    backlog.add(batch);
    delivered.add(sequence + 1, backlog.last(), slot, claim);
    for (Payload payload : batch) {
      sequence++;
      if (sequence > positions.deliveredBeforeRestart) {
        context.output(new Delivery(source, sequence, payload));
      }
    }
  }

  /** Takes in a neighbour's notice, its own or relayed, that broadcasts are no longer on offer. */
  void notice(Channel<Message> from, long sequence, IdSet relays) {
    long upTo = Math.min(sequence, Positions.LAST_SEQUENCE);
    if (upTo <= backlog.last()) {
      return;
    }
    if (relays.isEmpty()) {
      NeighborProgress progress = positions.progress(relay.link(from));
      if (progress.withheld <= backlog.last()) {
        context.output(new Gap(Gap.Kind.WITHHELD, from.peer(), source, backlog.last() + 1, upTo));
      }
      progress.withheld = Math.max(progress.withheld, upTo);
    }
    if (from.peer().equals(source)) {
      skipTo(upTo, source);
    } else {
      notices.receive(from, Gone.upTo(source, upTo, relays));
      skipWhatIsGone(from.peer());
    }
  }

  /**
   * Skips what the notices prove to be gone. A neighbour of the source waits for the source's own
   * notice instead, since the source may still have everything.
   */
  void skipWhatIsGone(NodeId witness) {
    if (!neighbors.all().contains(source)) {
      skipTo(notices.goneUpTo(), witness);
    }
  }

  /** Skips up to this broadcast, but still delivers the batches on the way that are at hand. */
  void skipTo(long sequence, NodeId witness) {
    if (sequence > Math.max(positions.skipTarget, backlog.last())) {
      positions.skipTarget = sequence;
      skipWitness = witness;
    }
    long target = positions.skipTarget;
    while (backlog.last() < target && skipsLeft > 0) {
      long beforeNextAtHand =
          pending
              .confirmed()
              .filter(
                  claim ->
                      batching.firstOf(claim) > backlog.last() + 1
                          && batching.firstOf(claim) <= target
                          && open(claim) != null)
              .findFirst()
              .map(claim -> batching.firstOf(claim) - 1)
              .orElse(target);
      leaveOutUpTo(beforeNextAtHand, skipWitness);
      advance();
      moved();
    }
  }

  private void leaveOutUpTo(long last, NodeId witness) {
    long first = Math.max(backlog.last(), positions.deliveredBeforeRestart) + 1;
    skipsLeft--;
    pending.forgetUpTo(last, true);
    backlog.skipTo(last);
    if (first <= last) {
      context.output(new Gap(Gap.Kind.SKIPPED, witness, source, first, last));
    }
    gaps.reportSkipped();
    positions.acknowledged = Math.max(positions.acknowledged, backlog.released());
  }

  /** Goes on with the skips that the last turn had no time for. */
  private void resumeSkipping() {
    boolean interrupted = skipsLeft == 0;
    skipsLeft = SKIPS_PER_TURN;
    if (interrupted) {
      deliverWhatIsDue();
      skipTo(positions.skipTarget, skipWitness);
    }
  }

  /** Returns whether it has skipped or delivered in its own turn, and so needs another. */
  boolean needsAnotherTurn() {
    return skipsLeft < SKIPS_PER_TURN || !delivered.unannounced().isEmpty();
  }

  /** Acknowledges and releases what it can, once the relay has had its turn. */
  void flush() {
    delivered.nextTurn();
    resumeSkipping();
    batching.flush();
    acknowledger.flush();
    retention.flush();
  }

  /** Returns how far this node is behind the source, which must be another node. */
  Lag lag() {
    return new Lags(context.k(), neighbors, backlog, positions, pending, notices, retention).lag();
  }

  /** Returns the slots that may still hold copies or have something to send, furthest first. */
  List<Slot> slots() {
    List<Slot> slots = new ArrayList<>(pending.slots());
    slots.addAll(delivered.unannounced());
    slots.addAll(notices.slots());
    return slots;
  }

  String explain() {
    Slot due = pending.next();
    String delivered = "It has delivered " + Text.count(backlog.last(), "broadcast") + ".";
    if (due() != null) {
      return delivered + " The next one's digest is confirmed, and its body has not come.";
    }
    return due == null ? delivered : delivered + " Of the next: " + relay.explain(due);
  }
}
