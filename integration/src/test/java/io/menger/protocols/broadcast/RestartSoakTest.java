package io.menger.protocols.broadcast;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.output.Gap;
import io.menger.api.output.Mistake;
import io.menger.api.output.Output;
import io.menger.api.storage.Log;
import io.menger.core.scenario.Assembler;
import io.menger.core.scenario.Change;
import io.menger.core.scenario.Scenario;
import io.menger.core.scenario.Setup;
import io.menger.core.simulation.Observer;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Simulation;
import io.menger.core.simulation.Simulator;
import io.menger.protocols.Runs;
import io.menger.protocols.Soak;
import io.menger.protocols.wire.Gone;
import io.menger.protocols.wire.Message;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The broadcast's promise through restarts and slow nodes. Besides the properties, which see only
 * how a run ends, it watches that no node skips before a correct one has dropped, and that no liar
 * makes one report a mistake.
 */
class RestartSoakTest {
  private static final Simulator SIMULATOR =
      Simulator.create(Runs.SIMULATOR.assembler().plugins().with(new FalseGaps()));

  private final Soak soak = new Soak();

  @ParameterizedTest
  @CsvSource({"broadcast, 150", "bulk, 100"})
  void noViolationInAQuickSlice(String protocol, int runs) {
    soak(protocol, 1, runs);
  }

  @Tag("soak")
  @Test
  void noViolationInTheLongSoak() {
    soak("broadcast", Soak.firstSeed(), Soak.length(100_000));
    soak.assertReachedAll();
  }

  @Tag("soak")
  @Test
  void bulkHasNoViolationInItsLongSoak() {
    soak("bulk", Soak.firstSeed(), Soak.length(50_000));
    soak.assertReachedAll();
  }

  private void soak(String protocol, long first, int runs) {
    Assembler assembler = SIMULATOR.assembler();
    soak.run(
        first,
        runs,
        seed -> run(assembler.assemble(RestartDraw.draw(assembler.plugins(), protocol, seed))));
    soak.print("in which ");
    soak.assertNoFailure();
    soak.assertReached("a node skipped past retention", "a log was torn");
  }

  @SuppressWarnings("unchecked") // Every form of the broadcast has these messages.
  private Optional<String> run(Setup<?> setup) {
    Watch watch = new Watch(setup.faulty());
    Outcome outcome = Simulation.of((Setup<Message>) setup).observer(watch).build().run();
    count(outcome, watch);
    return Soak.flawOf(outcome.verdict())
        .or(() -> Optional.ofNullable(watch.fault))
        .or(() -> overstatedLag(outcome))
        .map(flaw -> Soak.failure(setup.scenario(), flaw));
  }

  private static Optional<String> overstatedLag(Outcome outcome) {
    return outcome.correct().stream()
        .flatMap(node -> outcome.lags(node).stream())
        .filter(lag -> !outcome.faulty().contains(lag.source()))
        .filter(
            lag ->
                lag.position() + lag.behind()
                    > outcome.inputs().getOrDefault(lag.source(), List.of()).size())
        .map(lag -> "overstated " + lag)
        .findFirst();
  }

  private void count(Outcome outcome, Watch watch) {
    Scenario scenario = outcome.setup().scenario();
    boolean waits = scenario.settings().asMap().containsKey("when-full");
    soak.note("nodes lied", !outcome.faulty().isEmpty());
    soak.note("nodes or links were starved", scenario.scheduler().equals("starve"));
    soak.note("links changed as well", outcome.hadLinkChanges());
    soak.note("a source sent 1,000 broadcasts", scenario.payloads().size() == 1000);
    soak.note(
        "all correct nodes stopped together",
        outcome.setup().changes().stream()
            .anyMatch(
                change ->
                    change instanceof Change.Stop stop
                        && stop.nodes().containsAll(outcome.correct())));
    soak.note("a log was torn", Runs.gauge(outcome, "log-bytes-cut") > 0);
    soak.note("a position went back after a restart", watch.wentBack);
    soak.note("a correct node relayed a notice", watch.relayedNotice);
    soak.note("a node skipped past retention", watch.skipped);
    soak.note("a slow application got a gap", watch.applicationSkipped);
    soak.note(
        "a liar left a stall undecided, and it was shown",
        outcome.correct().stream()
            .flatMap(node -> outcome.lags(node).stream())
            .anyMatch(lag -> !outcome.faulty().contains(lag.source()) && lag.behind() > 0));
    soak.note("neighbor-kib dropped a copy", Runs.gauge(outcome, "copies-dropped") > 0);
    if (scenario.protocol().equals("bulk")) {
      soak.note("blame was on", scenario.settings().asMap().containsKey("blame"));
      soak.note("a liar was named", Runs.gauge(outcome, "nodes-named") > 0);
      soak.note("a body of several payloads was sent", watch.sentBatch);
      soak.note("a node gave up a supplier", watch.dismissed);
      soak.note("a node had a wrong body", Runs.gauge(outcome, "bodies-wrong-total") > 0);
      soak.note("a node had a body twice", Runs.gauge(outcome, "bodies-needless-total") > 0);
      soak.note("body-kib dropped a body", Runs.gauge(outcome, "bodies-dropped-total") > 0);
      soak.note("a skip ended within a batch", watch.skippedRestOfBatch);
    }
    long weight =
        scenario.payloads().stream().mapToLong(payload -> Log.ENTRY_WEIGHT + payload.size()).sum();
    for (String key : List.of("window", "retain", "keep", "retain-mib", "log-mib")) {
      long amount = key.endsWith("-mib") ? weight >> 20 : scenario.payloads().size() - 1;
      boolean passed =
          outcome.correct().stream()
              .map(node -> scenario.settings().at(node).asMap().get(key))
              .anyMatch(value -> value != null && Long.parseLong(value) <= amount);
      soak.note("a source sent more than " + key, passed);
      if (key.equals("retain") || key.equals("log-mib")) {
        soak.note(
            "a source sent more than " + key + ", and waited rather than drop", passed && waits);
      }
    }
  }

  private static final class Watch implements Observer<Message> {
    private final IdSet faulty;
    private final Map<NodeId, Long> dropped = new HashMap<>();
    private final Map<List<NodeId>, Long> acknowledged = new HashMap<>();
    private final Map<List<NodeId>, Long> lastSkipped = new HashMap<>();
    String fault;
    boolean skipped;
    boolean applicationSkipped;
    boolean relayedNotice;
    boolean wentBack;
    boolean sentBatch;
    boolean dismissed;
    boolean skippedRestOfBatch;

    Watch(IdSet faulty) {
      this.faulty = faulty;
    }

    @Override
    public void onSend(NodeId from, NodeId to, Message message, boolean lost) {
      if (faulty.contains(from)) {
        return;
      }
      if (message instanceof Message.Missing missing) {
        dropped.merge(missing.source(), missing.sequence(), Math::max);
      } else if (message instanceof Message.Ack ack) {
        Long before = acknowledged.put(List.of(from, ack.source()), ack.sequence());
        wentBack |= before != null && before > ack.sequence();
      }
      sentBatch |= message instanceof Message.Body body && body.payloads().size() > 1;
      dismissed |= message instanceof Message.Want want && want.sequence() == 0 && !want.later();
      relayedNotice |= message instanceof Message.Copy copy && copy.value() instanceof Gone;
    }

    /** A node outputs its gap before it tells its neighbours, so it cannot vouch for itself. */
    @Override
    public void onOutput(NodeId node, Output output) {
      if (output instanceof Mistake mistake) {
        fault = "node " + node + " was led to report " + mistake;
      }
      if (output instanceof Gap gap
          && gap.kind() == Gap.Kind.SKIPPED
          && !faulty.contains(gap.source())) {
        boolean vouched = gap.last() <= dropped.getOrDefault(gap.source(), 0L);
        skipped |= vouched;
        skippedRestOfBatch |=
            vouched
                && gap.neighbor().equals(node)
                && lastSkipped.getOrDefault(List.of(node, gap.source()), -1L) == gap.first() - 1;
        lastSkipped.put(List.of(node, gap.source()), gap.last());
        applicationSkipped |= !vouched && gap.neighbor().equals(node);
        if (!vouched && !gap.neighbor().equals(node)) {
          fault = "node " + node + " had " + gap + " before any correct node dropped it";
        }
      }
    }
  }
}
