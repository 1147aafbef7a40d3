package io.menger.cli.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.menger.cli.run.ScenarioOptions;
import io.menger.cli.topology.Network;
import io.menger.cli.topology.Topologies;
import io.menger.core.scenario.Setup;
import io.menger.core.simulation.Simulation;
import io.menger.core.simulation.Simulator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import picocli.CommandLine;

/** Makes pages, and reads their data back. */
public final class Pages {
  static final String PRISM =
      "-k 1 --adversary pad --faulty 3 --scheduler rush --protocol explorer-paper";
  private static final Simulator SIMULATOR = Simulator.create();

  private Pages() {}

  static String ofRun(String topology, String options) {
    Network network = Topologies.load(topology, Path.of(""), note -> {});
    ScenarioOptions parsed = CommandLine.populateCommand(new ScenarioOptions(), options.split(" "));
    Setup<?> setup = SIMULATOR.assembler().assemble(parsed.toScenario(network));
    return RunPage.of(topology, network, () -> Simulation.of(setup)).html();
  }

  public static JsonNode data(String html) {
    String opening = "type=\"application/json\">";
    int start = html.indexOf(opening) + opening.length();
    try {
      return new ObjectMapper().readTree(html.substring(start, html.indexOf("</script>", start)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
