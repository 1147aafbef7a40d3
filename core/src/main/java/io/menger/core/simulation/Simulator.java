package io.menger.core.simulation;

import io.menger.api.BadInputException;
import io.menger.core.plugin.Plugins;
import io.menger.core.scenario.Assembler;
import io.menger.core.scenario.Scenario;

/**
 * Runs scenarios. Thread-safe: create one and share it.
 *
 * <pre>{@code
 * Scenario scenario = Scenario.on(topology).k(2).adversary("chaos").build();
 * Verdict verdict = Simulator.create().run(scenario).verdict();
 * }</pre>
 */
public final class Simulator {
  private final Assembler assembler;

  private Simulator(Assembler assembler) {
    this.assembler = assembler;
  }

  /** Creates a simulator with the plugins on the class path. */
  public static Simulator create() {
    return create(Plugins.load());
  }

  /** Creates a simulator with these plugins. */
  public static Simulator create(Plugins plugins) {
    return new Simulator(Assembler.of(plugins));
  }

  /** Returns what turns its scenarios into setups. */
  public Assembler assembler() {
    return assembler;
  }

  /**
   * Runs a scenario until the correct nodes are quiet or its budget is spent.
   *
   * @throws BadInputException if it cannot be assembled
   */
  public Outcome run(Scenario scenario) {
    return Simulation.of(assembler.assemble(scenario)).build().run();
  }
}
