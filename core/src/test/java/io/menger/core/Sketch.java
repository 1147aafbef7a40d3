package io.menger.core;

import io.menger.api.Context;
import io.menger.api.FaultModel;
import io.menger.api.InputDomain;
import io.menger.api.Plugin;
import io.menger.api.Precondition;
import io.menger.api.Process;
import io.menger.api.SimpleProtocol;
import io.menger.api.Timing;
import io.menger.api.property.Property;
import io.menger.core.generator.Generators;
import io.menger.core.plugin.Plugins;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Simulator;
import java.util.function.Function;

/** A protocol that a test writes in a few lines. Its nodes decide, and its messages are records. */
public final class Sketch<M> extends SimpleProtocol<M> {
  public Sketch(
      Class<M> messages, Function<Context<M>, Process<M>> processes, Property... promises) {
    super("sketch", "A test's own.", messages, processes);
    decides(InputDomain.bits(), promises);
  }

  public Sketch<M> in(Timing model) {
    assumes(model);
    return this;
  }

  public Sketch<M> with(FaultModel model) {
    assumes(model);
    return this;
  }

  public Sketch<M> needing(Precondition precondition) {
    needs(k -> precondition);
    return this;
  }

  /** Returns a simulator with this protocol, the tests' two adversaries and these plugins. */
  public Simulator simulator(Plugin... more) {
    return Simulator.create(Plugins.load().with(this, new Mute(), new TwoFaced()).with(more));
  }

  public static Scenario.Builder scenario(String generator) {
    return Scenario.on(Generators.topology(generator)).protocol("sketch");
  }
}
