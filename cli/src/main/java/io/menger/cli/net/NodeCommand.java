package io.menger.cli.net;

import static java.util.Objects.requireNonNull;

import io.menger.api.BadInputException;
import io.menger.cli.common.ExitCode;
import io.menger.cli.common.Invocation;
import io.menger.formats.yaml.YamlValue;
import io.menger.transport.Node;
import io.menger.transport.internal.BackgroundLogger;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.slf4j.event.Level;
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
      "  menger node --config net/0/node.yaml",
      "",
      "SIGHUP makes it read its config again."
    })
public final class NodeCommand implements Callable<Integer> {
  private static final long STOP_SECONDS = 20;

  @ParentCommand private Invocation invocation;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      required = true,
      description = "The node's YAML file.")
  private Path file = Path.of("");

  @Option(
      names = "--from",
      paramLabel = "SOURCE=N",
      description =
          "Deliver a source from this sequence number, not from the stored position. Repeatable.")
  private Map<String, Long> from = new TreeMap<>();

  private final CompletableFuture<Boolean> stop = new CompletableFuture<>();
  private final CompletableFuture<Integer> exit = new CompletableFuture<>();

  @Override
  public Integer call() {
    NodeConfig config = readConfig();
    from.forEach(config.node()::deliverFrom);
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

  /** Takes the protocol from the invocation's plugins, because Guice has injected their members. */
  private NodeConfig readConfig() {
    return NodeConfig.read(file, name -> invocation.plugins().protocol(name));
  }

  private synchronized void reload(NodeConfig first, EventLines events) {
    try {
      NodeConfig next = readConfig();
      if (!next.metrics().map(YamlValue::text).equals(first.metrics().map(YamlValue::text))) {
        throw new BadInputException("a running node cannot change where it serves metrics");
      }
      events.node().reconfigure(next.node());
      events.reloaded();
    } catch (BadInputException | IllegalStateException e) {
      BackgroundLogger.write(
          Level.ERROR, "the new config is refused, and the old one stays: " + e.getMessage(), null);
      events.reloadRefused(String.valueOf(e.getMessage()));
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
    EventLines events = new EventLines(invocation.terminal(), stop::completeExceptionally);
    Optional<Monitoring> monitoring = config.metrics().map(address -> address.as(Monitoring::new));
    // The handler must be in place before "ready", because an unhandled SIGHUP ends the JVM.
    Runnable reload = () -> reload(config, events);
    Optional<Runnable> unhook = ReloadSignal.handle("HUP", reload);
    if (unhook.isEmpty()) {
      // A JVM cannot take back a SIGHUP that it was started with ignored.
      unhook = ReloadSignal.handle("USR1", reload);
      String instead =
          unhook.isPresent() ? "SIGUSR1 reloads the config" : "nothing can reload the config";
      BackgroundLogger.write(
          Level.WARN, "SIGHUP is ignored here, as under nohup: " + instead, null);
    }
    try (Node<byte[]> node = events.start(config.node(), monitoring.map(Monitoring::address))) {
      monitoring.ifPresent(server -> server.serve(node, config.k()));
      background(new InputLines(invocation.terminal().in(), node, events), "menger-input");
      Thread orders = background(() -> new OrderFiles(config.state()).serve(node), "menger-orders");
      try {
        stop.get();
      } finally {
        orders.interrupt();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
      Throwable cause = requireNonNull(e.getCause());
      boolean operators = cause instanceof IOException || cause instanceof BadInputException;
      if (!BackgroundLogger.flush()) {
        // Standard error is blocked, so printing the reason would hang the daemon.
        Runtime.getRuntime().halt(operators ? ExitCode.BAD_INPUT : ExitCode.INTERNAL_ERROR);
      }
      throw operators
          ? new BadInputException("the node stopped: " + cause.getMessage(), cause)
          : new IllegalStateException(cause);
    } finally {
      unhook.ifPresent(Runnable::run);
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
