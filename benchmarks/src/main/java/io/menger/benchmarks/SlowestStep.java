package io.menger.benchmarks;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Process;
import io.menger.api.SeededRandom;
import io.menger.api.attack.Attack;
import io.menger.api.attack.Claim;
import io.menger.benchmarks.node.PrintedSamples;
import io.menger.core.generator.Generators;
import io.menger.core.scenario.Scenario;
import io.menger.core.scenario.Setup;
import io.menger.core.simulation.Simulation;
import io.menger.core.simulation.Simulator;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Prints the processor time of the slowest step under each attack that tries to slow a node, for
 * {@code benchmarks/record}. Its baseline is a whole discovery of 100 nodes with no liar.
 */
public final class SlowestStep {
  private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();
  private static final Simulator SIMULATOR = Simulator.create();
  private static final NodeId SOURCE = NodeId.of(0);
  private static final NodeId VICTIM = NodeId.of(1);
  private static final long MOST_STEPS = 30_000;
  private static final int SEEDS = 6;

  private SlowestStep() {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    Scenario discovery = Scenario.on(Generators.topology("regular:n=100,d=5")).k(2).build();
    double baseline = Double.MAX_VALUE;
    for (int i = 0; i < 20; i++) {
      long began = CLOCK.getCurrentThreadCpuTime();
      Answers.requireSame("the run ends", true, SIMULATOR.run(discovery).isQuiet());
      baseline = Math.min(baseline, (double) (CLOCK.getCurrentThreadCpuTime() - began));
    }
    print("Four liars send six sets of 255 ids each", baseline, scripted(4, SlowestStep::hardSets));
    print("Two liars fill the reserve", baseline, scripted(2, random -> subsets(13, 17)));
    print("Three liars fill the reserve", baseline, scripted(3, random -> subsets(7, 13)));
    print("Four liars leave 128 hard clues each", baseline, scripted(4, SlowestStep::hardClues));
    for (int k = 2; k <= 5; k++) {
      print("`slow-search`, k=" + k, baseline, aimed("slow-search", complete(k)));
    }
    for (String attack : List.of("fill-slots", "fill-sets", "fill-links", "invent-sources")) {
      Scenario.Builder wheel = Scenario.on(Generators.topology("wheel:n=20,d=3"));
      print("`" + attack + "`, k=1", baseline, aimed(attack, wheel.faulty(IdSet.of(SOURCE))));
    }
  }

  private static void print(String name, double baseline, long nanos) {
    PrintedSamples.print(name + "|ms", nanos / 1e6);
    PrintedSamples.print(name + "|ratio", nanos / baseline);
  }

  private static Scenario.Builder complete(int k) {
    int nodes = 2 * k + 2;
    return Scenario.on(Generators.topology("complete:n=" + nodes))
        .k(k)
        .sources(IdSet.of(SOURCE))
        .faulty(IdSet.copyOf(IntStream.range(nodes - k, nodes).mapToObj(NodeId::of).toList()));
  }

  private static long aimed(String adversary, Scenario.Builder run) {
    long slowest = 0;
    run.protocol("broadcast").adversary(adversary).set("aim-effort", "full").set("blame", "true");
    for (long seed = 1; seed <= SEEDS; seed++) {
      Setup<?> setup = SIMULATOR.assembler().assemble(run.seed(seed).build());
      slowest = Math.max(slowest, slowest(Simulation.of(setup).build()));
    }
    return slowest;
  }

  private static long scripted(int k, Function<SeededRandom, List<Claim>> lies) {
    Scenario run =
        complete(k)
            .protocol("broadcast")
            .adversary("silent")
            .scheduler("rush")
            .set("blame", "true")
            .build();
    return scripted(SIMULATOR.assembler().assemble(run), lies);
  }

  private static <M> long scripted(Setup<M> setup, Function<SeededRandom, List<Claim>> lies) {
    Attack<M> attack =
        new Attack<>() {
          @Override
          public Process<M> takeOver(Context<M> liar) {
            Channel<M> link =
                liar.channels().stream().filter(one -> one.peer().equals(VICTIM)).toList().get(0);
            for (Claim lie : lies.apply(liar.random())) {
              setup.protocol().claims().orElseThrow().write(lie).forEach(link::send);
            }
            return (from, message) -> {};
          }

          @Override
          public int graceSteps() {
            return Integer.MAX_VALUE;
          }
        };
    return slowest(Simulation.of(setup).attack(attack).build());
  }

  /** Returns large relay sets, any two of which overlap, for a broadcast that is never made. */
  private static List<Claim> hardSets(SeededRandom random) {
    List<NodeId> ids = IntStream.range(10_000, 20_000).mapToObj(NodeId::of).toList();
    return IntStream.range(0, 6)
        .mapToObj(
            i -> new Claim(SOURCE, 200, Payload.of("x"), random.shuffled(ids).subList(0, 255)))
        .toList();
  }

  /** Returns false copies, which all become evidence in the step that confirms the true one. */
  private static List<Claim> hardClues(SeededRandom random) {
    List<NodeId> ids = IntStream.range(100, 250).mapToObj(NodeId::of).toList();
    return IntStream.range(0, 128)
        .mapToObj(
            i -> new Claim(SOURCE, 1, Payload.of("" + i), random.shuffled(ids).subList(0, 30)))
        .toList();
  }

  /**
   * Returns a copy for every relay set of one size. None makes another needless, so the victim must
   * keep them all.
   */
  private static List<Claim> subsets(int size, int ids) {
    List<Claim> lies = new ArrayList<>();
    for (int mask = 0; mask < 1 << ids; mask++) {
      if (Integer.bitCount(mask) == size) {
        int chosen = mask;
        List<NodeId> relays =
            IntStream.range(0, ids)
                .filter(id -> (chosen >> id & 1) == 1)
                .mapToObj(id -> NodeId.of(100 + id))
                .toList();
        lies.add(new Claim(NodeId.of(2), 1, Payload.of("" + mask), relays));
      }
    }
    return lies;
  }

  private static long slowest(Simulation<?> run) {
    boolean more = run.advance(0);
    long slowest = 0;
    while (more && run.cost().steps() < MOST_STEPS) {
      long began = CLOCK.getCurrentThreadCpuTime();
      more = run.advance(1);
      slowest = Math.max(slowest, CLOCK.getCurrentThreadCpuTime() - began);
    }
    Answers.requireSame("no violation", true, run.outcome().verdict().violation().isEmpty());
    return slowest;
  }
}
