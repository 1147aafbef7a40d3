package io.menger.protocols.hunting;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.core.simulation.Simulator;
import io.menger.core.simulation.Verdict;
import io.menger.core.trace.Trace;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tukaani.xz.XZInputStream;

/**
 * Runs that once showed a fault, each named after it. They are traces and not seeds, so that a new
 * adversary or setting does not change them.
 */
class CounterexamplesTest {
  private static final Simulator SIMULATOR = Simulator.create();

  static List<Path> traces() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/counterexamples"))) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("traces")
  void everyPropertyHoldsNow(Path packed, @TempDir Path folder) throws IOException {
    Path file = folder.resolve("trace.jsonl");
    try (InputStream in = new XZInputStream(Files.newInputStream(packed))) {
      Files.copy(in, file);
    }
    assertThat(Trace.read(file).follow(SIMULATOR).verdict().findings())
        .isNotEmpty()
        .allMatch(finding -> finding.status() == Verdict.Status.HOLDS);
  }
}
