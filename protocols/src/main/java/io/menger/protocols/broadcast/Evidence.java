package io.menger.protocols.broadcast;

import io.menger.api.IdSet;
import io.menger.core.hitting.HittingSetSearch.Answer;
import io.menger.protocols.relay.BlockerSearch;
import io.menger.protocols.wire.Message.Copy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds the highest number that is proved by copies which each say "at least this far". */
final class Evidence {
  /** Only the smallest sets count, up to this many ids in all, so a liar cannot slow the search. */
  private static final int MOST_IDS = 4096;

  private Evidence() {}

  /**
   * Returns the highest number for which it can show that no k ids meet all copies that reach it,
   * or else 0.
   */
  static long highestBacked(int k, List<Copy> copies) {
    if (copies.size() <= k) {
      return 0;
    }
    List<Copy> highestFirst = smallest(copies);
    highestFirst.sort(Comparator.comparingLong(Copy::number).reversed());
    BlockerSearch search = new BlockerSearch();
    int tooFew = k;
    int enough = highestFirst.size() + 1;
    while (enough - tooFew > 1) {
      int count = (tooFew + enough) >>> 1;
      search.clear();
      highestFirst.subList(0, count).forEach(copy -> search.add(copy.relays()));
      if (search.find(k, IdSet.of(), BlockerSearch.QUICK) == Answer.NONE) {
        enough = count;
      } else {
        tooFew = count;
      }
    }
    return enough > highestFirst.size() ? 0 : highestFirst.get(enough - 1).number();
  }

  /** Returns the highest copy with each of the smallest sets. */
  private static List<Copy> smallest(List<Copy> copies) {
    List<Copy> ordered = new ArrayList<>(copies);
    ordered.sort(
        Comparator.<Copy>comparingInt(copy -> copy.relays().size())
            .thenComparing(Comparator.comparingLong(Copy::number).reversed()));
    List<Copy> chosen = new ArrayList<>();
    Set<IdSet> seen = new HashSet<>();
    int ids = 0;
    for (Copy copy : ordered) {
      if (ids + copy.relays().size() <= MOST_IDS && seen.add(copy.relays())) {
        ids += copy.relays().size();
        chosen.add(copy);
      }
    }
    return chosen;
  }
}
