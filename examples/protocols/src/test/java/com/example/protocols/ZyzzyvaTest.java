package com.example.protocols;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.example.protocols.EditedSources.Edit;
import io.menger.core.checking.Counterexample;
import io.menger.core.checking.Hunt;
import io.menger.core.checking.HuntResult;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Simulator;
import io.menger.core.trace.Trace;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("soak")
class ZyzzyvaTest {
  private static final int RUNS = 300_000;

  /** The mend of Abraham and others: evidence of a later view wins, whatever its kind. */
  private static final Edit LATEST_VIEW_WINS =
      new Edit(
          "Zyzzyva",
          "Zyzzyva",
          "committed.or(() -> common)",
          "committed.filter(one -> common.isEmpty() || one.view() >= common.get().view()).or(() -> common)");

  @Test
  void aHuntWithNoHintFindsTwoClientsCompletingDifferentRequests() {
    Simulator simulator = Simulator.create();
    for (long seed = 1; seed <= 5_000_000; seed += 1_000_000) {
      Scenario scenario = Instances.of("zyzzyva").toBuilder().seed(seed).build();
      HuntResult result = Hunt.of(simulator, scenario).runs(RUNS).run();
      Trace trace = result.counterexample().flatMap(Counterexample::trace).orElseThrow();

      assertEquals("agreement", trace.verdict().violation().orElseThrow().property());
      TimingAudit.assertKeepsToItsModel(trace, simulator);
    }
  }

  /** So what the hunt finds is that rule's doing, and no slip of this rendering. */
  @Test
  void withOnlyThePublishedRuleMendedItFindsNothing(@TempDir Path work) throws Exception {
    Simulator mended = EditedSources.compile(List.of(LATEST_VIEW_WINS), work).get(LATEST_VIEW_WINS);

    Hunt.of(mended, Instances.of("zyzzyva").toBuilder().protocol("edited").build())
        .runs(RUNS)
        .run()
        .assertHolds();
  }
}
