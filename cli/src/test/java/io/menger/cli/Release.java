package io.menger.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.lang.module.ModuleDescriptor.Version;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A release that {@code .ci/releases} lists, as {@code .ci/build-release} leaves it. */
public record Release(String version) {
  private static final Path PROJECT = Path.of(System.getProperty("menger.project"));

  /** Returns all of them, oldest first. */
  public static List<Release> all() throws IOException {
    return Files.readAllLines(PROJECT.resolve(".ci/releases")).stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(line -> new Release(line.substring(0, line.indexOf(' '))))
        .toList();
  }

  /** Returns whether this is the given version or a later one. */
  public boolean isAtLeast(String first) {
    return Version.parse(version).compareTo(Version.parse(first)) >= 0;
  }

  /** Skips a test of something that came with a later release than this one. */
  public void assumeAtLeast(String first) {
    assumeTrue(isAtLeast(first), "it came with " + first);
  }

  /** Returns one of its files, such as {@code menger.jar} or the classes of an example. */
  public Path file(String name) {
    Path file = PROJECT.resolve("target/release").resolve(version).resolve(name);
    assertThat(file).as("run .ci/build-release first").exists();
    return file;
  }

  /** Runs its command, with words separated by spaces. */
  public Cli menger(String line) throws IOException, InterruptedException {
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
