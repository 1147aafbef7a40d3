package io.menger.protocols.blame;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.core.hitting.HittingSetSearch.Answer;
import io.menger.protocols.relay.BlockerSearch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One node's evidence, and what follows from it. The faulty nodes meet every clue, so a node is
 * named when all k ids that do so include it.
 */
final class Ledger {
  /** A larger set says little, and makes each search slower. */
  static final int MAX_NODES = 32;

  static final int MAX_CLUES_PER_NEIGHBOR = 128;

  /** A search that exceeds this budget keeps the clue, and concludes nothing. */
  private static final long SEARCH_BUDGET = 200_000;

  private final int k;
  private final List<Clue> clues = new ArrayList<>();
  private final transient BlockerSearch search = new BlockerSearch();

  /** Once the searches' work reaches this, only the simplest clues count until the next turn. */
  private transient long workEnd = BlockerSearch.THOROUGH;

  private IdSet named = IdSet.of();
  private @Nullable Clue oneTooMany;
  private transient long dropped;

  Ledger(int k) {
    this.k = k;
  }

  /** Returns the clues. None is a subset of another, and a named node has one to itself. */
  List<Clue> clues() {
    return clues;
  }

  IdSet named() {
    return named;
  }

  /** Returns the clue that proves more than k faults, if one has come. */
  @Nullable Clue oneTooMany() {
    return oneTooMany;
  }

  /** Returns how many clues a limit has dropped. */
  long dropped() {
    return dropped;
  }

  void nextTurn() {
    workEnd = search.work() + BlockerSearch.THOROUGH;
  }

  private boolean isTired() {
    return search.work() >= workEnd;
  }

  /** Takes in that one of these nodes is faulty, if that is news. */
  void add(IdSet nodes, Clue.Origin origin, NodeId from, Supplier<String> words) {
    if (nodes.size() > MAX_NODES || (isTired() && nodes.size() > 1 && !isKnown(nodes))) {
      dropped++;
      return;
    }
    if (oneTooMany != null || !isNews(nodes) || !makeRoom(from, nodes.size())) {
      return;
    }
    Clue latest = new Clue(nodes, origin, from, words.get());
    List<Clue> all = new ArrayList<>(clues);
    all.add(latest);
    load(all, MAX_NODES);
    switch (search.find(k, IdSet.of(), SEARCH_BUDGET)) {
      case NONE ->
          oneTooMany = new Clue(nodes, Clue.Origin.DEDUCED, from, argument(all, IdSet.of()));
      case UNKNOWN -> keep(latest);
      case FOUND -> {
        for (IdSet conclusion : conclusions(nodes)) {
          if (conclusion.equals(nodes)) {
            keep(latest);
          } else if (!isKnown(conclusion)) {
            boolean reported = conclusion.size() <= Clue.MOST_REPORTED_NODES;
            keep(
                new Clue(
                    conclusion,
                    Clue.Origin.DEDUCED,
                    from,
                    reported ? argument(all, conclusion) : ""));
          }
        }
      }
    }
  }

  /** Returns each node that can now be named, and then the latest clue without needless ids. */
  private List<IdSet> conclusions(IdSet latest) {
    List<IdSet> conclusions = new ArrayList<>();
    // A node in every set of k ids that meets all clues is in the set just found.
    for (NodeId suspect : search.witness().minus(named)) {
      if (follows(IdSet.of(suspect))) {
        conclusions.add(IdSet.of(suspect));
      }
    }
    IdSet fewest = latest;
    for (NodeId node : latest) {
      if (fewest.size() > 1 && follows(fewest.without(node))) {
        fewest = fewest.without(node);
      }
    }
    conclusions.add(fewest);
    return conclusions;
  }

  /** Returns whether some k ids miss this clue and yet meet all clues that are no larger. */
  private boolean isNews(IdSet nodes) {
    if (isKnown(nodes)) {
      return false;
    }
    load(clues, nodes.size());
    return !follows(nodes);
  }

  private boolean isKnown(IdSet nodes) {
    for (int i = 0; i < clues.size(); i++) {
      if (clues.get(i).nodes.isSubsetOf(nodes)) {
        return true;
      }
    }
    return false;
  }

  private void load(List<Clue> some, int largest) {
    search.clear();
    for (Clue clue : some) {
      if (clue.nodes.size() <= largest) {
        search.add(clue.nodes);
      }
    }
  }

  /** Returns whether all k ids that meet the loaded clues certainly meet these too. */
  private boolean follows(IdSet nodes) {
    return !isTired() && search.find(k, nodes, SEARCH_BUDGET) == Answer.NONE;
  }

  /** Puts into words as few of the clues as show that one of these nodes is faulty. */
  private String argument(List<Clue> all, IdSet conclusion) {
    List<Clue> needed = new ArrayList<>(all);
    needed.sort(Comparator.comparingInt(clue -> clue.nodes.size()));
    for (int i = needed.size() - 1; i >= 0 && !isTired(); i--) {
      Clue clue = needed.remove(i);
      load(needed, MAX_NODES);
      if (!follows(conclusion)) {
        needed.add(i, clue);
      }
    }
    return needed.stream().map(Clue::asPremise).collect(Collectors.joining("; "))
        + "; and no "
        + (conclusion.isEmpty() ? "" : "other ")
        + (k == 1 ? "one node explains" : k + " nodes explain")
        + " all that";
  }

  /** Keeps a clue in place of those that it implies. */
  void keep(Clue clue) {
    if (!isKnown(clue.nodes)) {
      clues.removeIf(other -> clue.nodes.isSubsetOf(other.nodes));
      clues.add(clue);
      named = clue.nodes.size() == 1 ? named.union(clue.nodes) : named;
    }
  }

  /** Drops a neighbour's largest clue if it has too many, unless the new one is as large. */
  private boolean makeRoom(NodeId from, int size) {
    List<Clue> its = clues.stream().filter(clue -> clue.from.equals(from)).toList();
    if (its.size() < MAX_CLUES_PER_NEIGHBOR) {
      return true;
    }
    dropped++;
    Clue largest = Collections.max(its, Comparator.comparingInt(clue -> clue.nodes.size()));
    return largest.nodes.size() > size && clues.remove(largest);
  }

  /** Drops every clue that this node could explain, and returns whether there was one. */
  boolean forget(NodeId node) {
    boolean held =
        clues.removeIf(clue -> clue.nodes.contains(node))
            || (oneTooMany != null && oneTooMany.nodes.contains(node));
    if (held) {
      named = named.without(node);
      oneTooMany = null;
    }
    return held;
  }
}
