package io.menger.core.sweep;

import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Simulator;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.LongStream;

/**
 * Every combination of some scenarios' values. Immutable.
 *
 * <pre>{@code
 * List<Trial> trials =
 *     Sweep.over(Scenario.on(Generators.topology("prism:m=5")).build())
 *         .vary(Scenario.Builder::adversary, List.of("silent", "forge"))
 *         .vary(Scenario.Builder::scheduler, List.of("rounds", "rush"))
 *         .seeds(1, 10)
 *         .run(Simulator.create());
 * }</pre>
 */
public final class Sweep {
  private final List<Scenario> scenarios;

  private Sweep(List<Scenario> scenarios) {
    this.scenarios = scenarios;
  }

  /** Starts from these scenarios, such as one for each topology. */
  public static Sweep over(Scenario... bases) {
    return new Sweep(List.of(bases));
  }

  /** Returns the sweep in which each scenario so far is given each of these values in turn. */
  public <T> Sweep vary(BiConsumer<Scenario.Builder, T> setter, List<? extends T> values) {
    List<Scenario> varied = new ArrayList<>();
    for (Scenario scenario : scenarios) {
      for (T value : values) {
        Scenario.Builder builder = scenario.toBuilder();
        setter.accept(builder, value);
        varied.add(builder.build());
      }
    }
    return new Sweep(varied);
  }

  /** Varies the seed from the first to the last, both included. */
  public Sweep seeds(long first, long last) {
    return vary(Scenario.Builder::seed, LongStream.rangeClosed(first, last).boxed().toList());
  }

  /** Runs every scenario, on all cores. In the list, what was varied last changes fastest. */
  public List<Trial> run(Simulator simulator) {
    return scenarios.parallelStream().map(scenario -> Trial.of(simulator, scenario)).toList();
  }
}
