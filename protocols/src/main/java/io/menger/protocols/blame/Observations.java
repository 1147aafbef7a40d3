package io.menger.protocols.blame;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.protocols.relay.Witness;
import io.menger.protocols.wire.Digest;
import io.menger.protocols.wire.Message;

/** Turns the lies that a node sees for itself into clues. */
final class Observations implements Witness {
  private final NodeId self;
  private final Ledger ledger;
  private transient Runnable takeWaitingCopies = () -> {};

  Observations(NodeId self, Ledger ledger) {
    this.self = self;
    this.ledger = ledger;
  }

  @Override
  public void catchUpWith(Runnable taker) {
    takeWaitingCopies = taker;
  }

  void catchUp() {
    takeWaitingCopies.run();
  }

  @Override
  public IdSet named() {
    return ledger.named();
  }

  @Override
  public boolean wantsConflicts() {
    return true;
  }

  /** Either the source said two things, or the confirmed value is its only one and a relay lied. */
  @Override
  public void conflict(NodeId sender, Message.Copy copy) {
    IdSet relays = copy.relays().without(self).without(copy.source());
    ledger.add(
        relays.with(copy.source()),
        Clue.Origin.SEEN,
        sender,
        () ->
            relays.isEmpty()
                ? claim(copy)
                    + " came from "
                    + copy.source()
                    + " itself, and contradicts the confirmed one"
                : claim(copy) + " via " + relays + " contradicts the confirmed one");
  }

  @Override
  public void impossible(NodeId sender, String what) {
    ledger.add(IdSet.of(sender), Clue.Origin.SEEN, sender, () -> sender + " sent " + what);
  }

  /** Notes a copy whose source does not exist, so that a relay made it up. */
  void outsider(NodeId sender, Message.Copy copy) {
    IdSet relays = copy.relays().without(self).with(sender);
    ledger.add(
        relays,
        Clue.Origin.SEEN,
        sender,
        () -> claim(copy) + " came via " + relays + ", and the roster has no such node");
  }

  private static String claim(Message.Copy copy) {
    return "a copy of "
        + copy.source()
        + (copy.value() instanceof IdSet
                || (copy.value() instanceof Digest digest && digest.ofNeighborhood())
            ? "'s neighbourhood"
            : "'s broadcast " + copy.number());
  }
}
