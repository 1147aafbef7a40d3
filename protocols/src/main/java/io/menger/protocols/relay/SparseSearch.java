package io.menger.protocols.relay;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.core.hitting.HittingSetSearch.Answer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One search for a few ids that meet every set, in memory that is linear in the family however many
 * ids a liar invents. It branches on the smallest set not yet met, commonest id first. With sets of
 * at most s ids it takes at most s<sup>limit</sup> branches.
 */
final class SparseSearch {
  /** An id in more sets than this removes them with a bit set, and not one at a time. */
  private static final int COMMON = 64;

  /** For each set, smallest first, the ids that may be chosen. */
  private final Id[][] choices;

  private final List<NodeId> chosen = new ArrayList<>();
  private long budget;

  private static final class Id {
    final NodeId name;
    int[] sets = new int[1];
    int count;
    @Nullable BitSet mask;

    /** Whether an earlier branch has tried every choice that includes this id. */
    boolean banned;

    boolean packed;

    Id(NodeId name) {
      this.name = name;
    }

    void add(int set) {
      sets = count == sets.length ? Arrays.copyOf(sets, 2 * count) : sets;
      sets[count++] = set;
    }

    void removeFrom(BitSet open) {
      if (count > COMMON && mask == null) {
        mask = new BitSet();
        Arrays.stream(sets, 0, count).forEach(mask::set);
      }
      if (mask != null) {
        open.andNot(mask);
        return;
      }
      for (int i = 0; i < count; i++) {
        open.clear(sets[i]);
      }
    }
  }

  SparseSearch(List<IdSet> family, IdSet avoid) {
    List<IdSet> bySize = new ArrayList<>(family);
    bySize.sort(Comparator.comparingInt(IdSet::size));
    Map<NodeId, Id> ids = new HashMap<>();
    choices = new Id[bySize.size()][];
    for (int set = 0; set < choices.length; set++) {
      IdSet allowed = bySize.get(set).minus(avoid);
      choices[set] = new Id[allowed.size()];
      for (int i = 0; i < allowed.size(); i++) {
        choices[set][i] = ids.computeIfAbsent(allowed.get(i), Id::new);
        choices[set][i].add(set);
      }
    }
  }

  /** Searches once. A unit of the budget is about as much work as one look at a set. */
  Answer find(int limit, long given) {
    budget = given;
    if (isHopeless(limit)) {
      return Answer.NONE;
    }
    BitSet open = new BitSet();
    open.set(0, choices.length);
    return search(open, limit) ? Answer.FOUND : budget < 0 ? Answer.UNKNOWN : Answer.NONE;
  }

  IdSet witness() {
    return IdSet.copyOf(chosen);
  }

  long budgetLeft() {
    return Math.max(0, budget);
  }

  /** Disjoint sets need an id each. */
  private boolean isHopeless(int limit) {
    int disjoint = 0;
    for (Id[] set : choices) {
      boolean fits = true;
      for (int i = 0; fits && i < set.length; i++) {
        fits = !set[i].packed;
      }
      if (fits && (set.length == 0 || ++disjoint > limit)) {
        return true;
      }
      for (int i = 0; fits && i < set.length; i++) {
        set[i].packed = true;
      }
    }
    return false;
  }

  private boolean search(BitSet open, int left) {
    if (open.isEmpty() || left == 0) {
      return open.isEmpty();
    }
    Id[] set = choices[open.nextSetBit(0)];
    Arrays.sort(set, (one, other) -> other.count - one.count);
    int least = left == 1 ? open.cardinality() : 1;
    List<Id> tried = new ArrayList<>();
    boolean found = false;
    budget -= set.length;
    for (int i = 0; i < set.length && set[i].count >= least && !found && budget >= 0; i++) {
      if (!set[i].banned) {
        found = choose(set[i], open, left);
        set[i].banned = true;
        tried.add(set[i]);
        // An id that is in no other set can do no better than the one just tried.
        least = Math.max(least, 2);
      }
    }
    tried.forEach(id -> id.banned = false);
    return found;
  }

  private boolean choose(Id id, BitSet open, int left) {
    budget -= 1 + choices.length / Long.SIZE + Math.min(id.count, COMMON);
    BitSet rest = (BitSet) open.clone();
    id.removeFrom(rest);
    boolean found = search(rest, left - 1);
    if (found) {
      chosen.add(id.name);
    }
    return found;
  }
}
