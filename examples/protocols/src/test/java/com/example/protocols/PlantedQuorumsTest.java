package com.example.protocols;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.example.protocols.EditedSources.Edit;
import io.menger.api.IdSet;
import io.menger.api.Timing;
import io.menger.core.checking.Check;
import io.menger.core.checking.CheckResult;
import io.menger.core.checking.Counterexample;
import io.menger.core.checking.Hunt;
import io.menger.core.checking.HuntResult;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Simulation;
import io.menger.core.simulation.Simulator;
import io.menger.core.trace.Trace;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Puts every threshold of five protocols off by one, each way, and hunts with no hint. The manual
 * has the table of results, which the soak compares with its own.
 */
class PlantedQuorumsTest {
  private static final int SOAK_RUNS = 20_000;

  /** A threshold: the text that holds it, and the number in that text. */
  private record Quorum(String protocol, String meaning, String file, String text, String number) {
    Edit edit(int by) {
      String plugin = PLUGINS.get(protocol);
      String changed = "(" + number + (by < 0 ? " - 1)" : " + 1)");
      int at = text.lastIndexOf(number);
      return new Edit(
          plugin,
          file,
          text,
          text.substring(0, at) + changed + text.substring(at + number.length()));
    }
  }

  private static final Map<String, String> PLUGINS =
      Map.of(
          "consensus", "ConsensusProtocol",
          "phase-king", "PhaseKing",
          "dolev-strong", "DolevStrong",
          "w-msr", "Wmsr",
          "pbft", "Pbft");

  private static final List<Quorum> QUORUMS =
      List.of(
          new Quorum("consensus", "first echoes to join in", "Consensus", "bit) >= k + 1", "k + 1"),
          new Quorum(
              "consensus",
              "first echoes to approve",
              "Consensus",
              "FIRST, number, bit) >= n - k",
              "n - k"),
          new Quorum(
              "consensus", "second echoes", "Consensus", "SECOND, number, bit) >= n - k", "n - k"),
          new Quorum(
              "consensus",
              "third echoes of one bit",
              "Consensus",
              "THIRD, round, bit) >= n - k",
              "n - k"),
          new Quorum(
              "consensus", "third echoes in all", "Consensus", "THIRD, round) >= n - k", "n - k"),
          new Quorum("consensus", "deciders to follow", "Consensus", "deciders >= k + 1", "k + 1"),
          new Quorum("consensus", "deciders to stop", "Consensus", "deciders >= n - k", "n - k"),
          new Quorum("phase-king", "votes to propose", "PhaseKing", "0 -> saidBy(n - k", "n - k"),
          new Quorum(
              "phase-king", "proposals to be sure", "PhaseKing", "sure = saidBy(n - k", "n - k"),
          new Quorum("phase-king", "proposals to adopt", "PhaseKing", "saidBy(k + 1", "k + 1"),
          new Quorum("phase-king", "phases", "PhaseKing", "== 3 * (k + 1", "k + 1"),
          new Quorum("dolev-strong", "signatures", "DolevStrong", ">= round", "round"),
          new Quorum("dolev-strong", "leader's signatures", "DolevStrong", ">= 1", "1"),
          new Quorum("dolev-strong", "rounds", "DolevStrong", "< k + 1", "k + 1"),
          new Quorum(
              "w-msr", "trimmed below", "Wmsr", "below = (int) Math.min(node.k()", "node.k()"),
          new Quorum(
              "w-msr", "trimmed above", "Wmsr", "above = (int) Math.min(node.k()", "node.k()"),
          new Quorum("pbft", "prepares", "Pbft", "return n - k", "n - k"),
          new Quorum("pbft", "commits", "Pbft", "commit) >= n - k", "n - k"),
          new Quorum("pbft", "deciders to follow", "Pbft", "word) >= k + 1", "k + 1"),
          new Quorum("pbft", "reports for a new view", "Replica", "return n - k", "n - k"),
          new Quorum("pbft", "reports to join a view", "Replica", "size() >= k + 1", "k + 1"),
          new Quorum("pbft", "reports to start the timer", "Replica", "count() >= n - k", "n - k"));

  @TempDir Path work;

  private static HuntResult hunt(Simulator simulator, Quorum quorum, int runs) {
    Scenario scenario = Instances.of(quorum.protocol()).toBuilder().protocol("edited").build();
    return Hunt.of(simulator, scenario).runs(runs).run();
  }

  @Test
  void aDefaultHuntFindsAQuorumOneTooSmallInEach() throws Exception {
    List<String> meanings =
        List.of(
            "first echoes to approve",
            "votes to propose",
            "signatures",
            "trimmed below",
            "prepares");
    List<Quorum> chosen = QUORUMS.stream().filter(one -> meanings.contains(one.meaning())).toList();
    Map<Edit, Simulator> simulators =
        EditedSources.compile(chosen.stream().map(one -> one.edit(-1)).toList(), work);
    for (Quorum quorum : chosen) {
      Simulator simulator = simulators.get(quorum.edit(-1));
      Optional<Trace> trace =
          hunt(simulator, quorum, Hunt.DEFAULT_RUNS)
              .counterexample()
              .flatMap(Counterexample::trace);
      assertTrue(trace.isPresent(), quorum::toString);
      assertEquals(trace.get().verdict(), trace.get().replay(simulator).verdict());
      TimingAudit.assertKeepsToItsModel(trace.get(), simulator);
    }
    Simulator oneShort = simulators.get(chosen.get(2).edit(-1));
    Scenario dolevStrong = Instances.on("complete:n=3", "edited", 1);
    assertEquals(CheckResult.Ending.VIOLATED, Check.of(oneShort, dolevStrong).run().ending());
  }

  @Test
  void theTimingAuditNoticesARunThatIsForcedOutOfItsModel() {
    Scenario late =
        Instances.of("phase-king").toBuilder().gst(6).faulty(IdSet.of()).force(true).build();

    assertFalse(
        TimingAudit.breaches(
                late,
                Timing.Model.SYNCHRONOUS,
                Simulation.of(Simulator.create().assembler().assemble(late)))
            .isEmpty());
  }

  @Tag("soak")
  @Test
  void theManualReportsEveryPlantedBug() throws Exception {
    Map<Edit, Simulator> simulators =
        EditedSources.compile(
            QUORUMS.stream().flatMap(one -> Stream.of(one.edit(-1), one.edit(1))).toList(), work);
    StringBuilder table = new StringBuilder();
    for (Quorum quorum : QUORUMS) {
      table.append("| `%s` | %s |".formatted(quorum.protocol(), quorum.meaning()));
      for (int by : List.of(-1, 1)) {
        HuntResult result = hunt(simulators.get(quorum.edit(by)), quorum, SOAK_RUNS);
        result
            .counterexample()
            .flatMap(Counterexample::trace)
            .ifPresent(
                trace -> TimingAudit.assertKeepsToItsModel(trace, simulators.get(quorum.edit(by))));
        table.append(
            result
                .counterexample()
                .map(found -> " " + found.finding().property() + " |")
                .orElse(" not found |"));
      }
      table.append('\n');
    }
    assertTrue(Instances.manual("design/testing.md").contains(table), "\n" + table);
  }
}
