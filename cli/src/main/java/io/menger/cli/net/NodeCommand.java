package io.menger.cli.net;

import io.menger.api.BadInputException;
import io.menger.cli.ExitCode;
import io.menger.cli.Main;
import io.menger.transport.Node;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code menger node}. */
@Command(
    name = "node",
    description =
        "Run one real node: broadcast the lines of stdin, and print events as JSON Lines.",
    footer = {
      "",
      "Example:",
      "  menger cluster complete:n=4 --init net",
      "  menger node --config net/0/node.yaml"
    })
public final class NodeCommand implements Callable<Integer> {
  private static final long STOP_SECONDS = 20;

  @ParentCommand private Main main;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      required = true,
      description = "The node's YAML file.")
  private Path file = Path.of("");

  private final CompletableFuture<Boolean> stop = new CompletableFuture<>();
  private final CompletableFuture<Integer> exit = new CompletableFuture<>();

  @Override
  public Integer call() {
    NodeConfig config = NodeConfig.read(file);
    Thread hook = new Thread(this::stopOnSignal, "menger-stop");
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      serve(config);
      exit.complete(ExitCode.HOLDS);
      return ExitCode.HOLDS;
    } finally {
      exit.complete(ExitCode.INTERNAL_ERROR);
      try {
        Runtime.getRuntime().removeShutdownHook(hook);
      } catch (IllegalStateException alreadyStopping) {
        // The hook ends the JVM.
      }
    }
  }

  /** A signal is how a daemon is meant to end, so the exit code is 0 and not the JVM's 143. */
  private void stopOnSignal() {
    stop.complete(true);
    Runtime.getRuntime()
        .halt(
            exit.completeOnTimeout(ExitCode.INTERNAL_ERROR, STOP_SECONDS, TimeUnit.SECONDS).join());
  }

  private void serve(NodeConfig config) {
    EventLines events = new EventLines(main.terminal(), stop::completeExceptionally);
    Optional<Monitoring> monitoring = config.metrics().map(address -> address.as(Monitoring::new));
    try (Node<byte[]> node = events.start(config.node(), monitoring.map(Monitoring::address))) {
      monitoring.ifPresent(server -> server.serve(node, config.k()));
      background(new InputLines(main.terminal().in(), node), "menger-input");
      Thread orders = background(() -> new SkipRequests(config.state()).serve(node), "menger-skip");
      try {
        stop.get();
      } finally {
        orders.interrupt();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException cause) {
        throw new BadInputException("the node stopped: " + cause.getMessage(), cause);
      }
      throw new IllegalStateException(e.getCause());
    } finally {
      monitoring.ifPresent(Monitoring::close);
    }
  }

  private static Thread background(Runnable task, String name) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
