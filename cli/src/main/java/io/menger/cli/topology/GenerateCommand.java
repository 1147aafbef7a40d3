package io.menger.cli.topology;

import io.menger.cli.ExitCode;
import io.menger.cli.Main;
import io.menger.cli.Terminal;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code menger generate}: writes a generator's graph, or converts a file. */
@Command(
    name = "generate",
    description = "Write a generated topology to a file, or convert a file to another format.",
    footer = {
      "",
      "Examples:",
      "  menger generate regular:n=100,d=5,seed=1 --out regular.gml",
      "  menger generate regular.gml --out regular.csv"
    })
public final class GenerateCommand implements Callable<Integer> {
  @ParentCommand private Main main;
  @Mixin private TopologyArgument topology;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = OutputFile.HELP + " With -, an edge list goes to standard output.")
  private String out = "";

  @Override
  public Integer call() {
    Terminal terminal = main.terminal();
    if (out.equals("-")) {
      new TableWriter(new NetworkWriter(topology.load(terminal), terminal.out())).edgeList();
      return ExitCode.HOLDS;
    }
    OutputFile file = OutputFile.named(out);
    Network network = topology.load(terminal);
    file.write(network);
    terminal.print("Wrote " + network + " to " + out + ".");
    return ExitCode.HOLDS;
  }
}
