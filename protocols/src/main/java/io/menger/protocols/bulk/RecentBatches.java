package io.menger.protocols.bulk;

import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.protocols.broadcast.FeedAccess;
import io.menger.protocols.wire.Message;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The batches that one node last logged or read, so that passing one on needs no disk and no second
 * hash.
 */
final class RecentBatches {
  /** A little more than a source has under way. */
  private static final long MAX_WEIGHT = 5 << 20;

  /** A batch and its claim. */
  record Sealed(Message.Body body, Payload claim) {}

  private record Key(NodeId source, long last) {}

  private final Map<Key, Sealed> oldestFirst = new LinkedHashMap<>();
  private long weight;

  void add(Sealed batch) {
    if (oldestFirst.putIfAbsent(new Key(batch.body().source(), batch.body().last()), batch)
        == null) {
      weight += batch.body().weight();
    }
    for (Iterator<Sealed> old = oldestFirst.values().iterator();
        weight > MAX_WEIGHT;
        old.remove()) {
      weight -= old.next().body().weight();
    }
  }

  /** Returns a batch that the log holds whole. */
  Message.Body body(FeedAccess feed, long last) {
    Sealed known = oldestFirst.get(new Key(feed.source(), last));
    return known != null ? known.body() : new Message.Body(feed.source(), last, feed.batch(last));
  }

  /** Returns the claim of a batch that the log holds whole. */
  Payload claim(FeedAccess feed, long last) {
    Sealed known = oldestFirst.get(new Key(feed.source(), last));
    if (known == null) {
      Message.Body body = body(feed, last);
      known = new Sealed(body, Seal.of(body.payloads()));
      add(known);
    }
    return known.claim();
  }
}
