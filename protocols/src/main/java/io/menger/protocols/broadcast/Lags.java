package io.menger.protocols.broadcast;

import io.menger.api.IdSet;
import io.menger.api.output.Lag;
import io.menger.protocols.relay.Link;
import io.menger.protocols.relay.Slot;
import io.menger.protocols.wire.Gone;
import io.menger.protocols.wire.Message.Copy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Works out how far a node is behind a source, and whom it waits for. */
record Lags(
    int k,
    NeighborWindows neighbors,
    Backlog backlog,
    Positions positions,
    PendingSlots pending,
    Notices notices,
    FeedRetention retention) {
  Lag lag() {
    long last = backlog.last();
    long known = Math.max(last, known());
    long position = positions.acknowledged;
    if (position < last && position >= retention.lastToTake()) {
      return new Lag(
          positions.source, position, known - position, retention.holdingBack(), position);
    }
    long goneUpTo = notices.copies().stream().mapToLong(Copy::number).min().orElse(last);
    return new Lag(
        positions.source, last, known - last, known > last ? silent() : IdSet.of(), goneUpTo);
  }

  /** Positions, notices and copies all show that a broadcast exists, and together may prove it. */
  private long known() {
    List<Copy> signs = new ArrayList<>(notices.copies());
    for (Link link : neighbors.links()) {
      long position = positions.progress(link).acknowledged;
      signs.add(Gone.upTo(positions.source, position, IdSet.of(link.peer())));
    }
    long confirmed = 0;
    for (Slot slot : pending.slots()) {
      signs.addAll(slot.copies());
      confirmed = Optional.ofNullable(slot.confirmed()).map(Copy::number).orElse(confirmed);
    }
    return Math.max(confirmed, Evidence.highestBacked(k, signs));
  }

  /** Returns the neighbours that have neither confirmed the next broadcast nor said it is gone. */
  private IdSet silent() {
    if (neighbors.all().contains(positions.source)) {
      return IdSet.of(positions.source);
    }
    List<Copy> words = new ArrayList<>(notices.copies());
    Optional.ofNullable(pending.next()).ifPresent(due -> words.addAll(due.copies()));
    IdSet silent = neighbors.all();
    for (Copy word : words) {
      silent = word.relays().size() == 1 ? silent.minus(word.relays()) : silent;
    }
    return silent;
  }
}
