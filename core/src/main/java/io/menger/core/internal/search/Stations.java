package io.menger.core.internal.search;

import io.menger.core.internal.search.Automaton.Local;
import io.menger.core.internal.search.Automaton.Transition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The states of one node together with the messages on their way to it, and its moves from each.
 *
 * <p>Unreduced, a move is one step. Reduced, it is any number of steps that send nothing and then
 * one that sends. No other node can tell when a silent step was taken, so every run can be put in
 * that form, with each node's last silent steps left for the end.
 */
final class Stations<M> {
  private final Automaton<M> node;
  private final Budget budget;
  private final List<Input<M>> lies;
  private final @Nullable DeadLetters<M> deadLetters;
  private final List<Station<M>> all = new ArrayList<>();
  private final Map<Key<M>, Station<M>> byKey = new HashMap<>();

  private record Key<M>(Local<M> state, List<Input<M>> inbox) {}

  /** A node's state and its inbox, ordered by sender and then by age. Equal ones are one object. */
  static final class Station<M> {
    final int number;
    final Local<M> state;
    private final List<Input<M>> inbox;
    private final Table<Station<M>> afterSend = new Table<>();
    private final Table<Choices<M>> byLiesLeft = new Table<>();

    private Station(int number, Key<M> key) {
      this.number = number;
      this.state = key.state();
      this.inbox = key.inbox();
    }
  }

  /** Inputs in reverse order, sharing their beginnings. */
  record History<M>(@Nullable History<M> before, Input<M> last) {}

  /**
   * Some steps of one node.
   *
   * @param next where they lead, or null if the process threw
   */
  record Move<M>(
      @Nullable Station<M> next, List<Input<M>> sent, int lies, @Nullable History<M> steps) {}

  /**
   * What a node can do.
   *
   * @param moves the ways to go on
   * @param endings the ways to be left with no message and no turn, without sending
   */
  record Choices<M>(List<Move<M>> moves, List<Move<M>> endings) {}

  Stations(Instance<M> instance, Automaton<M> node, boolean withLies, boolean reduced) {
    this.node = node;
    this.budget = instance.budget;
    this.lies = withLies ? instance.liesTo(node) : List.of();
    this.deadLetters = reduced ? new DeadLetters<>(node) : null;
  }

  Station<M> get(int number) {
    return all.get(number);
  }

  Station<M> of(Local<M> state, List<Input<M>> inbox) {
    List<Input<M>> alive =
        deadLetters == null
            ? inbox
            : inbox.stream().filter(message -> !deadLetters.isDead(state, message)).toList();
    return byKey.computeIfAbsent(
        new Key<>(state, alive),
        key -> {
          budget.spend(Budget.PER_LOCAL_STATE + alive.size() / 8);
          all.add(new Station<>(all.size(), key));
          return all.get(all.size() - 1);
        });
  }

  Station<M> afterSend(Station<M> station, Input<M> message) {
    Station<M> known = station.afterSend.get(message.number);
    if (known != null) {
      return known;
    }
    List<Input<M>> inbox = new ArrayList<>(station.inbox);
    inbox.add(message);
    inbox.sort(Comparator.comparing(input -> input.from));
    return station.afterSend.put(message.number, of(station.state, inbox));
  }

  Choices<M> choices(Station<M> station, int liesLeft) {
    int usable = lies.isEmpty() ? 0 : liesLeft;
    Choices<M> known = station.byLiesLeft.get(usable);
    return known != null ? known : station.byLiesLeft.put(usable, explore(station, usable));
  }

  /** Goes by the number of lies, so that each move is found first with the fewest. */
  private Choices<M> explore(Station<M> start, int liesLeft) {
    Map<List<Object>, Move<M>> moves = new LinkedHashMap<>();
    List<Move<M>> endings = new ArrayList<>();
    Set<Station<M>> visited = new HashSet<>();
    PriorityQueue<Map.Entry<Long, Move<M>>> open = new PriorityQueue<>(Map.Entry.comparingByKey());
    open.add(Map.entry(0L, new Move<>(start, List.of(), 0, null)));
    long order = 0;
    while (!open.isEmpty()) {
      Move<M> move = open.remove().getValue();
      Station<M> at = move.next();
      if (at == null || !move.sent().isEmpty() || (deadLetters == null && move.steps() != null)) {
        moves.putIfAbsent(Arrays.asList(at, move.sent()), move);
      } else if (visited.add(at)) {
        if (at.inbox.isEmpty() && !at.state.turnWaits) {
          endings.add(move);
        }
        for (Move<M> longer : extensions(move, at, liesLeft)) {
          open.add(Map.entry((long) longer.lies() << Integer.SIZE | ++order, longer));
        }
      }
    }
    budget.spend(moves.size() + endings.size());
    return new Choices<>(List.copyOf(moves.values()), List.copyOf(endings));
  }

  private List<Move<M>> extensions(Move<M> move, Station<M> at, int liesLeft) {
    List<Move<M>> longer = new ArrayList<>();
    if (at.state.turnWaits) {
      longer.add(extend(move, at.state, node.turn, at.inbox, 0));
    }
    for (int i = 0; i < at.inbox.size(); i++) {
      if (i == 0 || !at.inbox.get(i - 1).from.equals(at.inbox.get(i).from)) {
        List<Input<M>> rest = new ArrayList<>(at.inbox);
        longer.add(extend(move, at.state, rest.remove(i), rest, 0));
      }
    }
    if (move.lies() < liesLeft) {
      lies.forEach(lie -> longer.add(extend(move, at.state, lie, at.inbox, 1)));
    }
    return longer;
  }

  private Move<M> extend(
      Move<M> move, Local<M> state, Input<M> input, List<Input<M>> inbox, int moreLies) {
    Transition<M> step =
        deadLetters == null ? node.step(state, input) : node.settledStep(state, input);
    return new Move<>(
        step.next() == null ? null : of(step.next(), inbox),
        step.sent(),
        move.lies() + moreLies,
        new History<>(move.steps(), input));
  }

  /**
   * Returns whether every message that was dropped is still dead, now that all inputs are known.
   */
  boolean droppedRightly() {
    return deadLetters == null || deadLetters.wereRight();
  }
}
