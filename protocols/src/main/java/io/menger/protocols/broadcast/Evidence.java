package io.menger.protocols.broadcast;

import io.menger.api.IdSet;
import io.menger.core.hitting.HittingSetSearch;
import io.menger.protocols.wire.Message.Copy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Weighs words of the form "this far or further". */
final class Evidence {
  private Evidence() {}

  /** Returns the highest number such that no k ids meet all copies that reach it, or else 0. */
  static long highestBacked(int k, List<Copy> copies) {
    if (copies.size() <= k) {
      return 0;
    }
    List<Copy> highestFirst = new ArrayList<>(copies);
    highestFirst.sort(Comparator.comparingLong(Copy::number).reversed());
    HittingSetSearch search = new HittingSetSearch();
    int tooFew = k;
    int enough = copies.size() + 1;
    while (enough - tooFew > 1) {
      int count = (tooFew + enough) >>> 1;
      search.clear();
      highestFirst.subList(0, count).forEach(copy -> search.add(copy.relays()));
      if (search.find(k, IdSet.of(), HittingSetSearch.EXACT) == HittingSetSearch.Answer.NONE) {
        enough = count;
      } else {
        tooFew = count;
      }
    }
    return enough > copies.size() ? 0 : highestFirst.get(enough - 1).number();
  }
}
