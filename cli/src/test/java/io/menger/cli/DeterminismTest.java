package io.menger.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Equal scenarios give equal runs, so no class may see a clock, a thread or an unseeded random
 * source, unless it is named here.
 */
class DeterminismTest {
  /** These packages run real nodes, or talk to a person. */
  private static final List<String> REAL_TIME =
      List.of(
          "io.menger.transport",
          "io.menger.cli",
          "io.menger.lab.cluster",
          "io.menger.lab.throughput");

  /** What is banned, as patterns for the name of a class or of a method. */
  private enum Ban {
    CLOCK(
        "java.lang.System.(nanoTime|currentTimeMillis)",
        "java.time.*",
        "java.util.(Date|Calendar)"),
    THREAD(
        "java.lang.Thread",
        "java.util.Timer",
        "java.util.concurrent.(\\w*Executor\\w*|ForkJoin\\w+|CompletableFuture)",
        "java.util..*[.]parallel\\w*"),
    RANDOM(
        "java.lang.(Strict)?Math.random",
        "java.(util|util.concurrent|security).\\w*Random",
        "java.util.UUID.randomUUID",
        "java.util.random.RandomGenerator.(of|getDefault)"),
    NETWORK("java.net.*", "java.nio.channels.\\w*(Socket|Datagram)Channel");

    private final Pattern names;

    Ban(String... names) {
      this.names = Pattern.compile(String.join("|", names));
    }
  }

  private static final List<String> EXCEPTIONS =
      List.of(
          // These spread independent jobs over the cores, and take the results in order.
          "EvenSweep: THREAD",
          "OrderedJobs: THREAD",
          "Sweep: THREAD",
          // These find plugins through class loaders.
          "PluginPath: NETWORK",
          "Plugins: THREAD",
          "TopologyReader: THREAD",
          // It lists Duration among the immutable types.
          "ClassLayout: CLOCK",
          // It escapes text as a URL does.
          "Attributes: NETWORK",
          // It gives a temporary file a name that no other has.
          "OutputFile: RANDOM",
          // It seeds the Random that JGraphT's layout needs.
          "SpringLayout: RANDOM",
          // It parses the addresses of real nodes.
          "Addresses: NETWORK");

  @Test
  void onlyTheNamedClassesUseWhatIsBanned() {
    assertThat(
            ArchitectureTest.MENGER.stream()
                .filter(type -> REAL_TIME.stream().noneMatch(type.getPackageName()::startsWith))
                .flatMap(DeterminismTest::bannedUses)
                .distinct())
        .containsExactlyInAnyOrderElementsOf(EXCEPTIONS);
  }

  private static Stream<String> bannedUses(JavaClass type) {
    Set<String> used = new HashSet<>();
    type.getDirectDependenciesFromSelf().forEach(use -> used.add(use.getTargetClass().getName()));
    type.getAccessesFromSelf()
        .forEach(use -> used.add(use.getTargetOwner().getName() + "." + use.getName()));
    String topLevel = type.getName().replaceAll(".*[.]|[$].*", "");
    return Stream.of(Ban.values())
        .filter(ban -> used.stream().anyMatch(ban.names.asMatchPredicate()))
        .map(ban -> topLevel + ": " + ban);
  }
}
