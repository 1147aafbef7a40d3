package io.menger.protocols.relay;

import io.menger.api.IdSet;
import io.menger.core.hitting.HittingSetSearch;
import io.menger.core.hitting.HittingSetSearch.Answer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a few ids that meet every set of a family, within a budget, and adds up the work. It is
 * scratch space, which one node's rules share.
 */
public final class BlockerSearch {
  /** The budget, in looks at a set, of a search that can give up without harm. */
  public static final long QUICK = 50_000;

  /**
   * The budget of a search whose giving up could cost a confirmation. A turn has the same budget,
   * and leaves the rest of its work to the next.
   */
  public static final long THOROUGH = 1_000_000;

  /** The fast search needs a bit for each id in each set, which is too much past this many. */
  private static final int MOST_DENSE_MEMBERS = 4096;

  private final HittingSetSearch dense = new HittingSetSearch();
  private IdSet[] family = new IdSet[8];
  private int size;
  private @Nullable IdSet sparseWitness;
  private int members;
  private @Nullable KeptCopy supported;
  private long work;

  /** Creates a search over the empty family. */
  public BlockerSearch() {}

  /** Empties the family. */
  public void clear() {
    dense.clear();
    size = 0;
    supported = null;
    members = 0;
  }

  /** Adds a set to the family. */
  public void add(IdSet set) {
    if (size == family.length) {
      family = Arrays.copyOf(family, 2 * size);
    }
    family[size++] = set;
    members += set.size();
    work += set.size();
    if (isSmall()) {
      dense.add(set);
    }
  }

  /** Notes that the family is the copies with this one's value, so that it is not loaded twice. */
  void markAsSupportOf(KeptCopy copy) {
    supported = copy;
  }

  boolean holdsSupportOf(KeptCopy copy) {
    return supported == copy;
  }

  int size() {
    return size;
  }

  /** Returns whether many searches over this family cost little more than one. */
  boolean isSmall() {
    return members <= MOST_DENSE_MEMBERS;
  }

  /** Looks for at most {@code limit} ids, none of them in {@code avoid}, that meet every set. */
  public Answer find(int limit, IdSet avoid, long budget) {
    Answer answer = findDensely(limit, avoid, Math.min(budget, QUICK));
    if (answer == Answer.UNKNOWN && (budget > QUICK || !isSmall())) {
      SparseSearch sparse = new SparseSearch(Arrays.asList(family).subList(0, size), avoid);
      answer = sparse.find(limit, budget);
      work += budget - sparse.budgetLeft();
      sparseWitness = sparse.witness();
    }
    // The dense search prunes better, where the ids are few.
    return answer == Answer.UNKNOWN && budget > QUICK ? findDensely(limit, avoid, budget) : answer;
  }

  private Answer findDensely(int limit, IdSet avoid, long budget) {
    sparseWitness = null;
    if (!isSmall()) {
      return Answer.UNKNOWN;
    }
    Answer answer = dense.find(limit, avoid, budget);
    work += budget - dense.budgetLeft();
    return answer;
  }

  /** Returns the ids that the last search found. */
  public IdSet witness() {
    return sparseWitness != null ? sparseWitness : dense.witness();
  }

  /** Returns the work of all searches so far, in looks at a set or an id. */
  public long work() {
    return work;
  }

  /** Adds the work of choosing the sets for a search. */
  void spend(int looks) {
    work += looks;
  }
}
