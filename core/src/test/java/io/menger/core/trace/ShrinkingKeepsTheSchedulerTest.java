package io.menger.core.trace;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.NodeId;
import io.menger.api.Process;
import io.menger.api.SeededRandom;
import io.menger.api.Settings;
import io.menger.api.network.Action;
import io.menger.api.network.Agenda;
import io.menger.api.network.Scheduler;
import io.menger.api.output.Decision;
import io.menger.api.property.DecisionProperties;
import io.menger.core.Sketch;
import io.menger.core.checking.Counterexample;
import io.menger.core.checking.Hunt;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Observer;
import io.menger.core.simulation.Simulation;
import io.menger.core.simulation.Simulator;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A protocol that is right only in lock-step, and there only without a liar. */
class ShrinkingKeepsTheSchedulerTest {
  /** Tells its input in its first turn, and in its second decides the least that it has heard. */
  private static final class Least implements Process<Integer> {
    private final Context<Integer> node;
    private int least;
    private int turns;

    Least(Context<Integer> node) {
      this.node = node;
      this.least = Integer.parseInt(node.input());
    }

    @Override
    public void receive(Channel<Integer> from, Integer value) {
      least = Math.min(least, value);
    }

    @Override
    public boolean flush() {
      if (++turns == 1) {
        node.sendToAll(least);
      } else if (turns == 2) {
        node.output(new Decision("" + least));
      }
      return turns == 1;
    }
  }

  /** Somebody else's scheduler, of which shrinking knows nothing. */
  private static final class InOrder implements Scheduler {
    @Override
    public String name() {
      return "in-order";
    }

    @Override
    public String description() {
      return "First come, first served.";
    }

    @Override
    public Agenda newAgenda(SeededRandom random, Settings settings) {
      Queue<Action> waiting = new ArrayDeque<>();
      return new Agenda() {
        @Override
        public void add(Action action) {
          waiting.add(action);
        }

        @Override
        public Action next() {
          return waiting.remove();
        }
      };
    }
  }

  private static final Simulator SIMULATOR =
      new Sketch<>(Integer.class, Least::new, DecisionProperties.agreement())
          .simulator(new InOrder());

  private static Trace found(Hunt hunt) {
    return hunt.run().counterexample().flatMap(Counterexample::trace).orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"rounds", "latency", "deepest", "rush", "starve", "in-order"})
  void aShrunkTraceIsARunOfThePinnedScheduler(String scheduler) {
    for (int seed = 1; seed < 400; seed += 100) {
      Scenario scenario = Sketch.scenario("complete:n=4").scheduler(scheduler).seed(seed).build();
      Trace trace = found(Hunt.of(SIMULATOR, scenario).keep(Hunt.Choice.SCHEDULER));

      assertThat(trace.scenario().scheduler()).isEqualTo(scheduler);
      assertThat(stepsOutOfOrder(trace, trace.simulations(SIMULATOR).get())).isZero();
    }
  }

  @Test
  void inLockStepTheLiarStaysInTheStory() {
    Scenario scenario = Sketch.scenario("complete:n=4").scheduler("rounds").build();
    Trace pinned = found(Hunt.of(SIMULATOR, scenario).keep(Hunt.Choice.SCHEDULER));
    Trace free = pinned.shrinkInAnyOrder(SIMULATOR);

    assertThat(pinned.scenario().faulty().orElseThrow()).hasSize(1);
    assertThat(pinned.lies()).isEqualTo(1);
    assertThat(pinned.toString()).contains("The rounds scheduler", "The input of", "Output of");
    assertThat(free.scenario().scheduler()).isEqualTo("random");
  }

  @Test
  void theAuditNoticesAnotherOrder() {
    Scenario random = Sketch.scenario("complete:n=4").adversary("mute").build();
    Trace trace = Trace.record(SIMULATOR.assembler().assemble(random));
    Trace rounds =
        Trace.record(
            SIMULATOR.assembler().assemble(random.toBuilder().scheduler("rounds").build()));

    assertThat(stepsOutOfOrder(rounds, trace.simulations(SIMULATOR).get())).isPositive();
  }

  private record Move(boolean isTurn, NodeId from, NodeId to, boolean isFromFaulty, int index)
      implements Action {}

  /** Tells a new agenda of all that comes up in a replay, and counts where it would differ. */
  private static <M> int stepsOutOfOrder(Trace trace, Simulation.Builder<M> replay) {
    Scenario scenario = trace.scenario();
    Agenda agenda =
        SIMULATOR
            .assembler()
            .plugins()
            .scheduler(scenario.scheduler())
            .newAgenda(new SeededRandom(scenario.seed(), "scheduler"), scenario.settings());
    Map<List<NodeId>, Move> moves = new HashMap<>();
    BiFunction<NodeId, NodeId, Move> move =
        (from, to) ->
            moves.computeIfAbsent(
                List.of(from, to),
                any ->
                    new Move(
                        from.equals(to),
                        from,
                        to,
                        scenario.faulty().orElseThrow().contains(from),
                        moves.size()));
    List<Move> taken = new ArrayList<>();
    List<List<Move>> caused = new ArrayList<>(List.of(new ArrayList<>()));
    Set<NodeId> waiting = new HashSet<>();
    Map<NodeId, List<Move>> atStart = new TreeMap<>();
    Set<Integer> wantsTurn = new HashSet<>();
    replay
        .observer(
            new Observer<>() {
              @Override
              public void onSend(NodeId from, NodeId to, M message, boolean lost) {
                (taken.isEmpty()
                        ? atStart.computeIfAbsent(from, any -> new ArrayList<>())
                        : caused.get(taken.size()))
                    .add(move.apply(from, to));
              }

              @Override
              public void onDelivery(NodeId from, NodeId to, M message, int position) {
                taken.add(move.apply(from, to));
                caused.add(new ArrayList<>());
                onAnotherTurn(to);
              }

              @Override
              public void onTurn(NodeId node) {
                taken.add(move.apply(node, node));
                caused.add(new ArrayList<>());
              }

              @Override
              public void onAnotherTurn(NodeId node) {
                wantsTurn.add(taken.size());
              }
            })
        .build()
        .run();
    for (NodeId node : scenario.topology().nodes()) {
      atStart.getOrDefault(node, List.of()).forEach(agenda::add);
      waiting.add(node);
      agenda.add(move.apply(node, node));
    }
    for (int step = 1; step <= taken.size(); step++) {
      Move next = taken.get(step - 1);
      if (!agenda.next().equals(next)) {
        return taken.size() - step + 1;
      }
      waiting.removeIf(node -> next.isTurn() && node.equals(next.to()));
      caused.get(step).forEach(agenda::add);
      if (wantsTurn.contains(step) && waiting.add(next.to())) {
        agenda.add(move.apply(next.to(), next.to()));
      }
    }
    return 0;
  }
}
