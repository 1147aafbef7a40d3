package io.menger.protocols.bulk;

import io.menger.api.NodeId;
import io.menger.protocols.broadcast.FeedAccess;
import io.menger.protocols.relay.Link;
import io.menger.protocols.reminder.Countdown;
import io.menger.protocols.wire.Message;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the one neighbour that pushes a source's bodies to this node, so that bodies follow a
 * tree (as in Leitão, Pereira and Rodrigues, "Epidemic Broadcast Trees", 2007).
 *
 * <p>Reminders count the time for which the next body is lacking although its digest is confirmed.
 * That adds up over batches, so a supplier that is always just in time is judged as soon as a
 * silent one. In the end every neighbour that has the body is asked, so delivery never depends on
 * time.
 */
final class Suppliers {
  /** A change wastes the bodies under way, so the new score must be this many times higher. */
  private static final int WORTH_A_CHANGE = 2;

  private final FeedAccess feed;
  private final BulkNode node;
  private final Map<NodeId, Standing> standings = new HashMap<>();
  private final Countdown tick;
  private @Nullable Link supplier;
  private int waited;
  private long supplied;

  /** What one neighbour was asked for and has sent, since its link came up. */
  private static final class Standing {
    long asked;

    /** The last broadcast that the neighbour was asked for in place of a silent supplier. */
    long stoodIn;

    /** The weight that it last supplied in one waiting period. An untried neighbour ranks first. */
    long score = Long.MAX_VALUE;

    /** A body from the neighbour that begins after this number was not asked for. */
    long allowedUpTo;

    long newest;

    /** How many bodies it may send out of order, as answers. */
    long answersLeft;
  }

  Suppliers(FeedAccess feed, BulkNode node) {
    this.feed = feed;
    this.node = node;
    this.tick = new Countdown(feed::remind);
  }

  private Standing standing(Link link) {
    return standings.computeIfAbsent(link.peer(), any -> new Standing());
  }

  /** Returns whether a correct neighbour could have sent this body now. */
  boolean wasAskedFor(Link from, Message.Body body) {
    Standing standing = standing(from);
    long end =
        from.equals(supplier)
            ? Math.max(standing.allowedUpTo, feed.windowEnd())
            : standing.allowedUpTo;
    if (body.payloads().isEmpty() || body.first() < 1 || body.first() > end) {
      return false;
    }
    if (body.first() > standing.newest) {
      standing.newest = body.last();
      return true;
    }
    return standing.answersLeft-- > 0;
  }

  /** Learns that a neighbour's body was the first that matched its digest. */
  void supplied(Link from, Message.Body body) {
    if (!from.equals(supplier) && standing(from).stoodIn == body.first()) {
      changeTo(from, 0);
    }
    if (from.equals(supplier)) {
      supplied += body.weight();
    }
  }

  /**
   * Learns that a neighbour has another body than the confirmed one, and so need not be asked for
   * it.
   */
  void wrong(Link from, long first) {
    Standing standing = standing(from);
    standing.asked = Math.max(standing.asked, first);
    standing.score = 0;
    if (from.equals(supplier)) {
      dismiss();
    }
  }

  /** Learns that a neighbour takes its bodies from this node, and so is not ahead of it. */
  void follows(Link neighbor) {
    if (neighbor.equals(supplier)) {
      dismiss();
    }
  }

  void flush() {
    if (supplier != null && feed.isIgnored(supplier.peer())) {
      dismiss();
    }
    long due = feed.awaited();
    if (due == 0) {
      return;
    }
    if (supplier == null) {
      bestNotAsked(due).ifPresent(best -> changeTo(best, due));
    } else if (standing(supplier).newest >= due && standing(supplier).asked < due) {
      // The supplier has sent this body already, but body-kib dropped it.
      ask(supplier, due);
    }
    if (supplier != null && waited >= node.patience()) {
      Link current = supplier;
      bestNotAsked(due).ifPresent(best -> review(current, best, due));
    }
    if (supplier != null && waited < node.patience()) {
      tick.start(1, this::countWait);
    }
  }

  private void countWait() {
    if (feed.awaited() > 0) {
      waited++;
    }
  }

  private void review(Link current, Link best, long due) {
    long score = supplied;
    standing(current).score = score;
    supplied = 0;
    waited = 0;
    if (standing(best).score > WORTH_A_CHANGE * score) {
      changeTo(best, due);
    } else if (score == 0) {
      standing(best).stoodIn = due;
      ask(best, due);
    }
  }

  /**
   * Returns the best-scoring neighbour that has this body and was not yet asked for it. In a tie
   * the source comes first and the supplier last.
   */
  private Optional<Link> bestNotAsked(long due) {
    Link best = null;
    for (Link link : feed.links()) {
      boolean isSource = link.peer().equals(feed.source());
      if ((isSource || feed.acknowledged(link) >= due)
          && standing(link).asked < due
          && !feed.isIgnored(link.peer())) {
        int lead = best == null ? 1 : Long.compare(standing(link).score, standing(best).score);
        if (lead > 0 || (lead == 0 && (isSource || Objects.equals(best, supplier)))) {
          best = link;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  private void changeTo(Link next, long due) {
    dismiss();
    supplier = next;
    ask(next, due);
    node.countChange();
  }

  private void dismiss() {
    if (supplier != null) {
      Standing standing = standing(supplier);
      standing.allowedUpTo = Math.max(standing.allowedUpTo, feed.windowEnd());
      supplier.send(new Message.Want(feed.source(), 0, false));
    }
    supplier = null;
    supplied = 0;
    waited = 0;
  }

  private void ask(Link link, long due) {
    if (due > 0) {
      Standing standing = standing(link);
      standing.asked = due;
      standing.allowedUpTo = Math.max(standing.allowedUpTo, due);
      standing.answersLeft = Math.max(0, standing.answersLeft) + 1;
    }
    link.send(new Message.Want(feed.source(), due, link.equals(supplier)));
  }

  void linkDown(NodeId neighbor) {
    if (supplier != null && supplier.peer().equals(neighbor)) {
      supplier = null;
    }
    standings.remove(neighbor);
  }
}
