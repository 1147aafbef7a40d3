package io.menger.protocols.models;

import io.menger.api.Context;
import io.menger.api.FaultModel;
import io.menger.api.InputDomain;
import io.menger.api.Plugin;
import io.menger.api.Precondition;
import io.menger.api.Process;
import io.menger.api.SimpleProtocol;
import io.menger.api.Timing;
import io.menger.api.property.Property;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Simulator;
import io.menger.protocols.Runs;
import java.util.function.Function;

/** A protocol that a test writes in a few lines. Its nodes decide, and its messages are records. */
final class Sketch<M> extends SimpleProtocol<M> {
  Sketch(Class<M> messages, Function<Context<M>, Process<M>> processes, Property... promises) {
    super("sketch", "A test's own.", messages, processes);
    decides(InputDomain.bits(), promises);
  }

  Sketch<M> in(Timing model) {
    assumes(model);
    return this;
  }

  Sketch<M> with(FaultModel model) {
    assumes(model);
    return this;
  }

  Sketch<M> on(String base) {
    stacksOn(base);
    return this;
  }

  Sketch<M> needing(Precondition precondition) {
    needs(k -> precondition);
    return this;
  }

  Simulator simulator(Plugin... more) {
    return Simulator.create(Runs.SIMULATOR.assembler().plugins().with(this).with(more));
  }

  static Scenario.Builder scenario(String generator) {
    return Runs.on(generator).protocol("sketch");
  }
}
