package com.example.consumer.node;

import io.menger.api.IdSet;
import io.menger.core.checking.Check;
import io.menger.core.generator.Generators;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Simulator;
import java.util.List;

/** Runs the simulator and the checker. */
public final class Simulated {
  private Simulated() {}

  /** Takes the name of an adversary. */
  public static void main(String[] args) {
    Simulator simulator = Simulator.create();
    for (String protocol : List.of("explorer", "broadcast")) {
      Scenario scenario =
          Scenario.on(Generators.topology("complete:n=4"))
              .protocol(protocol)
              .sources(IdSet.named("0"))
              .build();
      Check.of(simulator, scenario).lies(1).run().assertHolds();
    }
    Scenario attacked = Scenario.on(Generators.topology("prism:m=3")).adversary(args[0]).build();
    System.out.println("under " + args[0] + " it " + simulator.run(attacked).verdict().status());
  }
}
