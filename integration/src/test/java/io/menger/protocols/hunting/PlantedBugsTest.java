package io.menger.protocols.hunting;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.property.BroadcastProperties;
import io.menger.core.checking.Counterexample;
import io.menger.core.checking.Hunt;
import io.menger.core.checking.HuntResult;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Simulator;
import io.menger.core.simulation.Verdict;
import io.menger.core.trace.Trace;
import io.menger.protocols.broadcast.BroadcastProtocol;
import io.menger.protocols.detector.DetectorProtocol;
import io.menger.protocols.explorer.ExplorerProtocol;
import io.menger.protocols.routes.RoutesProtocol;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each hunt gets a graph and a protocol, and no hint of the adversary, placement or schedule. */
class PlantedBugsTest {
  private static final String PRISM = "prism:m=3";

  record Bug(String name, Variant variant, Scenario.Builder scenario, String property) {
    @Override
    public String toString() {
      return name;
    }
  }

  private static Bug inExplorer(String name, Supplier<Variant.Mistake> mistake, String property) {
    return new Bug(name, new Variant(new ExplorerProtocol(), mistake), Variant.on(PRISM), property);
  }

  static List<Bug> bugs() {
    return List.of(
        inExplorer("confirms on k paths, not k+1", Mistakes::thresholdOneTooLow, "safety"),
        inExplorer(
            "believes who a message says it came from",
            Mistakes::believesWhoAMessageSaysItCameFrom,
            "safety"),
        new Bug(
            "misses that a link went down",
            new Variant(new ExplorerProtocol(), Mistakes::missesThatALinkWentDown),
            Variant.on(PRISM).churn(4),
            "safety"),
        inExplorer("sticks to the first value", Mistakes::sticksToTheFirstValue, "termination"),
        inExplorer(
            "relays only what it confirmed", Mistakes::relaysOnlyWhatItConfirmed, "termination"),
        inExplorer("never asks for another turn", Mistakes::neverAsksForAnotherTurn, "termination"),
        inExplorer("takes ids for numbers", Mistakes::takesIdsForNumbers, Verdict.EXCEPTION),
        new Bug(
            "drops versions below the highest heard",
            new Variant(new ExplorerProtocol(), Mistakes::dropsVersionsBelowTheHighestHeard),
            Variant.on(PRISM).churn(2),
            // A node that misses a version keeps a link that is gone.
            "safety"),
        new Bug(
            "relays a route without its hops",
            new Variant(new RoutesProtocol(), Mistakes::relaysARouteWithoutItsHops),
            Variant.on(PRISM),
            "safety"),
        new Bug(
            "takes a repeat for an attack",
            new Variant(new DetectorProtocol(), Mistakes::takesARepeatForAnAttack),
            Variant.on(PRISM),
            "validity"),
        new Bug(
            "shares one acknowledgement among neighbours",
            new Variant(new BroadcastProtocol(), Mistakes::sharesOneAcknowledgementAmongNeighbors),
            Variant.on(PRISM),
            "delivery"),
        new Bug(
            "promises agreement with no echo round",
            new Variant(
                new BroadcastProtocol(), Mistakes::none, List.of(BroadcastProperties.agreement())),
            Variant.on(PRISM),
            "agreement"));
  }

  @ParameterizedTest
  @MethodSource("bugs")
  void aPlantedBugIsFoundShrunkAndReplayed(Bug bug) {
    Simulator simulator = bug.variant().simulator();

    HuntResult result = Hunt.of(simulator, bug.scenario().build()).run();

    assertThat(result.status()).as("%s", bug).isEqualTo(Verdict.Status.VIOLATED);
    Counterexample found = result.counterexample().orElseThrow();
    Trace trace = found.trace().orElseThrow();
    System.out.printf(
        "%-45s %-12s run %3d, %s, shrunk to %d lies%n",
        bug, found.finding().property(), result.runs(), found.scenario().adversary(), trace.lies());
    assertThat(found.finding().property()).isEqualTo(bug.property());
    assertThat(trace.replay(simulator).verdict().violation().map(Verdict.Finding::property))
        .contains(bug.property());
  }

  @Test
  void withoutAMistakeTheWrapperPasses() {
    for (Variant variant :
        List.of(
            new Variant(new ExplorerProtocol(), Mistakes::none),
            new Variant(new DetectorProtocol(), Mistakes::none),
            new Variant(new BroadcastProtocol(), Mistakes::none))) {
      assertThat(Hunt.of(variant.simulator(), Variant.on(PRISM).build()).runs(26).run().status())
          .isEqualTo(Verdict.Status.HOLDS);
    }
  }
}
