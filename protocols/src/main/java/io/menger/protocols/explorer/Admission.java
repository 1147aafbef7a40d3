package io.menger.protocols.explorer;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.protocols.relay.Relay;
import io.menger.protocols.relay.Slot;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.Message.Copy;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides which sources Explorer spends memory and messages on, so that a liar cannot invent work
 * for ever.
 *
 * <p>A source never confirmed is <em>admissible</em> while this node has k+1 disjoint paths to it,
 * following arcs from each confirmed node to those it names and from each unconfirmed node straight
 * to the source. While k+1 disjoint paths lead to unconfirmed nodes the world is <em>open</em> and
 * every source is admissible. It closes once the correct nodes are confirmed, because then only
 * liars lead anywhere new.
 */
final class Admission {
  /**
   * Admitting too much is safe, so an open world is reviewed only after this many copies for each
   * confirmed node. That keeps the reviews cheap beside the copies.
   */
  private static final int COPIES_PER_REVIEWED_NODE = 32;

  private final Context<Message> context;
  private final boolean versioned;
  private final Relay relay;
  private final Sources sources;

  /** The admissible sources of a closed world; null while it is open. */
  private @Nullable IdSet admissible;

  private IdSet roster;
  private boolean stale;
  private boolean refused;
  private int confirmedCount;

  // Transient, since it changes only when a review happens and not which correct sources get in.
  private transient long copiesSinceReview;

  Admission(Context<Message> context, boolean versioned, Relay relay, Sources sources) {
    this.context = context;
    this.versioned = versioned;
    this.relay = relay;
    this.sources = sources;
    this.roster = context.roster();
  }

  boolean admits(@Nullable Slot slot, Channel<Message> from, Copy copy) {
    if ((slot == null || slot.confirmed() == null) && !isAdmissible(from, copy.source())) {
      refused = true;
      return false;
    }
    return true;
  }

  private boolean isAdmissible(Channel<Message> from, NodeId source) {
    if (!roster.isEmpty()) {
      return roster.contains(source);
    }
    if (from.peer().equals(source)) {
      return true;
    }
    if (stale
        && (admissible != null
            || ++copiesSinceReview > COPIES_PER_REVIEWED_NODE * (confirmedCount + 2L))) {
      review();
    }
    return admissible == null || admissible.contains(source);
  }

  void confirmed(boolean first) {
    confirmedCount += first ? 1 : 0;
    stale = true;
  }

  void linksChanged() {
    roster = context.roster();
    stale = true;
  }

  /** Only a new version can make a refused source admissible, so a fixed graph needs no review. */
  void flush() {
    if (versioned && stale && refused && admissible != null) {
      review();
    }
  }

  private void review() {
    IdSet before = admissible;
    stale = false;
    copiesSinceReview = 0;
    int paths = context.k() + 1 - context.pendingLinks();
    admissible =
        NamingGraph.admissible(context.id(), context.neighbors(), sources::neighborsOf, paths)
            .orElse(null);
    if (admissible == null) {
      if (before != null && refused) {
        refused = false;
        context.sendToAll(new Message.ResendAll());
      }
      return;
    }
    if (before != null && refused) {
      admissible.minus(before).forEach(source -> context.sendToAll(new Message.Resend(source)));
    }
    forgetAllBut(admissible.with(context.id()));
  }

  private void forgetAllBut(IdSet wanted) {
    List<Slot> unwanted = sources.slots();
    unwanted.removeIf(slot -> slot.confirmed() != null || wanted.contains(slot.source()));
    unwanted.forEach(relay::forget);
    sources.removeAll(unwanted);
    refused |= !unwanted.isEmpty();
  }
}
