package io.menger.protocols.relay;

import io.menger.api.IdSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * One neighbour's share of the relay's memory. It outlasts a link, or a liar could get more by
 * reconnecting.
 */
final class Allowance {
  private static final int MOST_BANS = 16;
  private static final List<IdSet> NO_BANS = List.of();

  /** The weight of the kept copies that came from this neighbour and are not reserved. */
  long bytes;

  /**
   * A copy whose relays include one of these sets is refused. Otherwise dropped junk could arrive
   * again and be relayed for ever.
   */
  private List<IdSet> bans = NO_BANS;

  @SuppressWarnings("ReferenceEquality") // It is asked for each copy, and this reads no list.
  boolean hasBans() {
    return bans != NO_BANS;
  }

  boolean refuses(IdSet relays) {
    return bans.stream().anyMatch(ban -> ban.isSubsetOf(relays));
  }

  /** Adds a ban, or narrows the most similar one if there are too many. A shared liar stays in. */
  void ban(IdSet ids) {
    bans = new ArrayList<>(bans);
    if (bans.size() < MOST_BANS) {
      bans.add(ids);
    } else {
      IdSet nearest =
          Collections.max(bans, Comparator.comparingInt(ban -> ban.filter(ids::contains).size()));
      bans.set(bans.indexOf(nearest), nearest.filter(ids::contains));
    }
  }

  void liftBans() {
    bans = NO_BANS;
  }
}
