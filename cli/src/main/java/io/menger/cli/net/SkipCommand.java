package io.menger.cli.net;

import io.menger.cli.common.ExitCode;
import io.menger.cli.common.Invocation;
import io.menger.support.Ranges;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code menger skip}. */
@Command(
    name = "skip",
    description = "Have a running node give up the broadcasts that it is stalled on.",
    footer = {"", "Example:", "  menger skip --config net/0/node.yaml --source 3"})
public final class SkipCommand implements Callable<Integer> {
  @ParentCommand private Invocation invocation;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      required = true,
      description = "The node's YAML file.")
  private Path file = Path.of("");

  @Option(
      names = "--source",
      paramLabel = "ID",
      required = true,
      description = "Whose broadcasts to skip.")
  private String source = "";

  @Option(
      names = "--to",
      paramLabel = "N",
      description = "The last one to skip (default: the least range that is said to be gone).")
  private @Nullable Long upTo;

  @Override
  public Integer call() throws InterruptedException {
    long last = upTo == null ? 0 : Ranges.require("--to", upTo, 1, Long.MAX_VALUE);
    Path state = NodeConfig.root(file).get("state").path();
    invocation.terminal().print(new OrderFiles(state).send(Order.skip(source, last)));
    return ExitCode.HOLDS;
  }
}
