package com.example.cpa;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.menger.core.checking.Hunt;
import io.menger.core.checking.HuntResult;
import io.menger.core.generator.Generators;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Simulator;
import org.junit.jupiter.api.Test;

class ConnectivityIsNotEnoughTest {
  @Test
  void cpaStallsOnACubeWhereBroadcastDoesNot() {
    Simulator simulator = Simulator.create();
    Scenario.Builder cube = Scenario.on(Generators.topology("hypercube:d=3")).k(1);
    HuntResult cpa = Hunt.of(simulator, cube.protocol("cpa").build()).run();
    assertEquals("delivery", cpa.counterexample().orElseThrow().finding().property());
    Hunt.of(simulator, cube.protocol("broadcast").build()).runs(100).run().assertHolds();
  }
}
