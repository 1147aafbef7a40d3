package io.menger.benchmarks.node;

import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Lets several {@link NodeLoad} JVMs take turns, and prints each one's throughput beside the first.
 */
public final class NodeComparison {
  private static final int WARM_UP_TURNS = 4;
  private static final int TURNS = 10;

  private record Subject(
      String name, java.lang.Process jvm, BufferedReader out, List<Double> rates) {}

  private NodeComparison() {}

  /**
   * Takes a folder for the nodes' files, and then for each subject a name, a class path and a
   * store.
   */
  public static void main(String[] args) throws IOException {
    List<Subject> subjects = new ArrayList<>();
    try {
      for (int i = 1; i + 2 < args.length; i += 3) {
        subjects.add(start(args[i], args[i + 1], Path.of(args[0], "" + i), args[i + 2]));
      }
      for (int turn = 0; turn < WARM_UP_TURNS + TURNS; turn++) {
        for (Subject subject : subjects) {
          subject.jvm().getOutputStream().write('\n');
          subject.jvm().getOutputStream().flush();
          double rate =
              Double.parseDouble(requireNonNull(subject.out().readLine(), subject.name()));
          if (turn >= WARM_UP_TURNS) {
            subject.rates().add(rate);
          }
        }
      }
    } finally {
      subjects.forEach(subject -> subject.jvm().destroyForcibly().onExit().join());
    }
    subjects.forEach(subject -> print(subject, subjects.get(0)));
  }

  private static Subject start(String name, String classPath, Path folder, String store)
      throws IOException {
    java.lang.Process jvm =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseParallelGC",
                "-Xmx2g",
                "-Dorg.slf4j.simpleLogger.defaultLogLevel=error",
                "-cp",
                classPath + File.pathSeparator + System.getProperty("java.class.path"),
                NodeLoad.class.getName(),
                folder.toString(),
                store)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    return new Subject(name, jvm, jvm.inputReader(StandardCharsets.UTF_8), new ArrayList<>());
  }

  private static void print(Subject subject, Subject baseline) {
    for (int turn = 0; turn < TURNS; turn++) {
      double rate = subject.rates().get(turn);
      PrintedSamples.print(subject.name() + " per second", rate);
      PrintedSamples.print(subject.name() + " ratio", rate / baseline.rates().get(turn));
    }
  }
}
