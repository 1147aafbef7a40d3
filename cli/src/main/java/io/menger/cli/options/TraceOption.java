package io.menger.cli.options;

import io.menger.api.BadInputException;
import io.menger.cli.common.Invocation;
import io.menger.core.scenario.Setup;
import io.menger.core.trace.Trace;
import io.menger.formats.Network;
import io.menger.support.OutputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --trace} option: a picocli mixin. */
public final class TraceOption {
  @Option(
      names = "--trace",
      paramLabel = "FILE",
      description = "Save the run as a trace, for 'menger replay'.")
  private @Nullable Path file;

  /**
   * Refuses a path that cannot be written, or that is the topology's. Call it before any long work.
   */
  public void check(TopologyArgument topology) {
    if (file == null) {
      return;
    }
    OutputFile.at(file);
    if (isSame(file, topology.spec())) {
      throw new BadInputException(
          "--trace would overwrite the topology " + file + ": name another file");
    }
  }

  private static boolean isSame(Path file, String other) {
    try {
      return Files.exists(file) && Files.isSameFile(file, Path.of(other));
    } catch (IOException | InvalidPathException notAFile) {
      return false;
    }
  }

  /** If the option was given, runs the setup again and saves its trace. */
  public void record(Invocation invocation, Setup<?> setup, String name, Network network) {
    if (file != null) {
      Trace.record(setup).withLegend(network.toLegend(name)).write(file);
      invocation.terminal().note("menger: wrote " + file);
    }
  }

  /** Saves a counterexample, and returns where. Without {@code --trace}, failing is only a note. */
  public Optional<Path> save(Invocation invocation, Trace trace, String command) {
    Path target = file != null ? file : Path.of("menger-" + command + ".jsonl");
    try {
      trace.write(target);
      return Optional.of(target);
    } catch (BadInputException e) {
      if (file != null) {
        throw e;
      }
      invocation
          .terminal()
          .note("menger: note: " + e.getMessage() + ". Name another with --trace.");
      return Optional.empty();
    }
  }
}
