package io.menger.core.internal.search;

import io.menger.api.NodeId;
import io.menger.api.storage.StopKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One correct node as a state machine that is worked out on demand. Nothing can copy a process, so
 * a state is rebuilt by giving a new one the inputs that first led there. Each transition is
 * computed once.
 */
final class Automaton<M> {
  final NodeId id;

  /** Its place among the correct nodes. */
  final int index;

  final NodeInput<M> turn;

  /** The beginning of the next round. It is one of the inputs only if there are rounds. */
  final NodeInput<M> tick;

  private final SearchInstance<M> instance;
  private final List<NodeInput<M>> inputs = new ArrayList<>();
  private final Map<List<Object>, NodeInput<M>> inputsByContent = new HashMap<>();
  private final Map<Key, Local<M>> states = new HashMap<>();
  private final Map<List<Object>, LiveNode.Results> results = new HashMap<>();

  // The process last used, and its state. Keeping it often spares rebuilding one.
  private @Nullable LiveNode<M> live;
  private @Nullable Fingerprint liveMemory;

  private record Key(Fingerprint memory, boolean turnWaits, boolean waitsForRound) {}

  /** A state of the node. Equal states are one object. */
  static final class Local<M> {
    final Fingerprint memory;
    final boolean turnWaits;
    final boolean waitsForRound;
    private final @Nullable Local<M> parent;
    private final NodeInput<M> via;
    private final IndexedMemo<Transition<M>> transitions = new IndexedMemo<>();
    private LiveNode.@Nullable Results results;

    private Local(Key key, @Nullable Local<M> parent, NodeInput<M> via) {
      this.memory = key.memory();
      this.turnWaits = key.turnWaits();
      this.waitsForRound = key.waitsForRound();
      this.parent = parent;
      this.via = via;
    }
  }

  /**
   * What one input does.
   *
   * @param next the state afterwards, or null if the process threw
   * @param sent the messages to correct nodes, as their inputs
   */
  record Transition<M>(@Nullable Local<M> next, List<NodeInput<M>> sent) {}

  Automaton(SearchInstance<M> instance, NodeId id, int index) {
    this.instance = instance;
    this.id = id;
    this.index = index;
    this.turn = new NodeInput<>(this, 0, id, null, null);
    this.tick = new NodeInput<>(this, 1, id, null, null);
    inputs.add(turn);
    if (instance.setup.timeline().isPresent()) {
      inputs.add(tick);
    }
  }

  NodeInput<M> input(NodeId from, M message) {
    return input(List.of(from, message), from, message, null);
  }

  /**
   * Returns the restart of this node or of a neighbour. How a neighbour stopped makes no difference
   * here.
   */
  NodeInput<M> restart(NodeId of, StopKind ending) {
    StopKind seen = of.equals(id) ? ending : StopKind.CLEAN;
    return input(List.of(seen, of), of, null, seen);
  }

  private NodeInput<M> input(
      List<Object> key, NodeId from, @Nullable M message, @Nullable StopKind ending) {
    return inputsByContent.computeIfAbsent(
        key,
        content -> {
          inputs.add(new NodeInput<>(this, inputs.size(), from, message, ending));
          return inputs.get(inputs.size() - 1);
        });
  }

  /** Returns the turn, and every message that is so far known to be sent to this node. */
  List<NodeInput<M>> inputs() {
    return inputs;
  }

  Transition<M> start() {
    LiveNode<M> node = new LiveNode<>(instance.setup, id);
    return observe(
        node,
        null,
        turn,
        () -> {
          node.start();
          return true;
        });
  }

  Transition<M> step(Local<M> state, NodeInput<M> input) {
    Transition<M> known = state.transitions.get(input.number);
    if (known != null) {
      return known;
    }
    LiveNode<M> node = revive(state);
    instance.budget.call();
    return state.transitions.put(input.number, observe(node, state, input, () -> node.take(input)));
  }

  private Transition<M> observe(
      LiveNode<M> node, @Nullable Local<M> before, NodeInput<M> input, BooleanSupplier call) {
    live = null;
    boolean turnWaits;
    try {
      turnWaits = call.getAsBoolean();
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      return new Transition<>(null, List.of());
    }
    live = node;
    liveMemory = node.fingerprint();
    Local<M> next =
        states.computeIfAbsent(
            new Key(liveMemory, turnWaits, node.waitsForRound()),
            key -> {
              instance.budget.spend(SearchBudget.PER_LOCAL_STATE);
              return new Local<>(key, before, input);
            });
    return new Transition<>(next, instance.route(id, node.sent()));
  }

  private LiveNode<M> revive(Local<M> state) {
    if (live != null && state.memory.equals(liveMemory)) {
      return live;
    }
    Deque<NodeInput<M>> history = new ArrayDeque<>();
    for (Local<M> at = state; at.parent != null; at = at.parent) {
      history.push(at.via);
    }
    LiveNode<M> node = new LiveNode<>(instance.setup, id);
    node.start();
    for (NodeInput<M> input : history) {
      instance.budget.call();
      node.take(input);
    }
    live = node;
    liveMemory = state.memory;
    return node;
  }

  /** Returns what properties see in a state. Equal results are one object. */
  LiveNode.Results results(Local<M> state) {
    if (state.results == null) {
      LiveNode.Results now = revive(state).results();
      state.results =
          results.computeIfAbsent(List.of(now.outputs, now.view, now.lags), content -> now);
    }
    return state.results;
  }

  /** Does what {@link #step} does, and then takes the waiting turn at once if it does nothing. */
  Transition<M> settledStep(Local<M> state, NodeInput<M> input) {
    Transition<M> step = step(state, input);
    Local<M> next = step.next();
    if (next == null || !next.turnWaits) {
      return step;
    }
    Transition<M> idle = step(next, turn);
    return idle.next() != null && idle.next().memory.equals(next.memory) && idle.sent().isEmpty()
        ? new Transition<>(idle.next(), step.sent())
        : step;
  }
}
