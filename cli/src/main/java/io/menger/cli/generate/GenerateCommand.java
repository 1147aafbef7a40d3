package io.menger.cli.generate;

import io.menger.cli.common.ExitCode;
import io.menger.cli.common.Invocation;
import io.menger.cli.common.Terminal;
import io.menger.cli.options.TopologyArgument;
import io.menger.formats.Network;
import io.menger.formats.TopologyWriter;
import io.menger.support.FileErrors;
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
  @ParentCommand private Invocation invocation;
  @Mixin private TopologyArgument topology;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description =
          TopologyArgument.WRITTEN_FORMATS + " With -, an edge list goes to standard output.")
  private String out = "";

  @Override
  public Integer call() {
    Terminal terminal = invocation.terminal();
    if (out.equals("-")) {
      TopologyWriter.writeEdgeList(topology.load(invocation), terminal.out());
      return ExitCode.HOLDS;
    }
    TopologyWriter file = TopologyWriter.to(FileErrors.path(out));
    Network network = topology.load(invocation);
    file.write(network);
    terminal.print("Wrote " + network + " to " + out + ".");
    return ExitCode.HOLDS;
  }
}
