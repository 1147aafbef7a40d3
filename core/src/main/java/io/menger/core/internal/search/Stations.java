package io.menger.core.internal.search;

import io.menger.core.internal.search.Automaton.Local;
import io.menger.core.internal.search.Automaton.Transition;
import io.menger.core.internal.search.Station.Hop;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All stations of one node, and the single steps between them. */
final class Stations<M> {
  private final Automaton<M> node;
  private final Budget budget;
  private final List<Input<M>> lies;
  private final @Nullable DeadLetters<M> deadLetters;
  private final List<Station<M>> all = new ArrayList<>();
  private final Map<Key<M>, Station<M>> byKey = new HashMap<>();
  private final Map<List<Input<M>>, List<Input<M>>> inboxes = new HashMap<>();

  private record Key<M>(Local<M> state, List<Input<M>> inbox) {}

  Stations(Instance<M> instance, Automaton<M> node, Search.Bounds bounds) {
    this.node = node;
    this.budget = instance.budget;
    this.lies = bounds.lies() > 0 ? instance.liesTo(node) : List.of();
    this.deadLetters = bounds.reduced() ? new DeadLetters<>(node) : null;
  }

  boolean hearsLies() {
    return !lies.isEmpty();
  }

  Station<M> get(int number) {
    return all.get(number);
  }

  Station<M> of(Local<M> state, List<Input<M>> inbox) {
    // A node that waits for a turn is at work, so asking what it ignores would rarely pay.
    List<Input<M>> alive =
        deadLetters == null || state.turnWaits
            ? inbox
            : inbox.stream().filter(message -> !deadLetters.isDead(state, message)).toList();
    Station<M> station = byKey.get(new Key<>(state, alive));
    if (station == null) {
      budget.spend(Budget.PER_STATION + alive.size() / 8);
      station = new Station<>(all.size(), state, inboxes.computeIfAbsent(alive, same -> same));
      all.add(station);
      byKey.put(new Key<>(state, station.inbox), station);
    }
    return station;
  }

  Station<M> afterSend(Station<M> station, Input<M> message) {
    if (station.afterSend == null) {
      station.afterSend = new Table<>();
    }
    Station<M> known = station.afterSend.get(message.number);
    if (known != null) {
      return known;
    }
    List<Input<M>> inbox = new ArrayList<>(station.inbox);
    inbox.add(message);
    inbox.sort(Comparator.comparing(input -> input.from));
    return station.afterSend.put(message.number, of(station.state, inbox));
  }

  /** Returns the waiting turn, and the delivery of each channel's oldest message. */
  List<Hop<M>> hops(Station<M> at) {
    if (at.hops == null) {
      List<Hop<M>> hops = new ArrayList<>();
      if (at.state.turnWaits) {
        hops.add(hop(at.state, node.turn, at.inbox));
      }
      for (int i = 0; i < at.inbox.size(); i++) {
        if (i == 0 || !at.inbox.get(i - 1).from.equals(at.inbox.get(i).from)) {
          List<Input<M>> rest = new ArrayList<>(at.inbox);
          hops.add(hop(at.state, rest.remove(i), rest));
        }
      }
      at.hops = List.copyOf(hops);
    }
    return at.hops;
  }

  /** Returns the delivery of each lie that has an effect. */
  List<Hop<M>> hopsByLies(Station<M> at) {
    if (at.hopsByLies == null) {
      at.hopsByLies =
          lies.stream()
              .map(lie -> hop(at.state, lie, at.inbox))
              .filter(hop -> hop.next() != at || !hop.sent().isEmpty())
              .toList();
      budget.spend(at.hopsByLies.size() / 4);
    }
    return at.hopsByLies;
  }

  /** Returns the step by which this node or a neighbour restarts. */
  Hop<M> hopByRestart(Station<M> at, Input<M> restart) {
    return hop(
        at.state, restart, at.inbox.stream().filter(message -> !restart.loses(message)).toList());
  }

  private Hop<M> hop(Local<M> state, Input<M> input, List<Input<M>> inbox) {
    Transition<M> step =
        deadLetters == null ? node.step(state, input) : node.settledStep(state, input);
    return new Hop<>(input, step.next() == null ? null : of(step.next(), inbox), step.sent());
  }

  /** Returns whether every message that was dropped is still dead, with the inputs known now. */
  boolean droppedRightly() {
    return deadLetters == null || deadLetters.wereRight();
  }
}
