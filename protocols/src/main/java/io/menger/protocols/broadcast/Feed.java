package io.menger.protocols.broadcast;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.internal.Text;
import io.menger.api.output.Delivery;
import io.menger.api.output.Gap;
import io.menger.api.storage.Log;
import io.menger.protocols.relay.Link;
import io.menger.protocols.relay.Relay;
import io.menger.protocols.relay.Rule;
import io.menger.protocols.relay.Slot;
import io.menger.protocols.relay.Witness;
import io.menger.protocols.wire.Gone;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.Message.Copy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One source's broadcasts at one node: gathers copies within the window, delivers in order, and
 * skips what is gone. {@link FlowControl} passes them on, and {@link FeedRetention} lets them go. A
 * copy holds the claim of one {@linkplain Batching batch}, under its last number.
 */
final class Feed {
  /** Halved so that adding a window cannot overflow. */
  static final long LAST_SEQUENCE = Long.MAX_VALUE / 2;

  /** Each skip begins a file of the log, and a faulty source can ask for thousands at once. */
  private static final int SKIPS_PER_TURN = 16;

  final NodeId source;
  final Backlog backlog;
  final Positions positions;
  final Notices notices;
  final FeedRetention retention;
  final FlowControl flow;
  final Batching batching;
  final PendingSlots pending;

  private final Context<Message> context;
  private final Relay relay;
  private final BroadcastLimits limits;
  private final NeighborWindows neighbors;
  private final @Nullable DeliveredValues delivered;
  private final Rule rule;
  private final transient LongSupplier nextMove;

  /** The slots delivered since the last turn, which may still hear who need not be told. */
  private final Map<Long, Slot> unannounced = new HashMap<>();

  /** A restart may have taken the end of the log, which is fetched but not delivered again. */
  private final long deliveredBeforeRestart;

  /** Where its last move stands among all of this node's. It decides only who gives up room. */
  transient long lastMove;

  /** It skips up to here on this node's word, in as many turns as that takes. */
  private long skipTarget;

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
    this.batching = node.batchings().of(new FeedAccess(node, this));
    this.delivered =
        node.witness().wantsConflicts()
            ? new DeliveredValues(backlog, batching, limits.window())
            : null;
    this.positions = new Positions(source, neighbors, backlog);
    this.rule = relay.rule(Rule.Kind.BATCH, context.k());
    this.nextMove = node.nextMove();
    this.pending = new PendingSlots(source, relay, rule, backlog, positions);
    this.notices = new Notices(context.k(), source, relay);
    this.retention = new FeedRetention(context, limits, node.budget(), this);
    this.flow = new FlowControl(context, limits, neighbors, this);
    this.deliveredBeforeRestart = context.restart().delivered().getOrDefault(source, 0L);
  }

  void originate(List<Payload> batch) {
    long last = backlog.last() + batch.size();
    Payload claim = batching.seal(last, batch);
    Slot slot = new Slot(source, rule);
    relay.confirm(slot, last, claim);
    deliver(slot, claim, batch);
  }

  /** Returns the first number of a copy's batch; past its last, if the claim is malformed. */
  long firstOf(Copy copy) {
    return copy.number() + 1 - (copy.value() instanceof Payload claim ? batching.count(claim) : 1);
  }

  /** Returns whether the source exists for certain: only then is a claim confirmed, or gone. */
  boolean isReal() {
    return backlog.last() > 0 || pending.firstConfirmed() != null;
  }

  /** Takes in a copy. */
  void receive(Channel<Message> from, Copy copy) {
    long sequence = copy.number();
    long first = firstOf(copy);
    if (first < 1 || first > sequence) {
      return;
    }
    if (sequence <= backlog.last()) {
      receiveLate(from, copy);
    } else if (first - flow.position() <= limits.window() && pending.receive(from, copy, first)) {
      deliverWhatIsDue();
    }
  }

  private void receiveLate(Channel<Message> from, Copy copy) {
    Slot slot = unannounced.get(copy.number());
    if (slot != null) {
      relay.receiveLate(slot, from, copy);
    } else if (delivered != null
        && copy.value() instanceof Payload claim
        && delivered.differ(copy.number(), claim)) {
      relay.reportConflict(from.peer(), copy);
    }
  }

  /** Returns the confirmed claim of the next broadcast's batch, if there is one. */
  @Nullable Copy due() {
    Copy next = pending.firstConfirmed();
    return next != null && firstOf(next) <= backlog.last() + 1 ? next : null;
  }

  void deliverWhatIsDue() {
    if (advance()) {
      moved();
    }
  }

  /** Returns whether it got anywhere. */
  private boolean advance() {
    long before = backlog.last();
    for (Copy due = due(); due != null; due = due()) {
      if (firstOf(due) <= backlog.last()) {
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
    unannounced.put(backlog.last(), slot);
    if (delivered != null) {
      delivered.add(sequence + 1, backlog.last(), claim);
    }
    for (Payload payload : batch) {
      sequence++;
      if (sequence > deliveredBeforeRestart) {
        context.output(new Delivery(source, sequence, payload));
      }
    }
  }

  /** Takes in a neighbour's word, its own or relayed, that broadcasts are no longer retained. */
  void notice(Channel<Message> from, long sequence, IdSet relays) {
    long upTo = Math.min(sequence, LAST_SEQUENCE);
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
   * A neighbour of the source waits for the source's own word, since that may still hold it all.
   */
  void skipWhatIsGone(NodeId witness) {
    if (!neighbors.all().contains(source)) {
      skipTo(notices.goneUpTo(), witness);
    }
  }

  /** Gives up what it cannot deliver, up to this broadcast. */
  void skipTo(long sequence, NodeId witness) {
    if (sequence > Math.max(skipTarget, backlog.last())) {
      skipTarget = sequence;
      skipWitness = witness;
    }
    long target = skipTarget;
    while (backlog.last() < target && skipsLeft > 0) {
      long beforeNextAtHand =
          pending
              .confirmed()
              .filter(
                  claim ->
                      firstOf(claim) > backlog.last() + 1
                          && firstOf(claim) <= target
                          && open(claim) != null)
              .findFirst()
              .map(claim -> firstOf(claim) - 1)
              .orElse(target);
      leaveOutUpTo(beforeNextAtHand, skipWitness);
      advance();
      moved();
    }
  }

  private void leaveOutUpTo(long last, NodeId witness) {
    long first = Math.max(backlog.last(), deliveredBeforeRestart) + 1;
    skipsLeft--;
    pending.forgetUpTo(last, true);
    backlog.skipTo(last);
    if (first <= last) {
      context.output(new Gap(Gap.Kind.SKIPPED, witness, source, first, last));
    }
    flow.reportSkipped();
  }

  void resendLogged(long sequence, Link link) {
    Slot slot = unannounced.get(sequence);
    if (slot != null) {
      relay.resend(slot, link);
    } else {
      link.send(new Copy(source, sequence, batching.claimOfLogged(sequence), IdSet.of()));
    }
  }

  /** Goes on with the skips that the last turn had no time for. */
  private void resumeSkipping() {
    boolean interrupted = skipsLeft == 0;
    skipsLeft = SKIPS_PER_TURN;
    if (interrupted) {
      deliverWhatIsDue();
      skipTo(skipTarget, skipWitness);
    }
  }

  /** Returns whether it has skipped or delivered in its own turn, and so needs another. */
  boolean needsAnotherTurn() {
    return skipsLeft < SKIPS_PER_TURN || !unannounced.isEmpty();
  }

  /** Acknowledges and releases what it can, once the relay has had its turn. */
  void flush() {
    unannounced.clear();
    resumeSkipping();
    if (delivered != null) {
      delivered.nextTurn();
    }
    batching.flush();
    flow.flush();
    retention.flush();
  }

  /** Returns the slots that may still hold copies or have something to send, furthest first. */
  List<Slot> slots() {
    List<Slot> slots = new ArrayList<>(pending.slots());
    slots.addAll(new TreeMap<>(unannounced).values());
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
