package io.menger.core.trace;

import io.menger.api.BadInputException;
import io.menger.core.internal.options.RunOption;
import io.menger.core.internal.trace.Recording;
import io.menger.core.internal.trace.StepCause;
import io.menger.core.scenario.Scenario;
import io.menger.support.FileErrors;
import io.menger.support.OutputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads and writes trace files, and turns what can go wrong into errors for the user. */
final class TraceFile {
  private static final int FORMAT_WITH_TICKS = 3;

  private TraceFile() {}

  /** Returns the earliest version that holds a recording, so that earlier releases may read it. */
  static int formatOf(Recording recording) {
    Scenario scenario = recording.scenario();
    int format = scenario.hasRestarts() ? RunOption.RESTARTS.keys.format() : 1;
    if (recording.steps().stream().anyMatch(step -> step.event() instanceof StepCause.Tick)) {
      format = FORMAT_WITH_TICKS;
    }
    return RunOption.OLDEST_FIRST.stream()
        .filter(option -> !option.isDefaultIn(scenario))
        .mapToInt(option -> option.keys.format())
        .reduce(format, Math::max);
  }

  /** Reads a file, or throws a {@link BadInputException} that names the line at fault. */
  static Trace read(Path file) {
    requireJackson();
    try (InputStream in = Files.newInputStream(file)) {
      return new TraceReader(new CheckedLines(in, file.toString())).read();
    } catch (IOException e) {
      throw FileErrors.cannot("read", file, e);
    }
  }

  static void write(Path file, Trace trace) {
    requireJackson();
    OutputFile.at(file).write(out -> new TraceWriter(out).write(trace));
  }

  private static void requireJackson() {
    try {
      Class.forName("com.fasterxml.jackson.databind.ObjectMapper");
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(
          "trace files need com.fasterxml.jackson.core:jackson-databind on the class path, or its module required",
          e);
    }
  }
}
