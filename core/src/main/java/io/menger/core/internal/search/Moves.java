package io.menger.core.internal.search;

import io.menger.core.internal.search.NodeWithInbox.Hop;
import io.menger.core.internal.shrink.ScriptChoice;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What one node can do from each of its states and inboxes.
 *
 * <p>Unreduced, a move is one step. Reduced, it is any number of steps that send nothing and then
 * one that sends. No other node can tell when a silent step was taken, so every run can be put in
 * that form, with each node's last silent steps left for the end. For the same reason a move is
 * left out if another sends the same, and silent steps can lead from there to the same inbox and
 * state.
 */
final class Moves<M> {
  private final NodeSteps<M> nodeSteps;
  private final SearchBudget budget;
  private final boolean reduced;
  private final Map<List<Integer>, List<Move<M>>> byJointInput = new HashMap<>();
  private int walk;

  /**
   * Some steps of one node.
   *
   * @param before all but the last step
   * @param last the last input, or null if there is no step
   * @param next where they lead, or null if the process threw
   */
  record Move<M>(
      @Nullable Move<M> before,
      @Nullable NodeInput<M> last,
      @Nullable NodeWithInbox<M> next,
      List<NodeInput<M>> sent,
      int lies) {
    Move<M> then(Hop<M> hop, int moreLies) {
      return new Move<>(this, hop.input(), hop.next(), hop.sent(), lies + moreLies);
    }

    List<ScriptChoice<M>> toCues() {
      Deque<ScriptChoice<M>> choices = new ArrayDeque<>();
      for (Move<M> step = this; step != null && step.last != null; step = step.before) {
        choices.push(step.last.toCue());
      }
      return List.copyOf(choices);
    }
  }

  /**
   * The choices of a node with one state and inbox.
   *
   * @param moves the ways to go on
   * @param endings the ways to be left with no message and no turn, without sending
   */
  record Choices<M>(List<Move<M>> moves, List<Move<M>> endings) {}

  Moves(NodeSteps<M> nodeSteps, SearchBudget budget, boolean reduced) {
    this.nodeSteps = nodeSteps;
    this.budget = budget;
    this.reduced = reduced;
  }

  Choices<M> from(NodeWithInbox<M> withInbox, int liesLeft) {
    int usable = nodeSteps.hearsLies() ? liesLeft : 0;
    if (withInbox.byLiesLeft == null) {
      withInbox.byLiesLeft = new IndexedMemo<>();
    }
    Choices<M> known = withInbox.byLiesLeft.get(usable);
    return known != null ? known : withInbox.byLiesLeft.put(usable, explore(withInbox, usable));
  }

  private Choices<M> explore(NodeWithInbox<M> start, int liesLeft) {
    Map<List<NodeInput<M>>, List<Move<M>>> bySent = new LinkedHashMap<>();
    List<Move<M>> endings = new ArrayList<>();
    walk++;
    walkSilently(
        new Move<>(null, null, start, List.of(), 0),
        liesLeft,
        arrival -> {
          if (Objects.requireNonNull(arrival.next()).isIdle()) {
            endings.add(arrival);
          }
        },
        move -> bySent.computeIfAbsent(move.sent(), sent -> new ArrayList<>()).add(move));
    budget.spend(endings.size());
    return new Choices<>(distinct(bySent, liesLeft), List.copyOf(endings));
  }

  /**
   * Returns the ways to meet a restart or a tick, after any silent steps. A restart loses what
   * waits, and a tick comes only when nothing does.
   */
  List<Move<M>> through(NodeInput<M> joint, NodeWithInbox<M> withInbox, int liesLeft) {
    int usable = nodeSteps.hearsLies() ? liesLeft : 0;
    return byJointInput.computeIfAbsent(
        List.of(joint.number, withInbox.number, usable),
        key -> {
          List<Move<M>> arrivals = new ArrayList<>();
          walk++;
          walkSilently(
              new Move<>(null, null, withInbox, List.of(), 0), usable, arrivals::add, exit -> {});
          Map<List<NodeInput<M>>, List<Move<M>>> bySent = new LinkedHashMap<>();
          for (Move<M> arrival : arrivals) {
            NodeWithInbox<M> at = Objects.requireNonNull(arrival.next());
            if (!joint.isTick() || at.isIdle()) {
              Move<M> move = arrival.then(nodeSteps.hopByJointInput(at, joint), 0);
              bySent.computeIfAbsent(move.sent(), sent -> new ArrayList<>()).add(move);
            }
          }
          return distinct(bySent, usable);
        });
  }

  private List<Move<M>> distinct(Map<List<NodeInput<M>>, List<Move<M>>> bySent, int liesLeft) {
    List<Move<M>> moves = new ArrayList<>();
    for (List<Move<M>> alike : bySent.values()) {
      moves.addAll(reduced ? unmatched(unmatched(alike, liesLeft), liesLeft) : alike);
    }
    budget.spend(1 + moves.size());
    return List.copyOf(moves);
  }

  /**
   * Among moves that send the same messages, drops each whose end an earlier move can reach by
   * silent steps. It reverses the order, so that a second call tries the later ones.
   */
  private List<Move<M>> unmatched(List<Move<M>> alike, int liesLeft) {
    if (alike.size() == 1) {
      return alike;
    }
    List<Move<M>> kept = new ArrayList<>();
    walk++;
    for (Move<M> move : alike) {
      if (!wasReached(move)) {
        walkSilently(move, liesLeft, arrival -> {}, sending -> {});
        kept.add(move);
      }
    }
    Collections.reverse(kept);
    return kept;
  }

  private boolean wasReached(Move<M> move) {
    return move.next() != null && move.next().walk == walk && move.next().walkLies <= move.lies();
  }

  /**
   * Follows silent steps, fewest lies first, to wherever this walk has not yet reached.
   *
   * @param arrivals is told of the first way to each state and inbox
   * @param exits is told of each step that ends a move
   */
  private void walkSilently(
      Move<M> first, int liesLeft, Consumer<Move<M>> arrivals, Consumer<Move<M>> exits) {
    Queue<Move<M>> open = new ArrayDeque<>(List.of(first));
    List<Move<M>> beforeNextLie = new ArrayList<>();
    int lies = first.lies();
    boolean begun = false;
    while (!open.isEmpty()) {
      for (Move<M> move = open.poll(); move != null; move = open.poll()) {
        NodeWithInbox<M> at = move.next();
        if (begun && (at == null || !move.sent().isEmpty() || !reduced)) {
          exits.accept(move);
        } else if (at != null && !wasReached(move)) {
          at.walk = walk;
          at.walkLies = lies;
          arrivals.accept(move);
          beforeNextLie.add(move);
          extend(move, nodeSteps.hops(at), 0, open);
        }
        begun = true;
      }
      if (lies++ < liesLeft) {
        beforeNextLie.forEach(
            move ->
                extend(move, nodeSteps.hopsByLies(Objects.requireNonNull(move.next())), 1, open));
      }
      beforeNextLie.clear();
    }
  }

  private void extend(Move<M> move, List<Hop<M>> hops, int moreLies, Queue<Move<M>> open) {
    for (int i = 0; i < hops.size(); i++) {
      open.add(move.then(hops.get(i), moreLies));
    }
  }
}
