package io.menger.core.internal.search;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.storage.StopKind;
import io.menger.core.internal.search.Automaton.Local;
import io.menger.core.internal.search.Automaton.Transition;
import io.menger.core.internal.search.Moves.Move;
import io.menger.core.internal.shrink.ScriptChoice;
import io.menger.core.scenario.Setup;
import io.menger.core.scenario.Timeline;
import io.menger.core.simulation.Verdict;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Visits every state that one setup can reach, depth first among those that take the same number of
 * lies, and fewer lies first. A state is visited once, with the fewest lies that reach it.
 *
 * @param <M> the protocol's messages
 */
public final class Search<M> {
  private final SearchInstance<M> instance;
  private final int maxLies;
  private final int mostJointMoves;
  private final PropertyCheck<M> properties;

  /**
   * A state is the number of each {@link NodeWithInbox}, and then the number of restarts so far or,
   * if there is a horizon, of ticks.
   */
  private final StateSet states;

  private final List<NodeSteps<M>> nodeSteps = new ArrayList<>();
  private final List<Moves<M>> moves = new ArrayList<>();
  private final List<Deque<Integer>> openByLies = new ArrayList<>();
  private final Set<List<Fingerprint>> ends = new HashSet<>();
  private @Nullable Violation<M> violation;

  /**
   * What a search is asked to do.
   *
   * @param lies the most messages that the faulty nodes send, together
   * @param states its budget
   * @param reduced whether to leave out orders of steps that make no difference
   */
  public record Bounds(int lies, long states, boolean reduced) {}

  /** A violation, and the steps that lead to it. */
  public record Violation<M>(Verdict.Finding finding, List<ScriptChoice<M>> choices) {}

  /**
   * What a search found.
   *
   * @param states how many states of the network it met
   * @param ends the states with nothing left to happen, as each correct node's fingerprint
   * @param outOfBudget whether it stopped for that reason
   */
  public record Result<M>(
      long states,
      Set<List<Fingerprint>> ends,
      boolean outOfBudget,
      Optional<Violation<M>> violation) {}

  private Search(SearchInstance<M> instance, Bounds bounds) {
    this.instance = instance;
    this.maxLies = bounds.lies();
    this.mostJointMoves =
        instance
            .setup
            .timeline()
            .map(Timeline::lastTick)
            .orElse(instance.setup.scenario().restarts());
    this.properties = new PropertyCheck<>(instance);
    this.states = new StateSet(instance.nodes.size() + 1);
    instance.nodes.forEach(node -> nodeSteps.add(new NodeSteps<>(instance, node, bounds)));
    nodeSteps.forEach(ofNode -> moves.add(new Moves<>(ofNode, instance.budget, bounds.reduced())));
    IntStream.rangeClosed(0, maxLies).forEach(lies -> openByLies.add(new ArrayDeque<>()));
  }

  /**
   * Searches a setup that names its sources. It stops early once the caller no longer needs the
   * answer.
   */
  public static <M> Result<M> run(Setup<M> setup, Bounds bounds, BooleanSupplier needless) {
    return run(setup, Map.of(), bounds, needless);
  }

  /** Searches with these lies of each faulty node, besides any that the protocol's claims give. */
  public static <M> Result<M> run(
      Setup<M> setup, Map<NodeId, List<M>> menu, Bounds bounds, BooleanSupplier needless) {
    SearchInstance<M> instance =
        new SearchInstance<>(setup, menu, new SearchBudget(bounds.states(), needless));
    while (true) {
      Search<M> search = new Search<>(instance, bounds);
      try {
        if (search.explore()) {
          return search.result(false);
        }
      } catch (SearchBudget.Spent e) {
        return search.result(true);
      }
    }
  }

  private Result<M> result(boolean outOfBudget) {
    return new Result<>(states.size(), ends, outOfBudget, Optional.ofNullable(violation));
  }

  /**
   * Returns false if a dropped message turns out to matter after all. That is tested whenever the
   * states have doubled, so that little is lost. The next pass knows the inputs that show it.
   */
  private boolean explore() {
    start();
    long tested = 0;
    for (int lies = 0; lies <= maxLies; lies++) {
      Deque<Integer> open = openByLies.get(lies);
      while (violation == null && !open.isEmpty()) {
        int state = open.pop();
        if (states.lies(state) == lies) {
          visit(state);
        }
        if (states.size() > 2 * tested) {
          tested = states.size();
          if (!droppedRightly()) {
            return false;
          }
        }
      }
    }
    return droppedRightly();
  }

  private boolean droppedRightly() {
    return nodeSteps.stream().allMatch(NodeSteps::droppedRightly);
  }

  private void start() {
    int[] row = new int[nodeSteps.size() + 1];
    List<NodeInput<M>> sent = new ArrayList<>();
    for (Automaton<M> node : instance.nodes) {
      Transition<M> start = node.start();
      if (start.next() == null) {
        violation = new Violation<>(thrown(node.index), List.of());
        return;
      }
      row[node.index] = nodeSteps.get(node.index).of(start.next(), List.of()).number;
      sent.addAll(start.sent());
    }
    send(sent, row);
    openByLies.get(0).push(states.offer(row, 0, -1, 0, 0));
  }

  private Verdict.Finding thrown(int node) {
    return new Verdict.Finding(
        Verdict.EXCEPTION,
        Verdict.Status.VIOLATED,
        "node " + instance.correct.get(node) + " threw");
  }

  private void send(List<NodeInput<M>> messages, int[] row) {
    for (int i = 0; i < messages.size(); i++) {
      int to = messages.get(i).node.index;
      row[to] = nodeSteps.get(to).afterSend(nodeSteps.get(to).get(row[to]), messages.get(i)).number;
    }
  }

  private NodeWithInbox<M> withInbox(int state, int node) {
    return nodeSteps.get(node).get(states.withInbox(state, node));
  }

  private Moves.Choices<M> choices(int state, int node) {
    return moves.get(node).from(withInbox(state, node), maxLies - states.lies(state));
  }

  private void visit(int state) {

    List<Local<M>> locals = new ArrayList<>(nodeSteps.size());
    boolean canEnd = true;
    for (int node = 0; node < nodeSteps.size(); node++) {
      locals.add(withInbox(state, node).state);
      canEnd &= !choices(state, node).endings().isEmpty();
    }
    properties.violation(locals, false).ifPresent(finding -> fail(finding, state, List.of()));
    if (canEnd) {
      end(state, new ArrayList<>(), maxLies - states.lies(state));
    }
    for (int node = 0; node < nodeSteps.size() && violation == null; node++) {
      moveOn(state, node);
    }
    if (jointMovesMade(state) < mostJointMoves) {
      moveJointly(state);
    }
  }

  private int jointMovesMade(int state) {
    return states.withInbox(state, nodeSteps.size());
  }

  private List<JointMove<M>> jointMoves(int state) {
    List<JointMove<M>> all = new ArrayList<>();
    if (instance.setup.timeline().isPresent()) {
      addWays(all, state, JointMove.tick(), instance.correct, node -> node.tick);
      return all;
    }
    for (NodeId id : instance.correct) {
      IdSet affected = instance.setup.scenario().topology().neighbors(id).with(id);
      for (StopKind ending : StopKind.values()) {
        addWays(
            all, state, JointMove.restart(id, ending), affected, node -> node.restart(id, ending));
      }
    }
    return all;
  }

  private void addWays(
      List<JointMove<M>> all,
      int state,
      JointMove<M> event,
      IdSet affected,
      Function<Automaton<M>, NodeInput<M>> input) {
    int liesLeft = maxLies - states.lies(state);
    Stream<JointMove<M>> ways = Stream.of(event);
    for (Automaton<M> node : instance.nodes) {
      if (affected.contains(node.id)) {
        List<Move<M>> parts =
            moves
                .get(node.index)
                .through(input.apply(node), withInbox(state, node.index), liesLeft);
        ways = ways.flatMap(way -> way.withEach(parts, liesLeft));
      }
    }
    ways.forEach(
        way -> {
          instance.budget.call();
          all.add(way);
        });
  }

  private void moveJointly(int state) {
    List<JointMove<M>> options = jointMoves(state);
    for (int i = 0; i < options.size() && violation == null; i++) {
      JointMove<M> joint = options.get(i);
      int[] row = states.row(state);
      // Unless they are bounded, states that differ only in their number are one.
      row[nodeSteps.size()] += mostJointMoves == Integer.MAX_VALUE ? 0 : 1;
      for (Move<M> part : joint.parts()) {
        int node = Objects.requireNonNull(part.last()).node.index;
        if (part.next() == null) {
          fail(thrown(node), state, joint.toCues());
          return;
        }
        row[node] = part.next().number;
      }
      joint.parts().forEach(part -> send(part.sent(), row));
      reach(row, joint.lies(), state, nodeSteps.size(), i);
    }
  }

  private void reach(int[] row, int moreLies, int parent, int node, int move) {
    int lies = states.lies(parent) + moreLies;
    int before = states.size();
    int next = states.offer(row, lies, parent, node, move);
    instance.budget.spend(states.size() - before);
    if (next >= 0) {
      openByLies.get(lies).push(next);
    }
  }

  private void moveOn(int state, int node) {
    List<Move<M>> options = choices(state, node).moves();
    for (int i = 0; i < options.size(); i++) {
      Move<M> move = options.get(i);
      if (move.next() == null) {
        fail(thrown(node), state, move.toCues());
        return;
      }
      int[] row = states.row(state);
      row[node] = move.next().number;
      send(move.sent(), row);
      reach(row, move.lies(), state, node, i);
    }
  }

  /** Tries every way for the remaining nodes to end, after those chosen for the first ones. */
  private void end(int state, List<Move<M>> chosen, int liesLeft) {
    if (chosen.size() == nodeSteps.size()) {
      List<Local<M>> locals =
          chosen.stream().map(move -> Objects.requireNonNull(move.next()).state).toList();
      instance.budget.call();
      if (ends.add(locals.stream().map(local -> local.memory).toList())) {
        instance.budget.spend(2);
        properties
            .violation(locals, true)
            .ifPresent(
                finding ->
                    fail(
                        finding,
                        state,
                        chosen.stream().flatMap(move -> move.toCues().stream()).toList()));
      }
      return;
    }
    for (Move<M> ending : choices(state, chosen.size()).endings()) {
      boolean goesOn =
          Objects.requireNonNull(ending.next()).state.waitsForRound
              && jointMovesMade(state) < mostJointMoves;
      if (ending.lies() <= liesLeft && !goesOn && violation == null) {
        chosen.add(ending);
        end(state, chosen, liesLeft - ending.lies());
        chosen.remove(chosen.size() - 1);
      }
    }
  }

  private void fail(Verdict.Finding finding, int state, List<ScriptChoice<M>> lastCues) {
    Deque<List<ScriptChoice<M>>> path = new ArrayDeque<>(List.of(lastCues));
    for (int at = state; states.parent(at) >= 0; at = states.parent(at)) {
      path.push(
          states.node(at) == nodeSteps.size()
              ? jointMoves(states.parent(at)).get(states.move(at)).toCues()
              : choices(states.parent(at), states.node(at)).moves().get(states.move(at)).toCues());
    }
    violation = new Violation<>(finding, path.stream().flatMap(List::stream).toList());
  }
}
