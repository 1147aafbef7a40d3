package io.menger.lab.cluster;

import io.menger.api.BadInputException;
import io.menger.core.scenario.Assembler;
import io.menger.core.scenario.Scenario;
import io.menger.core.scenario.Setup;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Simulator;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs a scenario on real nodes, over TLS on free loopback ports, and judges it as the simulator
 * would. Its scheduler, channel kind and stabilisation time play no part: where time passes, the
 * nodes run in rounds, which every timing model allows.
 *
 * <pre>{@code
 * Verdict verdict = Cluster.of(simulator, scenario).run().verdict();
 * }</pre>
 */
public final class Cluster {
  /** The time limit if none is given. */
  public static final Duration DEFAULT_TIMEOUT = Duration.ofMinutes(2);

  /** Hears how far a run has got. */
  public interface Progress {
    /** Takes an estimate of the share done, from 0 to 1, and the steps so far. */
    void show(double share, long steps);
  }

  private final Assembler assembler;
  private final Scenario scenario;
  private Duration timeout = DEFAULT_TIMEOUT;
  private Progress progress = (share, steps) -> {};
  private @Nullable List<Path> childPlugins;

  private Cluster(Assembler assembler, Scenario scenario) {
    this.assembler = assembler;
    this.scenario = scenario;
  }

  /** Starts describing the run of a scenario with this simulator's plugins. */
  public static Cluster of(Simulator simulator, Scenario scenario) {
    return new Cluster(simulator.assembler(), scenario);
  }

  /** Sets the time after which the run ends undecided. */
  public Cluster timeout(Duration limit) {
    timeout = limit;
    return this;
  }

  /**
   * Gives each node a JVM of its own, with this one's class path and module path, and with the
   * plugins at these paths.
   */
  public Cluster processes(List<Path> plugins) {
    childPlugins = List.copyOf(plugins);
    return this;
  }

  /** Sets who hears of the progress. */
  public Cluster onProgress(Progress listener) {
    progress = listener;
    return this;
  }

  /**
   * Starts the nodes, waits until they are quiet, and ends them.
   *
   * @throws BadInputException if the scenario cannot be assembled
   */
  public Outcome run() throws InterruptedException {
    Setup<?> setup = assembler.assemble(scenario);
    if (setup.timeline().isPresent()) {
      setup = assembler.assemble(scenario.toBuilder().gst(0).build());
    }
    try (Members members =
        childPlugins == null
            ? new LocalMembers<>(setup, Runtime.getRuntime().availableProcessors())
            : new ChildMembers(scenario, assembler.plugins().classLoader(), childPlugins)) {
      return new ClusterRun(setup, members, timeout, progress).run();
    }
  }
}
