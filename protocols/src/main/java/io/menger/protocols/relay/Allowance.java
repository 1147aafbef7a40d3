package io.menger.protocols.relay;

import io.menger.api.IdSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * One neighbour's part of the shared room. It outlasts a link, or a liar could get more by linking
 * again.
 */
final class Allowance {
  private static final int MOST_BANS = 16;
  private static final List<IdSet> NO_BANS = List.of();

  /** The weight of the copies that are kept from it, and are not reserved. */
  long bytes;

  /**
   * A copy that has all ids of one of these sets is refused. Otherwise what was dropped could come
   * round again, and be relayed for ever.
   */
  private List<IdSet> bans = NO_BANS;

  @SuppressWarnings("ReferenceEquality") // It is asked for each copy, and this reads no list.
  boolean hasBans() {
    return bans != NO_BANS;
  }

  boolean refuses(IdSet relays) {
    return bans.stream().anyMatch(ban -> ban.isSubsetOf(relays));
  }

  /** Two sets that have the same liar still have it in what they share. */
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
