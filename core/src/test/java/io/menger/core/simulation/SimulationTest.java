package io.menger.core.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.Channel;
import io.menger.api.Edge;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Plugin;
import io.menger.api.Process;
import io.menger.api.attack.Adversary;
import io.menger.api.attack.Attack;
import io.menger.api.attack.World;
import io.menger.api.output.Output;
import io.menger.core.generator.Generators;
import io.menger.core.plugin.Plugins;
import io.menger.core.scenario.Change;
import io.menger.core.scenario.Scenario;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SimulationTest {
  private static final NodeId ZERO = NodeId.of(0);
  private static final NodeId ONE = NodeId.of(1);
  private static final Simulator SIMULATOR =
      Simulator.create(
          Plugins.load().with(new Counting(), new Talker("talker", 99), new Talker("poison", -1)));

  /** Sends one number on every turn and in answer to every message, for ever. */
  private record Talker(String name, long number) implements Adversary {
    @Override
    public String description() {
      return "Never stops.";
    }

    @Override
    public <M> Attack<M> plan(World<M> world) {
      @SuppressWarnings("unchecked") // It is only used against Counting.
      M message = (M) Long.valueOf(number);
      return node ->
          new Process<>() {
            @Override
            public void receive(Channel<M> from, M heard) {
              from.send(message);
            }

            @Override
            public boolean flush() {
              node.sendToAll(message);
              return true;
            }
          };
    }
  }

  static Stream<String> schedulers() {
    return Plugins.load().schedulers().stream().map(Plugin::name);
  }

  private static Scenario.Builder counting() {
    return Scenario.on(Generators.topology("complete:n=5")).protocol("counting");
  }

  private static List<Output> history(Scenario.Builder scenario) {
    return SIMULATOR.run(scenario.build()).outputs(ZERO);
  }

  @ParameterizedTest
  @MethodSource("schedulers")
  void everyMessageArrivesInOrderAndIsCounted(String scheduler) {
    Outcome outcome = SIMULATOR.run(counting().scheduler(scheduler).build());
    assertThat(Counting.heard(outcome, ZERO, ONE)).hasSize(Counting.COUNT).isSorted();
    assertThat(outcome.cost())
        .extracting(Cost::messages, Cost::bytes, Cost::rounds)
        .containsExactly(1000L, 2000L, 1L);
    assertThat(history(counting().scheduler(scheduler))).isEqualTo(outcome.outputs(ZERO));
  }

  @ParameterizedTest
  @MethodSource("schedulers")
  void theRunEndsAndIsFairWhileTwoLiarsKeepEachOtherTalking(String scheduler) {
    Outcome outcome =
        SIMULATOR.run(counting().scheduler(scheduler).k(2).adversary("talker").build());
    assertThat(outcome.isQuiet()).isTrue();
    assertThat(outcome.verdict().holds()).isTrue();
    assertThat(outcome.cost().messages()).as("only correct nodes' messages count").isEqualTo(600);
  }

  @Test
  void anotherSeedGivesAnotherOrder() {
    assertThat(history(counting().seed(1))).isNotEqualTo(history(counting().seed(2)));
  }

  @Test
  void rushDeliversTheLiarsMessagesFirst() {
    List<Output> heard = history(counting().faulty(IdSet.of(ONE)).scheduler("rush"));
    assertThat(heard.subList(0, Counting.COUNT))
        .allMatch(output -> ((Counting.Heard) output).from().equals(ONE));
  }

  @Test
  void eachChannelKindBreaksItsOwnAssumption() {
    Function<String, List<Long>> over =
        kind ->
            Counting.heard(
                SIMULATOR.run(counting().channel(kind).set("loss", "0.5").build()), ZERO, ONE);
    assertThat(over.apply("lossy")).isSorted().hasSizeBetween(10, 40);
    assertThat(over.apply("limited")).isSorted().hasSize(16).endsWith(16L);
    assertThat(over.apply("reordering"))
        .containsExactlyInAnyOrderElementsOf(over.apply("fifo"))
        .isNotEqualTo(over.apply("fifo"));
  }

  @Test
  void aSpentBudgetLeavesEventualPropertiesUndecided() {
    Outcome outcome = SIMULATOR.run(counting().maxSteps(10).build());
    assertThat(outcome.cost().steps()).isEqualTo(10);
    assertThat(outcome.verdict().status()).isEqualTo(Verdict.Status.UNDECIDED);
  }

  @Test
  void anExceptionInAProcessIsAViolationThatSaysWhere() {
    Verdict.Finding finding =
        SIMULATOR.run(counting().adversary("poison").build()).verdict().violation().orElseThrow();
    assertThat(finding.property()).isEqualTo(Verdict.EXCEPTION);
    assertThat(finding.detail())
        .matches("node \\d threw java.lang.IllegalStateException: negative at Counting.java:\\d+");
  }

  @Test
  void aLinkThatGoesDownLosesItsMessagesAndANewcomerIsHeard() {
    NodeId newcomer = NodeId.of("n");
    Outcome outcome =
        SIMULATOR.run(
            counting()
                .changes(
                    List.of(
                        new Change.LinkDown(0, new Edge(ZERO, ONE)),
                        new Change.Join(1_000_000, newcomer, IdSet.of(ZERO, ONE))))
                .build());
    assertThat(Counting.heard(outcome, ZERO, ONE)).isEmpty();
    assertThat(Counting.heard(outcome, ZERO, newcomer)).hasSize(Counting.COUNT);
    assertThat(outcome.topology().edgeCount()).isEqualTo(11);
  }

  @Test
  void theOutputsOfANodeThatLeftCanStillBeJudged() {
    Outcome outcome =
        SIMULATOR.run(counting().changes(List.of(new Change.Leave(1_000_000, ONE))).build());
    assertThat(outcome.departed()).isEqualTo(IdSet.of(ONE));
    assertThat(Counting.heard(outcome, ONE, ZERO)).hasSize(Counting.COUNT);
  }
}
