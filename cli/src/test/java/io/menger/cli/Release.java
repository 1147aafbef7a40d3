package io.menger.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The last release, as {@code .ci/build-release} leaves it. */
public final class Release {
  private Release() {}

  /** Returns one of its files: {@code menger.jar}, {@code plugin} or {@code app}. */
  public static Path file(String name) {
    Path file = Path.of(System.getProperty("menger.release"), name);
    assertThat(file).as("run .ci/build-release first").exists();
    return file;
  }

  /** Runs its command, with words separated by spaces. */
  public static Cli menger(String line) throws IOException, InterruptedException {
    return java(file("menger.jar").toString(), Main.class.getName() + " " + line);
  }

  /** Runs a main class in a JVM of its own. What it logs is part of {@code out}. */
  public static Cli java(String classPath, String line) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-cp", classPath));
    command.addAll(List.of(line.split(" ")));
    java.lang.Process jvm = new ProcessBuilder(command).redirectErrorStream(true).start();
    String out = new String(jvm.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Cli(jvm.waitFor(), out, "");
  }
}
