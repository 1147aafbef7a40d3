package io.menger.cli.run;

import io.menger.api.BadInputException;
import io.menger.cli.Main;
import io.menger.cli.topology.Network;
import io.menger.core.scenario.Scenario;
import io.menger.core.scenario.Setup;
import io.menger.core.scenario.WeakTopologyException;
import java.util.stream.Collectors;

/** Assembles a scenario for a command. */
public final class Assembly {
  private Assembly() {}

  /** Returns the setup. If the graph is too weak, the error also gives the labels of its cut. */
  public static Setup<?> of(Main main, Scenario scenario, Network network) {
    try {
      return main.simulator().assembler().assemble(scenario);
    } catch (WeakTopologyException e) {
      String labels =
          e.cut().stream()
              .flatMap(
                  node ->
                      network
                          .label(node)
                          .filter(label -> !label.equals(node.name()))
                          .map(label -> node + " is " + label)
                          .stream())
              .collect(Collectors.joining(", "));
      throw labels.isEmpty()
          ? e
          : new BadInputException(e.getMessage() + " (Node " + labels + ".)", e);
    }
  }
}
