package io.menger.protocols.relay;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Process;
import io.menger.api.attack.Claim;
import io.menger.protocols.wire.Digest;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.Message.Copy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gathers copies of claims until they confirm one, and relays those that are useful. Its owner
 * keeps the slots, and decides which may exist. {@link Room} decides which copies fit.
 */
public final class Relay {
  private final NodeId self;
  private final int k;
  private final Caps caps;
  private final SlotOwner owner;
  private final Witness witness;
  private final Links links = new Links();
  private final transient BlockerSearch search = new BlockerSearch();
  private final Outbox outbox;
  private final Room room;

  /** The slots whose digests were confirmed since the last turn. */
  private final List<Slot> expecting = new ArrayList<>();

  private IdSet ignored = IdSet.of();

  /** Creates a relay that tells a witness of the copies that contradict what it confirms. */
  public Relay(Context<Message> context, Caps caps, SlotOwner owner, Witness witness) {
    this.self = context.id();
    this.k = context.k();
    this.caps = caps;
    this.owner = owner;
    this.witness = witness;
    this.outbox = new Outbox(context, caps.patience(), owner, links, search);
    this.room = new Room(k, caps, owner, links, outbox, search);
  }

  /** Returns the rule for slots of one kind, which confirm against so many ids. */
  public Rule rule(Rule.Kind kind, int confirmWidth) {
    return new Rule(kind, k, confirmWidth, caps, search);
  }

  /**
   * Takes in a neighbour's copy. The owner then keeps the slot unless it is empty, and calls {@link
   * #makeRoom}.
   *
   * @return whether its value is now to be {@linkplain #confirm confirmed}
   */
  public boolean receive(Slot slot, Channel<Message> from, Copy copy) {
    if (slot.isSettled(copy.number())) {
      receiveLate(slot, from, copy);
    } else if (copy.value() instanceof Digest) {
      takeDigest(slot, from, copy);
    } else if (take(slot, from, copy)) {
      return true;
    } else if (slot.digests != null && KeptCopy.isLarge(copy.value())) {
      takeDigest(slot, from, copy);
    }
    if (slot.count == 0 && room.isWorthless(slot)) {
      forget(slot);
    }
    return false;
  }

  /** Takes in a copy whose number is settled. It only shows what its sender has, or a lie. */
  public void receiveLate(Slot slot, Channel<Message> from, Copy copy) {
    if (slot.announcing && !isOtherForm(slot, copy)) {
      hear(slot, links.of(from), copy);
    }
    if (witness.wantsConflicts()
        && contradicts(copy, slot.confirmed())
        && !isOtherForm(slot, copy)) {
      reportConflict(from.peer(), copy);
    }
  }

  /** A digest neither contradicts a confirmed value, nor shows that its sender has that. */
  private static boolean isOtherForm(Slot slot, Copy copy) {
    Copy confirmed = slot.confirmed();
    return copy.value() instanceof Digest
        && !(confirmed != null && confirmed.value() instanceof Digest);
  }

  private boolean take(Slot slot, Channel<Message> from, Copy copy) {
    if (from.peer().equals(slot.source())) {
      return true;
    }
    Link link = links.of(from);
    hear(slot, link, copy);
    KeptCopy kept = keep(slot, link, copy);
    if (kept == null) {
      return false;
    }
    if (slot.rule.confirms(slot, kept)) {
      return true;
    }
    IdSet shrunk = slot.rule.shrink(slot, kept);
    if (shrunk.size() < kept.size) {
      kept.setRelays(shrunk);
      kept.senderHasIt = false;
      evictSupersets(slot, kept);
    }
    outbox.passOn(slot, kept);
    return false;
  }

  /** Judges a copy by its digest. Confirming a digest only makes room for the matching value. */
  private void takeDigest(Slot slot, Channel<Message> from, Copy copy) {
    long number = copy.number();
    if (!slot.due) {
      owner.lost(slot, links.of(from));
      return;
    }
    DigestSlot digests = room.digestsOf(slot, null);
    Claim.Value digest = copy.value() instanceof Digest ? copy.value() : Digest.of(copy.value());
    Copy digested = new Copy(slot.source(), number, digest, copy.relays());
    if (digests.slot.isSettled(number)) {
      receiveLate(digests.slot, from, digested);
    } else if (take(digests.slot, from, digested)) {
      confirm(digests.slot, number, digest);
      slot.removeUpTo(number - 1);
      digests.expected = null;
      for (KeptCopy kept : slot.keptCopies()) {
        slot.change(kept, () -> kept.value = digests.share(kept.number, kept.value));
      }
      expecting.add(slot);
    }
  }

  /** Notes what a neighbour holds. That only saves messages, so it stops at a bound on memory. */
  private void hear(Slot slot, Link link, Copy copy) {
    if (copy.relays().isEmpty() || 4 * links.heardBytes < caps.neighborBytes() * links.capacity()) {
      slot.hear(link, copy, links);
    }
  }

  /** Another version of a claim is no contradiction. */
  private static boolean contradicts(Copy copy, @Nullable Copy confirmed) {
    return confirmed != null
        && copy.number() == confirmed.number()
        && !copy.value().equals(confirmed.value());
  }

  /** Reports a neighbour's copy whose value is not the one that was confirmed. */
  public void reportConflict(NodeId sender, Copy copy) {
    // A source answers for whatever it sends, whichever relays it lists.
    IdSet relays = sender.equals(copy.source()) ? IdSet.of() : copy.relays();
    witness.conflict(
        sender, new Copy(copy.source(), copy.number(), copy.value(), relays.with(sender)));
  }

  /** Keeps a neighbour's copy if it is useful, and leaves the judging to the owner. */
  public void gather(Slot slot, Channel<Message> from, Copy copy) {
    keep(slot, links.of(from), copy);
  }

  /** Does what {@link #gather} does, and relays the copy if it is kept. */
  public void gatherAndRelay(Slot slot, Channel<Message> from, Copy copy) {
    Link link = links.of(from);
    hear(slot, link, copy);
    KeptCopy kept = keep(slot, link, copy);
    if (kept != null) {
      outbox.passOn(slot, kept);
    }
  }

  /** Relays from {@code slot} each copy in {@code gathered} of which it holds no subset yet. */
  public void relayFrom(Slot gathered, Slot slot) {
    room.mayBeFull = true;
    List<KeptCopy> held = slot.keptCopies();
    for (KeptCopy copy : gathered.keptCopies()) {
      if (held.stream().noneMatch(kept -> kept.isSubsetOf(copy))) {
        outbox.addAndQueue(slot, copy, copy.value);
      }
    }
  }

  private @Nullable KeptCopy keep(Slot slot, Link link, Copy copy) {
    IdSet relays = copy.relays().without(slot.source()).without(self).with(link.peer());
    Claim.Value value =
        slot.digests == null ? copy.value() : slot.digests.share(copy.number(), copy.value());
    KeptCopy kept = new KeptCopy(slot, link, copy.number(), value, relays);
    if (!slot.rule.isUseful(slot, kept) || !room.admit(slot, kept)) {
      return null;
    }
    evictSupersets(slot, kept);
    return kept;
  }

  private static void evictSupersets(Slot slot, KeptCopy kept) {
    for (int i = 0; i < slot.count; i++) {
      if (slot.rule.replaces(kept, slot.kept[i])) {
        slot.removeIf(other -> slot.rule.replaces(kept, other));
        return;
      }
    }
  }

  /** Settles a slot up to this number, forgets those copies, and tells the neighbours next turn. */
  public void confirm(Slot slot, long number, Claim.Value value) {
    for (int i = 0; i < slot.count && witness.wantsConflicts(); i++) {
      KeptCopy kept = slot.kept[i];
      if (kept.number == number && !kept.value.equals(value)) {
        witness.conflict(kept.from.peer(), kept.toCopy(slot));
      }
    }
    slot.confirm(number, value);
    if (slot.digests != null) {
      settleDigests(slot, slot.digests);
    }
    if (slot.rule.kind == Rule.Kind.BATCH) {
      outbox.oweNothing(slot);
    }
    outbox.queue(slot);
    room.confirmed();
  }

  /** Only the digests of later versions are still of use. */
  private void settleDigests(Slot slot, DigestSlot digests) {
    digests.slot.removeIf(kept -> slot.isSettled(kept.number));
    digests.slot.limitsMet = 0;
    digests.onlyDigests = false;
    Copy confirmed = digests.slot.confirmed();
    if (confirmed == null || slot.isSettled(confirmed.number())) {
      digests.expected = null;
      if (digests.slot.count == 0) {
        forget(digests.slot);
        slot.digests = null;
      }
    }
  }

  /** Frees room if this neighbour's allowance is full, and has the owner drop the emptied slots. */
  public void makeRoom(Channel<Message> from) {
    room.thinIfFull(from);
  }

  /** Relays what is due, and returns whether it has more to do. */
  public boolean flush() {
    if (!expecting.isEmpty()) {
      expecting.stream().filter(slot -> slot.digests != null).forEach(owner::askAgain);
      expecting.clear();
    }
    boolean again = room.thinOne();
    return outbox.flush() || again;
  }

  /** Asks again for each due slot that has lost a copy for which there may now be room. */
  public void askAgainWhereLost() {
    if (hasDropped()) {
      room.liftBans();
      for (Slot slot : owner.slots()) {
        if ((slot.allLimitsMet() & ~Limit.RELAYS.bit()) != 0) {
          slot.withDigests(level -> level.limitsMet &= Limit.RELAYS.bit());
          owner.askAgain(slot);
        }
      }
    }
  }

  /** Returns whether a limit has ever dropped a copy. */
  public boolean hasDropped() {
    return !room.drops.isEmpty();
  }

  /** Sends a neighbour all that a slot holds, whatever it was thought to have. */
  public void resend(Slot slot, Link link) {
    slot.forgetWhatWasHeard(link, links);
    slot.withDigests(level -> outbox.sendAll(level, link));
  }

  /** Does what {@link #resend} does in the next turn, once however often it is asked. */
  public void resendSoon(Slot slot, Link link) {
    slot.forgetWhatWasHeard(link, links);
    slot.withDigests(level -> outbox.oweAll(level, link));
  }

  /** Drops a slot's copies and anything that it has queued, before the owner lets go of it. */
  public void forget(Slot slot) {
    room.forget(slot);
  }

  /** Drops a slot's copies up to this number, and returns whether there were any. */
  public boolean forgetUpTo(Slot slot, long number) {
    // What was lost for lack of room may have had a higher number, and is still to be asked for.
    slot.limitsMet &= Limit.NEIGHBOR_BYTES.bit();
    return slot.count > 0 && slot.removeIf(kept -> kept.number <= number) > 0;
  }

  /** Adds a link. */
  public Link linkUp(Channel<Message> channel) {
    Link link = links.add(channel);
    room.linkUp(link);
    link.ignored = witness.named().contains(link.peer());
    return link;
  }

  /**
   * Stops sending to the nodes that are newly named, and drops their claims and the copies that
   * passed through them. Returns whether anything changed.
   */
  public boolean ignoreNamed() {
    IdSet named = witness.named();
    if (named.equals(ignored)) {
      return false;
    }
    ignored = named;
    links.all().forEach(link -> link.ignored = named.contains(link.peer()));
    for (Slot slot : owner.slots()) {
      if (named.contains(slot.source())) {
        forget(slot);
      } else {
        slot.withDigests(level -> level.removeIf(kept -> kept.relays.meets(named)));
      }
    }
    room.liftBans();
    return true;
  }

  /** Returns the nodes that it ignores. */
  public IdSet ignored() {
    return ignored;
  }

  /** Removes a link, and what the slots remember of its neighbour. */
  public void linkDown(Channel<Message> channel) {
    Link link = links.remove(channel);
    owner.slots().forEach(slot -> slot.forgetWhatWasHeard(link, links));
  }

  /** Returns the link of a channel that is up. */
  public Link link(Channel<Message> channel) {
    return links.of(channel);
  }

  /** Returns the links that are up. */
  public List<Link> links() {
    return links.all();
  }

  /** Counts a copy that the owner refused for lack of room. */
  public void countDrop() {
    room.drops.count(Limit.NEIGHBOR_BYTES, 1);
  }

  /** Returns its figures, for {@link Process#gauges()}. */
  public Map<String, Long> gauges() {
    return room.drops.gauges(owner.slots());
  }

  /** Says what a slot holds, and what stands in the way of confirming it. */
  public String explain(Slot slot) {
    return SlotExplanation.of(slot);
  }
}
