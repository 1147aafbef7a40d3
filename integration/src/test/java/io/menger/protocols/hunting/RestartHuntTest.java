package io.menger.protocols.hunting;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.Edge;
import io.menger.api.NodeId;
import io.menger.api.Topology;
import io.menger.api.storage.Storage;
import io.menger.core.checking.Check;
import io.menger.core.checking.CheckResult;
import io.menger.core.checking.Counterexample;
import io.menger.core.checking.Hunt;
import io.menger.core.checking.HuntResult;
import io.menger.core.internal.search.Search;
import io.menger.core.scenario.Scenario;
import io.menger.core.scenario.Setup;
import io.menger.core.simulation.Simulator;
import io.menger.core.simulation.Verdict;
import io.menger.core.trace.Trace;
import io.menger.protocols.broadcast.BroadcastProtocol;
import io.menger.protocols.wire.Gone;
import io.menger.protocols.wire.Message;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Each way in which a broadcast can stall or lose data with no liar is found, shrunk and replayed.
 */
class RestartHuntTest {
  /** A loss on default retention needs several nodes to stop at once, which few runs draw. */
  private static final int RUNS = 5000;

  /** Relays no notices, keeps its backlog in memory, or does both. */
  private record Forgetful(boolean notices, boolean log) implements Variant.Mistake {
    @Override
    public void send(Channel<Message> link, Message message) {
      if (notices || !(message instanceof Message.Copy copy && copy.value() instanceof Gone)) {
        link.send(message);
      }
    }

    @Override
    public Storage storage(Context<Message> node) {
      if (log) {
        return node.storage();
      }
      Storage memory = Storage.inMemory();
      node.restart().begin(memory, node.id());
      return memory;
    }
  }

  /** Acknowledges each quarter of its own window, however narrow its neighbour's is. */
  private static final class Aloof implements Variant.Mistake {
    private final Map<List<Object>, Long> told = new HashMap<>();
    private int window;

    @Override
    public void send(Channel<Message> link, Message message) {
      if (message instanceof Message.Synced synced) {
        window = synced.window();
        told.put(List.of(link), 0L);
      } else if (message instanceof Message.Ack ack && told.containsKey(List.of(link))) {
        List<Object> key = List.of(link, ack.source());
        if (4 * (ack.sequence() - told.getOrDefault(key, 0L)) < window
            && !link.peer().equals(ack.source())) {
          return;
        }
        told.put(key, ack.sequence());
      }
      link.send(message);
    }
  }

  private static Trace found(
      String generator, Supplier<Variant.Mistake> mistake, String property, Hunt.Choice... kept) {
    BroadcastProtocol real = new BroadcastProtocol();
    Simulator simulator =
        new Variant(
                real,
                mistake,
                real.properties().stream().filter(one -> one.name().equals(property)).toList())
            .simulator();
    Hunt hunt = Hunt.of(simulator, Variant.on(generator).build());
    Stream.of(kept).forEach(hunt::keep);
    HuntResult result = hunt.runs(RUNS).run();
    Trace trace = result.counterexample().flatMap(Counterexample::trace).orElseThrow();
    System.out.printf(
        "run %d: %s %s%n", result.runs(), trace.scenario().settings(), trace.scenario().changes());
    assertThat(trace.replay(simulator).verdict().violation().orElseThrow().property())
        .isEqualTo(property);
    return trace;
  }

  @Test
  void withoutNoticesNodesStallPastRetention() {
    Trace trace = found("prism:m=3", () -> new Forgetful(false, true), "progress");
    assertThat(trace.scenario().settings().asMap().keySet())
        .anyMatch(key -> key.matches("(retain|keep).*"));
  }

  @Test
  void withoutALogEitherNodesStallAfterRestartsOnDefaultSettings() {
    Trace trace =
        found("prism:m=3", () -> new Forgetful(false, false), "progress", Hunt.Choice.SETTINGS);
    assertThat(trace.story()).anyMatch(line -> line.contains("stop"));
  }

  @Test
  void withoutALogANodeSkipsWhatShouldHaveBeenRetained() {
    Trace trace = found("complete:n=4", () -> new Forgetful(true, false), "delivery");
    assertThat(trace.verdict().violation().orElseThrow().detail()).contains("reported a gap");
    assertThat(trace.scenario().hasRestarts()).isTrue();
  }

  @Test
  void withoutRegardForANeighboursWindowTheNarrowerOneStalls() {
    Trace trace = found("complete:n=4", Aloof::new, "progress");
    assertThat(trace.scenario().settings().asMap().keySet())
        .anyMatch(key -> key.startsWith("window@"));
  }

  @Test
  void withAllItsPartsTheBroadcastPassesAndKeepsTheContract() {
    Simulator simulator =
        new Variant(new BroadcastProtocol(), () -> new Forgetful(true, true)).simulator();
    assertThat(Hunt.of(simulator, Variant.on("prism:m=3").build()).runs(200).run().status())
        .isEqualTo(Verdict.Status.HOLDS);
    Scenario restarting = Variant.on("complete:n=4").restarts(3).build();
    assertThat(Hunt.of(simulator, restarting).contract(true).runs(6).run().status())
        .isEqualTo(Verdict.Status.HOLDS);
  }

  @Test
  void theCheckerExhaustsARestartAndFindsTheLossWithoutALog() {
    Scenario line =
        Scenario.on(Topology.of(List.of(), List.of(edge(0, 1), edge(1, 2))))
            .protocol(Variant.NAME)
            .k(0)
            .restarts(1)
            .build();
    Simulator sound =
        new Variant(new BroadcastProtocol(), () -> new Forgetful(true, true)).simulator();
    assertThat(Check.of(sound, line).run().ending()).isEqualTo(CheckResult.Ending.EXHAUSTED);
    Simulator forgetful =
        new Variant(new BroadcastProtocol(), () -> new Forgetful(true, false)).simulator();
    assertThat(Check.of(forgetful, line.toBuilder().restarts(0).build()).run().ending())
        .isEqualTo(CheckResult.Ending.EXHAUSTED);
    Trace trace =
        Check.of(forgetful, line)
            .run()
            .counterexample()
            .flatMap(Counterexample::trace)
            .orElseThrow();
    assertThat(trace.story()).anyMatch(step -> step.contains("stops"));
    assertThat(trace.replay(forgetful).verdict().violation().orElseThrow().property())
        .isEqualTo("delivery");
  }

  @Test
  void withRestartsTheReducedAndUnreducedSearchesReachTheSameEndStates() {
    Setup<?> setup =
        Variant.BUILT_IN
            .assembler()
            .assemble(Variant.on("complete:n=2").protocol("broadcast").k(0).restarts(1).build());
    Function<Boolean, Search.Result<?>> search =
        reduced -> Search.run(setup, new Search.Bounds(0, 1_000_000, reduced), () -> false);
    assertThat(search.apply(true).ends()).isNotEmpty().isEqualTo(search.apply(false).ends());
  }

  private static Edge edge(int one, int other) {
    return new Edge(NodeId.of(one), NodeId.of(other));
  }
}
