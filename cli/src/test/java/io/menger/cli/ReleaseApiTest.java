package io.menger.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Japicmp finds no change that breaks a source or a binary which uses a release's API. */
@Tag("compatibility")
@Timeout(120)
class ReleaseApiTest {
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  /** The modules that are API, each with the first release that had it. */
  private static final Map<String, String> MODULES =
      new TreeMap<>(
          Map.of(
              "api",
              "1.0.0",
              "core",
              "1.0.0",
              "graph",
              "1.2.0",
              "transport",
              "1.0.0",
              "testkit",
              "1.0.0",
              "formats",
              "1.1.0",
              "lab",
              "1.1.0"));

  static List<Arguments> releasedModules() throws IOException {
    List<Arguments> all = new ArrayList<>();
    for (Release release : Release.all()) {
      MODULES.forEach(
          (module, first) -> {
            if (release.isAtLeast(first)) {
              all.add(Arguments.of(release, module));
            }
          });
    }
    return all;
  }

  @ParameterizedTest
  @MethodSource("releasedModules")
  void nothingPublicIsBroken(Release release, String module) throws Exception {
    String line =
        String.join(
            " ",
            "japicmp.JApiCmp -a protected --only-modified",
            "--error-on-binary-incompatibility --error-on-source-incompatibility",
            "--exclude io.menger.%s.internal;io.menger.%s.yaml".formatted(module, module),
            "--old " + release.file("jars/menger-" + module + "-" + release.version() + ".jar"),
            "--old-classpath " + classPathOf(release),
            "--new " + presentJars(module),
            "--new-classpath " + CLASS_PATH);
    Cli japicmp = Release.java(CLASS_PATH, line);
    assertThat(japicmp.exit()).as(japicmp.out()).isZero();
  }

  /** The release's command lacks JUnit, which its testkit needs. */
  private static String classPathOf(Release release) {
    return Stream.concat(Stream.of(release.file("menger.jar")), jarsNamed("junit-"))
        .map(Path::toString)
        .collect(Collectors.joining(File.pathSeparator));
  }

  /** A user of {@code core} gets {@code graph} too, which took over two of its packages. */
  private static String presentJars(String module) {
    return presentJar(module) + (module.equals("core") ? ";" + presentJar("graph") : "");
  }

  private static Path presentJar(String module) {
    return jarsNamed("menger-" + module + "-")
        .findFirst()
        .orElseThrow(() -> new AssertionError(module + " has no jar: use mvn verify, not test"));
  }

  private static Stream<Path> jarsNamed(String prefix) {
    return Stream.of(CLASS_PATH.split(File.pathSeparator))
        .map(Path::of)
        .filter(entry -> entry.getFileName().toString().startsWith(prefix));
  }
}
