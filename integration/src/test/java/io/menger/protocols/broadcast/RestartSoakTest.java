package io.menger.protocols.broadcast;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.output.Gap;
import io.menger.api.output.Mistake;
import io.menger.api.output.Output;
import io.menger.api.storage.Log;
import io.menger.core.scenario.Change;
import io.menger.core.scenario.Scenario;
import io.menger.core.scenario.Setup;
import io.menger.core.simulation.Observer;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Simulation;
import io.menger.core.simulation.Simulator;
import io.menger.protocols.Runs;
import io.menger.protocols.wire.Gone;
import io.menger.protocols.wire.Message;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.LongStream;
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

  private final Map<String, Long> reached = new ConcurrentSkipListMap<>();

  @ParameterizedTest
  @CsvSource({"broadcast, 400", "bulk, 300"})
  void noViolationInAQuickSlice(String protocol, int runs) {
    soak(protocol, 1, runs);
  }

  @Tag("soak")
  @Test
  void noViolationInTheLongSoak() {
    soak("broadcast", Long.getLong("soak.first", 1), Integer.getInteger("soak.runs", 100_000));
    assertThat(reached.values()).allMatch(runs -> runs > 0);
  }

  @Tag("soak")
  @Test
  void bulkHasNoViolationInItsLongSoak() {
    soak("bulk", Long.getLong("soak.first", 1), Integer.getInteger("soak.runs", 50_000));
    assertThat(reached.values()).allMatch(runs -> runs > 0);
  }

  private void soak(String protocol, long first, int runs) {
    List<String> failures =
        LongStream.range(first, first + runs)
            .parallel()
            .mapToObj(
                seed ->
                    run(
                        SIMULATOR
                            .assembler()
                            .assemble(
                                RestartDraw.draw(SIMULATOR.assembler().plugins(), protocol, seed))))
            .flatMap(Optional::stream)
            .toList();
    // As benchmarks/record reads them.
    System.out.printf("figure\truns\t%d%nfigure\tfailed\t%d%n", runs, failures.size());
    reached.forEach((limit, count) -> System.out.printf("figure\tin which %s\t%d%n", limit, count));
    assertThat(failures.stream().limit(6)).isEmpty();
    assertThat(reached.get("a node skipped past retention")).isPositive();
    assertThat(reached.get("a log was torn")).isPositive();
  }

  @SuppressWarnings("unchecked") // Every form of the broadcast has these messages.
  private Optional<String> run(Setup<?> setup) {
    Watch watch = new Watch(setup.faulty());
    Outcome outcome = Simulation.of((Setup<Message>) setup).observer(watch).build().run();
    count(outcome, watch);
    Optional<String> fault =
        outcome.verdict().holds()
            ? Optional.ofNullable(watch.fault).or(() -> overstatedLag(outcome))
            : Optional.of(outcome.verdict().violation().map(Object::toString).orElse("undecided"));
    return fault.map(
        what -> setup.scenario() + " " + setup.scenario().settings() + ": " + what + "\n");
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
    note("nodes lied", !outcome.faulty().isEmpty());
    note("nodes or links were starved", scenario.scheduler().equals("starve"));
    note("links changed as well", outcome.hadLinkChanges());
    note("a source sent 1,000 broadcasts", scenario.payloads().size() == 1000);
    note(
        "all correct nodes stopped together",
        outcome.setup().changes().stream()
            .anyMatch(
                change ->
                    change instanceof Change.Stop stop
                        && stop.nodes().containsAll(outcome.correct())));
    note("a log was torn", Runs.gauge(outcome, "log-bytes-cut") > 0);
    note("a position went back after a restart", watch.wentBack);
    note("a correct node relayed a notice", watch.relayedNotice);
    note("a node skipped past retention", watch.skipped);
    note("a slow application got a gap", watch.applicationSkipped);
    note(
        "a liar left a stall undecided, and it was shown",
        outcome.correct().stream()
            .flatMap(node -> outcome.lags(node).stream())
            .anyMatch(lag -> !outcome.faulty().contains(lag.source()) && lag.behind() > 0));
    note("neighbor-kib dropped a copy", Runs.gauge(outcome, "copies-dropped") > 0);
    if (scenario.protocol().equals("bulk")) {
      note("blame was on", scenario.settings().asMap().containsKey("blame"));
      note("a liar was named", Runs.gauge(outcome, "nodes-named") > 0);
      note("a body of several payloads was sent", watch.sentBatch);
      note("a node gave up a supplier", watch.dismissed);
      note("a node had a wrong body", Runs.gauge(outcome, "bodies-wrong-total") > 0);
      note("a node had a body twice", Runs.gauge(outcome, "bodies-needless-total") > 0);
      note("body-kib dropped a body", Runs.gauge(outcome, "bodies-dropped-total") > 0);
      note("a skip ended within a batch", watch.skippedRestOfBatch);
    }
    long weight =
        scenario.payloads().stream().mapToLong(payload -> Log.ENTRY_WEIGHT + payload.size()).sum();
    for (String key : List.of("window", "retain", "keep", "retain-mib", "log-mib")) {
      long amount = key.endsWith("-mib") ? weight >> 20 : scenario.payloads().size() - 1;
      boolean passed =
          outcome.correct().stream()
              .map(node -> scenario.settings().at(node).asMap().get(key))
              .anyMatch(value -> value != null && Long.parseLong(value) <= amount);
      note("a source sent more than " + key, passed);
      if (key.equals("retain") || key.equals("log-mib")) {
        note("a source sent more than " + key + ", and waited rather than drop", passed && waits);
      }
    }
  }

  private void note(String what, boolean happened) {
    reached.merge(what, happened ? 1L : 0L, Long::sum);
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
