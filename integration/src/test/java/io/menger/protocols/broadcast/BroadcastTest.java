package io.menger.protocols.broadcast;

import static io.menger.protocols.Runs.assertHolds;
import static io.menger.protocols.Runs.on;
import static io.menger.protocols.Runs.run;
import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Topology;
import io.menger.api.output.Delivery;
import io.menger.api.output.Gap;
import io.menger.core.generator.Generators;
import io.menger.core.scenario.Change;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Outcome;
import io.menger.protocols.Runs;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The broadcast's costs beside Dolev's, and what it does under load. */
class BroadcastTest {
  private static double messagesPerLink(int k, UnaryOperator<Scenario.Builder> choose) {
    return IntStream.rangeClosed(1, 10)
        .mapToObj(
            seed ->
                on("regular:n=100,d=" + (2 * k + 1) + ",seed=" + seed)
                    .k(k)
                    .seed(seed)
                    .adversary("silent")
                    .scheduler("rounds"))
        .map(scenario -> assertHolds(run(choose.apply(scenario.protocol("broadcast")))))
        .mapToDouble(outcome -> outcome.cost().messages() / (double) outcome.topology().edgeCount())
        .average()
        .orElseThrow();
  }

  /** The last column is what Bonomi, Farina and Tixeuil's own simulator gives. */
  @ParameterizedTest
  @CsvSource({"2, 2.9, 3.69", "3, 3.3, 4.22"})
  void oneBroadcastCostsLessThanDolevs(int k, double target, double published) {
    assertThat(messagesPerLink(k, scenario -> scenario)).isLessThanOrEqualTo(target);
    assertThat(messagesPerLink(k, scenario -> scenario.set("patience", "0")))
        .isLessThanOrEqualTo(published);
    assertThat(messagesPerLink(k, scenario -> scenario.protocol("dolev")))
        .as("our dolev is faithful")
        .isBetween(0.95 * published, 1.05 * published);
  }

  @Test
  void aFakeClaimCostsUnderTenMessagesPerLinkButNeverStopsCostingDolev() {
    Scenario.Builder fake =
        on("regular:n=100,d=5,seed=1")
            .k(2)
            .adversary("fake-nodes")
            .set("fakes", "1")
            .scheduler("rounds")
            .payloads(List.of());
    assertThat(assertHolds(run(fake.protocol("broadcast"))).cost().messages())
        .isBetween(250L, 10L * 250 - 1);
    Outcome dolev = run(fake.protocol("dolev").maxSteps(60_000));
    assertThat(dolev.isQuiet()).isFalse();
    assertThat(dolev.cost().messages()).isGreaterThan(150L * 250);
  }

  @ParameterizedTest
  @CsvSource({
    "broadcast, random, 400",
    "broadcast, deepest, 400",
    "broadcast, latency, 400",
    "bracha, random, 30"
  })
  void manySendersGetManyMessagesThroughANarrowWindow(
      String protocol, String scheduler, int count) {
    Scenario.Builder busy =
        on("prism:m=4")
            .protocol(protocol)
            .scheduler(scheduler)
            .adversary("chaos")
            .set("window", "8");
    assertHolds(run(busy.sources(IdSet.named("0", "3", "6")).payloads(Runs.payloads(count))));
  }

  @Test
  void aNodeThatJoinsLateGetsAllThatIsKeptAfterAnExplicitGap() {
    NodeId late = NodeId.of("late");
    Scenario.Builder history =
        on("complete:n=4")
            .protocol("broadcast")
            .payloads(Runs.payloads(600))
            .changes(
                List.of(new Change.Join(Long.MAX_VALUE - 1, late, IdSet.named("1", "2", "3"))));
    assertThat(assertHolds(run(history)).outputs(late, Delivery.class)).hasSize(600);
    assertThat(assertHolds(run(history.set("keep", "256"))).outputs(late, Gap.class)).isNotEmpty();
    Outcome outcome = run(history.set("strict", "true"));
    assertThat(Runs.violated(outcome)).containsExactly("delivery");
    assertThat(outcome.verdict().violation().orElseThrow().detail()).contains("reported a gap");
    assertThat(outcome.outputs(late, Delivery.class))
        .hasSizeGreaterThanOrEqualTo(256)
        .last()
        .extracting(Delivery::sequence)
        .isEqualTo(600L);
    assertHolds(run(history.set("keep", "600")));
  }

  @Test
  void tinyBudgetsSlowABroadcastButLoseNothing() {
    Scenario.Builder cramped =
        on("prism:m=4").protocol("broadcast").adversary("forge").set("neighbor-kib", "1");
    Outcome outcome =
        assertHolds(run(cramped.sources(IdSet.named("0", "6")).payloads(Runs.payloads(60))));
    assertThat(Runs.gauge(outcome, "copies-dropped")).isPositive();
  }

  @Test
  void moreSendersThanAreTakenOnTrustAllGetThrough() {
    Topology graph = Generators.topology("regular:n=120,d=3,seed=1");
    Outcome outcome =
        assertHolds(
            run(
                Scenario.on(graph)
                    .protocol("broadcast")
                    .adversary("silent")
                    .faulty(IdSet.named("0"))
                    .sources(graph.nodes())
                    .scheduler("rounds")));
    assertThat(outcome.view(NodeId.of(1)).neighborhoods()).as("discovery was started").hasSize(119);
  }

  @Test
  void aLargePayloadCrossesEachChannelAtMostOnce() {
    Outcome outcome =
        assertHolds(
            run(
                on("hypercube:d=5")
                    .k(2)
                    .protocol("broadcast")
                    .set("patience", "0")
                    .payloads(List.of(Payload.of(new byte[100_000])))));
    assertThat(outcome.cost().messages()).isGreaterThan(2L * 80);
    assertThat(outcome.cost().bytes()).isLessThan(2L * 80 * 100_100);
  }

  @Test
  void withKeepSetWhatIsRetainedDoesNotGrowWithTheNumberOfBroadcasts() {
    Scenario.Builder steady =
        on("complete:n=4").protocol("broadcast").scheduler("rounds").set("keep", "256");
    long after1000 =
        Runs.gauge(assertHolds(run(steady.payloads(Runs.payloads(1000)))), "retained-bytes");
    assertThat(Runs.gauge(assertHolds(run(steady.payloads(Runs.payloads(9000)))), "retained-bytes"))
        .isLessThan(after1000 * 5 / 4);
  }

  @Test
  void aTinyBudgetDoesNotStarveTheDiscoveryThatAdmitsSources() {
    for (int seed = 1; seed <= 20; seed++) {
      assertHolds(
          run(
              on("hypercube:d=3")
                  .protocol("broadcast")
                  .adversary("twins")
                  .payloads(Runs.payloads(12))
                  .set("neighbor-kib", "1")
                  .set("discover", "true")
                  .seed(seed)));
    }
  }
}
