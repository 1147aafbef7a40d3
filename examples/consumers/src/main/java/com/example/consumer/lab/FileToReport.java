package com.example.consumer.lab;

import io.menger.core.scenario.Scenario;
import io.menger.core.scenario.Setup;
import io.menger.core.simulation.Simulator;
import io.menger.formats.Network;
import io.menger.formats.TopologyReader;
import io.menger.lab.report.Report;
import java.nio.file.Path;

/** Reads a GML file, runs a scenario on it and writes its report. */
public final class FileToReport {
  private FileToReport() {}

  /** Reads and writes in the working folder. */
  public static void main(String[] args) {
    Network network = new TopologyReader().read(Path.of("prism.gml"));
    Scenario scenario = Scenario.on(network.toTopology()).k(1).adversary("forge").build();
    Simulator simulator = Simulator.create();
    System.out.println("the run " + simulator.run(scenario).verdict().status());
    Setup<?> setup = simulator.assembler().assemble(scenario);
    Report.ofRun("A prism", network, setup).write(Path.of("run.html"));
  }
}
