package io.menger.core.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.menger.api.BadInputException;
import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Process;
import io.menger.api.Timing;
import io.menger.api.network.Scheduler;
import io.menger.api.output.Decision;
import io.menger.api.output.Output;
import io.menger.api.property.DecisionProperties;
import io.menger.api.property.Property;
import io.menger.core.Sketch;
import io.menger.core.checking.Check;
import io.menger.core.checking.CheckResult;
import io.menger.core.checking.Hunt;
import io.menger.core.scenario.Scenario;
import io.menger.core.scenario.Setup;
import io.menger.core.simulation.Observer;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Simulation;
import io.menger.core.simulation.Simulator;
import io.menger.core.simulation.Verdict;
import io.menger.core.trace.Trace;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TimingTest {
  private record Beat(int tick, boolean answer) {}

  private record Heard(int sent, int now, boolean answer) implements Output {}

  /** Never falls quiet: it beats on every tick of its own clock, and answers each beat. */
  private static final class Heart implements Process<Beat> {
    private final Context<Beat> node;
    private int now = -1;

    Heart(Context<Beat> node) {
      this.node = node;
    }

    @Override
    public void start() {
      node.sendToAll(new Beat(++now, false));
      node.after(1, this::start);
    }

    @Override
    public void receive(Channel<Beat> from, Beat beat) {
      node.output(new Heard(beat.tick(), now, beat.answer()));
      if (!beat.answer()) {
        from.send(new Beat(now, true));
      }
    }
  }

  private static final Property NOTHING = Property.eventually("nothing", run -> Optional.empty());

  private static Simulator hearts(Timing timing) {
    return new Sketch<>(Beat.class, Heart::new, NOTHING).in(timing).simulator();
  }

  private static Scenario.Builder triangle() {
    return Sketch.scenario("complete:n=3");
  }

  private static Stream<Heard> heard(Outcome run) {
    return run.correct().stream().flatMap(node -> run.outputs(node, Heard.class).stream());
  }

  @Test
  void underEverySchedulerRoundsAreLockStepAndEndAtTheHorizon() {
    Simulator simulator = hearts(Timing.SYNCHRONOUS.withHorizon(5));
    for (Scheduler scheduler : simulator.assembler().plugins().schedulers()) {
      Outcome run = simulator.run(triangle().scheduler(scheduler.name()).build());

      assertThat(heard(run))
          .hasSize(6 * (6 + 5))
          .allMatch(one -> one.now() == one.sent() + (one.answer() ? 1 : 0));
      assertThat(run.reachedHorizon()).isTrue();
      assertThat(run.ticks()).isEqualTo(5);
      assertThat(run.verdict().holds()).isTrue();
    }
  }

  @Test
  void beforeStabilisationMessagesWaitAndClocksPauseAndAfterItNeitherDoes() {
    Simulator simulator = hearts(Timing.PARTIALLY_SYNCHRONOUS.withHorizon(4));
    int[] late = new int[1];
    int[] pauses = new int[1];
    for (int seed = 1; seed <= 40; seed++) {
      Setup<?> setup = simulator.assembler().assemble(triangle().gst(12).seed(seed).build());
      audit(setup, late, pauses);
    }
    assertThat(late[0]).isGreaterThan(1000);
    assertThat(pauses[0]).isGreaterThan(20);
  }

  private static <M> void audit(Setup<M> setup, int[] late, int[] pauses) {
    Map<List<NodeId>, Queue<Integer>> sentAt = new HashMap<>();
    Observer<M> auditor =
        new Observer<>() {
          private int now;

          @Override
          public void onTick(int tick, IdSet paused) {
            assertThat(paused.isEmpty() || tick < 12).isTrue();
            assertThat(sentAt.values().stream().flatMap(Queue::stream))
                .allMatch(sent -> tick <= Math.max(sent, 12) + 1);
            pauses[0] += paused.size();
            now = tick;
          }

          @Override
          public void onSend(NodeId from, NodeId to, M message, boolean lost) {
            sentAt.computeIfAbsent(List.of(from, to), any -> new ArrayDeque<>()).add(now);
          }

          @Override
          public void onDelivery(NodeId from, NodeId to, M message, int position) {
            late[0] += now > sentAt.get(List.of(from, to)).remove() + 1 ? 1 : 0;
          }
        };
    assertThat(Simulation.of(setup).observer(auditor).build().run().verdict().holds()).isTrue();
  }

  @Test
  void aTimedRunRepeatsFromItsTrace() {
    for (Timing timing : List.of(Timing.SYNCHRONOUS, Timing.PARTIALLY_SYNCHRONOUS)) {
      Simulator simulator = hearts(timing.withHorizon(8));
      for (String adversary : List.of("none", "mute", "mutate")) {
        Outcome run =
            simulator.run(triangle().adversary(adversary).seed(adversary.length()).build());
        Outcome again = Trace.record(run.setup()).replay(simulator);

        assertThat(again.cost()).isEqualTo(run.cost());
        assertThat(heard(again)).containsExactlyElementsOf(heard(run).toList());
        assertThat(again.reachedHorizon()).isTrue();
      }
    }
  }

  @Test
  void noOptionLeavesTheModelUnlessForced() {
    Simulator simulator = hearts(Timing.SYNCHRONOUS.withHorizon(5));

    assertThatThrownBy(() -> simulator.run(triangle().gst(9).build()))
        .hasMessageContainingAll("is synchronous", "--force");
    assertThatThrownBy(() -> simulator.run(triangle().channel("lossy").build()))
        .hasMessageContaining("only fifo channels");
    assertThatThrownBy(() -> simulator.run(triangle().churn(1).build()))
        .hasMessageContaining("fixed network");

    assertThat(heard(simulator.run(triangle().gst(30).force(true).build())))
        .anyMatch(one -> one.now() > one.sent() + 1);
    assertThatThrownBy(() -> hearts(Timing.ASYNCHRONOUS).run(triangle().build()))
        .hasMessageContaining("has no timers");
  }

  private static Process<Integer> rally(Context<Integer> node) {
    return new Process<>() {
      @Override
      public void start() {
        node.sendToAll(1);
      }

      @Override
      public void receive(Channel<Integer> from, Integer stroke) {
        from.send(stroke + 1);
        if (stroke == 10) {
          node.output(new Decision("done"));
        }
      }
    };
  }

  @Test
  void anAsynchronousProtocolThatNeverFallsQuietIsJudgedAtAHorizon() {
    Simulator simulator =
        new Sketch<>(Integer.class, TimingTest::rally, DecisionProperties.termination())
            .simulator();
    Scenario.Builder pair = Sketch.scenario("complete:n=2").k(0);

    assertThat(simulator.run(pair.build().toBuilder().maxSteps(500).build()).verdict().status())
        .isEqualTo(Verdict.Status.UNDECIDED);
    Hunt.of(simulator, pair.horizon(10).build()).runs(60).run().assertHolds();
    assertThat(Hunt.of(simulator, pair.horizon(5).build()).runs(60).run().toString())
        .contains("never decided");
  }

  @Test
  void theCheckerRunsRoundsToTheHorizonAndRefusesLateMessages() {
    Scenario pair = Sketch.scenario("complete:n=2").k(0).build();

    assertThat(Check.of(hearts(Timing.SYNCHRONOUS.withHorizon(2)), pair).run().ending())
        .isEqualTo(CheckResult.Ending.EXHAUSTED);
    assertThatThrownBy(() -> Check.of(hearts(Timing.PARTIALLY_SYNCHRONOUS), pair).run())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("use hunt");
  }
}
