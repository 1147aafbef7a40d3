package io.menger.lab.throughput;

import io.menger.api.BadInputException;
import io.menger.api.IdSet;
import io.menger.core.scenario.Scenario;
import io.menger.core.scenario.Setup;
import io.menger.core.simulation.Simulator;
import java.io.IOException;

/**
 * A network that a {@link NetworkBenchmark} can start.
 *
 * @param receivers how many nodes report each broadcast
 * @param fillBytes how much it broadcasts before it is measured
 */
public record Contender(String name, int receivers, Starter starter, long fillBytes) {
  /** Creates one that is measured as it starts. */
  public Contender(String name, int receivers, Starter starter) {
    this(name, receivers, starter, 0);
  }

  /** Returns the same network with this much in its logs, as after a long time. */
  public Contender filledWith(long bytes) {
    return new Contender(name, receivers, starter, bytes);
  }

  /** Starts the network, on loopback. */
  @FunctionalInterface
  public interface Starter {
    /** Returns it, running. */
    MeasuredNetwork start(MeasuredNetwork.Meter meter) throws IOException, InterruptedException;
  }

  /** Returns a flood that tolerates no fault, on the bare transport and the setup's topology. */
  public static Contender flood(Setup<?> setup) {
    return new Contender(
        "flood",
        setup.scenario().topology().nodes().size(),
        meter -> new BareHosts<>(new PlainFlood(), setup, meter));
  }

  /**
   * Returns a scenario's protocol on the bare transport. It has no log, and keeps only the last 256
   * broadcasts, so a load may have no more than that under way.
   */
  public static Contender bare(String name, Simulator simulator, Scenario scenario) {
    // The bare transport keeps its log in memory, so the log must be limited.
    Setup<?> setup =
        simulator.assembler().assemble(scenario.toBuilder().set("keep", "256").build());
    return new Contender(
        name,
        scenario.topology().nodes().size(),
        meter -> new BareHosts<>(setup.protocol(), setup, meter));
  }

  /**
   * Returns whole nodes that run a scenario's protocol with its settings. The first broadcasts, and
   * its faulty nodes run its adversary.
   */
  public static Contender nodes(String name, Simulator simulator, Scenario scenario) {
    // Asking for a restart makes the assembler pick the form of the protocol that real nodes run,
    // which the liars must speak. No restart takes place.
    Setup<?> setup =
        simulator
            .assembler()
            .assemble(
                scenario.adversary().equals("none")
                    ? scenario
                    : scenario.toBuilder().restarts(1).set("discover", "true").build());
    IdSet all = scenario.topology().nodes();
    if (setup.faulty().contains(all.get(0))) {
      throw new BadInputException("node " + all.get(0) + " broadcasts, so it cannot be faulty");
    }
    return new Contender(
        name, all.minus(setup.faulty()).size(), meter -> new WholeNodes(setup, meter));
  }
}
