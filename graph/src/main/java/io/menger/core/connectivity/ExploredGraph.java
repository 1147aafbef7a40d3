package io.menger.core.connectivity;

import io.menger.api.BadInputException;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Detector's TOP: the tuples (node, its neighbours) that one node has accepted. It accepts a tuple
 * exactly when {@link PathNumber#passesSharpenedTest} holds with it; one made by {@link
 * PathNumber#tupleByTuple} goes by the printed test instead.
 *
 * <p>A new tuple takes edges of G′ away from its own source only, so any new small cut parts that
 * source from the unexplored nodes. One search from there decides it: O(km) at worst, and a few
 * steps when unexplored nodes are near. Not thread-safe.
 */
public final class ExploredGraph {
  /** What becomes of a tuple. */
  public enum Answer {
    /** It is new, and passes the test. */
    ADDED,
    /** The same tuple is there already. */
    KNOWN,
    /** Its source already has a different tuple. */
    CONFLICT,
    /** It names its own source, or it and another tuple disagree about the link between them. */
    ASYMMETRY,
    /** With it, k nodes or fewer would cut G′. */
    SMALL_CUT;

    /** Returns whether the tuple is evidence of a fault. */
    public boolean isRefusal() {
      return this != ADDED && this != KNOWN;
    }
  }

  private final int k;
  private final boolean asPrinted;
  private final Map<NodeId, IdSet> tuples = new HashMap<>();

  // These follow from the tuples. They also show the order of arrival, which changes no answer.
  private final transient NumberedTuples numbered = new NumberedTuples();
  private transient boolean sharpenedTestHolds;

  /**
   * Starts with a node's own tuple. If it has k neighbours or fewer, no other tuple can pass.
   *
   * @throws BadInputException if k is negative or the node is its own neighbour
   */
  public ExploredGraph(int k, NodeId self, IdSet neighbors) {
    this(k, self, neighbors, /* asPrinted= */ false);
  }

  ExploredGraph(int k, NodeId self, IdSet neighbors, boolean asPrinted) {
    PathNumber.requireFaultBound(k);
    if (neighbors.contains(self)) {
      throw new BadInputException("node '" + self + "' cannot be its own neighbour");
    }
    this.k = k;
    this.asPrinted = asPrinted;
    sharpenedTestHolds = neighbors.size() > k;
    tuples.put(self, neighbors);
    numbered.stage(self, neighbors, tuples);
    numbered.commit(self, neighbors);
  }

  /** Adds a tuple if it is new and passes the test. Nothing changes otherwise. */
  public Answer add(NodeId source, IdSet neighbors) {
    Answer answer = checkSharpened(source, neighbors);
    if (passesOnlyAsPrinted(answer, source, neighbors)) {
      sharpenedTestHolds = false;
    } else if (answer != Answer.ADDED) {
      return answer;
    }
    tuples.put(source, neighbors);
    numbered.commit(source, neighbors);
    return Answer.ADDED;
  }

  /** Returns what {@link #add} would, and adds nothing. The one search allocates nothing. */
  public Answer check(NodeId source, IdSet neighbors) {
    Answer answer = checkSharpened(source, neighbors);
    return passesOnlyAsPrinted(answer, source, neighbors) ? Answer.ADDED : answer;
  }

  private Answer checkSharpened(NodeId source, IdSet neighbors) {
    IdSet known = tuples.get(source);
    if (known != null) {
      return known.equals(neighbors) ? Answer.KNOWN : Answer.CONFLICT;
    }
    if (neighbors.contains(source) || !numbered.stage(source, neighbors, tuples)) {
      return Answer.ASYMMETRY;
    }
    return sharpenedTestHolds && neighbors.size() > k && numbered.stagedKeepsPaths(k + 1)
        ? Answer.ADDED
        : Answer.SMALL_CUT;
  }

  private boolean passesOnlyAsPrinted(Answer sharpened, NodeId source, IdSet neighbors) {
    if (!asPrinted || sharpened != Answer.SMALL_CUT) {
      return false;
    }
    Map<NodeId, IdSet> with = new HashMap<>(tuples);
    with.put(source, neighbors);
    return PathNumber.isAbove(with, k);
  }

  /** Returns the neighbours that a node's tuple names, if it is explored. */
  public Optional<IdSet> neighborsOf(NodeId node) {
    return Optional.ofNullable(tuples.get(node));
  }

  /** Returns the tuples in the order of their sources, as a new map. */
  public SortedMap<NodeId, IdSet> tuples() {
    return new TreeMap<>(tuples);
  }

  /** Returns the number of tuples. */
  public int exploredCount() {
    return tuples.size();
  }

  /** Returns the number of nodes that are named but have no tuple. */
  public int unexploredCount() {
    return numbered.unexploredCount();
  }
}
