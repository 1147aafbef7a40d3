package io.menger.cli.net;

import io.menger.cli.common.ExitCode;
import io.menger.cli.common.Invocation;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code menger pardon}. */
@Command(
    name = "pardon",
    description = "Have a running node drop its evidence against one that has been repaired.",
    footer = {"", "Example:", "  menger pardon --config net/0/node.yaml --node 3"})
public final class PardonCommand implements Callable<Integer> {
  @ParentCommand private Invocation invocation;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      required = true,
      description = "The YAML file of the node that names or suspects the other.")
  private Path file = Path.of("");

  @Option(names = "--node", paramLabel = "ID", required = true, description = "Whom to pardon.")
  private String node = "";

  @Override
  public Integer call() throws InterruptedException {
    Path state = NodeConfig.root(file).get("state").path();
    invocation.terminal().print(new OrderFiles(state).send(Order.pardon(node)));
    return ExitCode.HOLDS;
  }
}
