package io.menger.cli.report;

import io.menger.cli.options.ScenarioOptions;
import io.menger.core.scenario.Setup;
import io.menger.core.simulation.Simulator;
import io.menger.formats.Network;
import io.menger.formats.TopologyReader;
import io.menger.lab.report.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine;

/** Makes pages, and reads their data back. */
final class Pages {
  static final String PRISM =
      "-k 1 --adversary pad --faulty 3 --scheduler rush --protocol explorer-paper";
  static final String OUTNUMBERED = "--protocol broadcast --adversary forge --faulty 1,4 --force";
  static final String HOSTILE = "</script><img src=x onerror=alert(1)>";
  private static final Simulator SIMULATOR = Simulator.create();

  private Pages() {}

  static String ofRun(String topology, String options) {
    Network network = new TopologyReader().load(topology, Path.of(""));
    ScenarioOptions parsed = CommandLine.populateCommand(new ScenarioOptions(), options.split(" "));
    Setup<?> setup = SIMULATOR.assembler().assemble(parsed.toScenario(network));
    return Report.ofRun(topology, network, setup).html();
  }

  /** Writes a complete graph whose fourth node has the hostile name. */
  static Path hostileNetwork(Path folder) throws IOException {
    String links = "source,target\na,b\na,c\nb,c\na,X\nb,X\nc,X\n";
    return Files.writeString(folder.resolve("hostile.csv"), links.replace("X", HOSTILE));
  }
}
