package io.menger.protocols.broadcast;

import io.menger.api.NodeId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjLongConsumer;
import java.util.function.ToLongFunction;

/**
 * The bounds in bytes, which all sources share. A source within its even share loses nothing, so
 * one that floods pushes out only its own broadcasts.
 */
final class LogBudget {
  private final Bound offered;
  private final Bound logged;

  private static final class Bound {
    final long limit;
    final ToLongFunction<Backlog> weight;
    final ObjLongConsumer<FeedRetention> shed;
    final Map<NodeId, Long> counted = new HashMap<>();
    long total;

    Bound(long limit, ToLongFunction<Backlog> weight, ObjLongConsumer<FeedRetention> shed) {
      this.limit = limit;
      this.weight = weight;
      this.shed = shed;
    }

    long of(Feed feed) {
      return weight.applyAsLong(feed.backlog);
    }

    void count(Feed feed) {
      long now = of(feed);
      Long before = now == 0 ? counted.remove(feed.source) : counted.put(feed.source, now);
      total += now - (before == null ? 0 : before);
    }
  }

  LogBudget(BroadcastLimits limits) {
    offered = new Bound(limits.retainedBytes(), Backlog::offeredBytes, FeedRetention::shedOffered);
    logged =
        new Bound(
            limits.logBytes(), backlog -> backlog.loggedBytesAfter(0), FeedRetention::shedLogged);
  }

  /** Notes what a source weighs now. */
  void count(Feed feed) {
    offered.count(feed);
    logged.count(feed);
  }

  /** Sheds what passes a bound, from the heaviest source down. The feeds must be in order. */
  void enforce(Collection<Feed> feeds) {
    enforce(offered, feeds);
    enforce(logged, feeds);
  }

  private void enforce(Bound bound, Collection<Feed> feeds) {
    if (bound.total <= bound.limit) {
      return;
    }
    long share = bound.limit / bound.counted.size();
    List<Feed> heaviestFirst = new ArrayList<>(feeds);
    heaviestFirst.removeIf(feed -> bound.of(feed) <= share);
    heaviestFirst.sort(Comparator.comparingLong(bound::of).reversed());
    for (Feed feed : heaviestFirst) {
      long excess = bound.total - bound.limit;
      if (excess > 0) {
        bound.shed.accept(feed.retention, Math.max(share, bound.of(feed) - excess));
        count(feed);
      }
    }
  }

  /** Returns whether more is on offer than may be, because nothing more could be shed. */
  boolean isOfferFull() {
    return offered.total > offered.limit;
  }

  /** Returns whether the log passes its bound, because nothing more could be shed. */
  boolean isLogFull() {
    return logged.total > logged.limit;
  }

  long offeredBytes() {
    return offered.total;
  }

  long loggedBytes() {
    return logged.total;
  }

  /** Returns by how many bytes the bounds are passed. */
  long fullness() {
    return Math.max(0, offered.total - offered.limit) + Math.max(0, logged.total - logged.limit);
  }
}
