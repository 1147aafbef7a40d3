package io.menger.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleDescriptor.Provides;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Dependencies point one way, and each module keeps to its own internals. */
class ArchitectureTest {
  private static final String API = "io.menger.api..";
  private static final String CORE = "io.menger.core..";
  private static final String PROTOCOLS = "io.menger.protocols..";
  private static final String ADVERSARIES = "io.menger.adversaries..";
  private static final String TRANSPORT = "io.menger.transport..";

  private static final String CLI = "io.menger.cli..";

  /** Each may use only those before it. */
  private static final List<String> MODULES =
      List.of(
          "api",
          "support",
          "storage",
          "core",
          "protocols",
          "adversaries",
          "transport",
          "formats",
          "lab",
          "cli");

  static final JavaClasses MENGER =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.menger");

  private static void forbid(String module, String... others) {
    noClasses()
        .that()
        .resideInAPackage(module)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(others)
        .check(MENGER);
  }

  @Test
  void apiNeedsOnlyTheJdkAndJSpecify() {
    classes()
        .that()
        .resideInAPackage(API)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(API, "java..", "org.jspecify..")
        .check(MENGER);
  }

  @Test
  void modulesPointOneWay() {
    List<String> packages = MODULES.stream().map(name -> "io.menger." + name + "..").toList();
    for (int i = 1; i < packages.size(); i++) {
      forbid(packages.get(i - 1), packages.subList(i, packages.size()).toArray(String[]::new));
    }
  }

  /** The signatures that were released tie the packages of {@code api} together. */
  @Test
  void packagesOutsideApiFormNoCycle() {
    slices()
        .matching("io.menger.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(resideInAPackage(API), resideInAPackage(API))
        .check(MENGER);
  }

  @Test
  void internalPackagesAreTheirModulesOwn() {
    // The compiler holds transport and lab to the packages that core's module-info exports to them.
    for (String module : List.of(PROTOCOLS, ADVERSARIES, "io.menger.formats..")) {
      forbid(module, "io.menger.core.internal..");
    }
    // The command makes its flags from the table of a run's options.
    noClasses()
        .that()
        .resideInAPackage(CLI)
        .should()
        .dependOnClassesThat(
            resideInAPackage("io.menger.core.internal..")
                .and(not(resideInAPackage("io.menger.core.internal.options"))))
        .check(MENGER);
    for (String module : List.of("formats", "lab")) {
      noClasses()
          .that()
          .resideOutsideOfPackage("io.menger." + module + "..")
          .should()
          .dependOnClassesThat()
          .resideInAPackage("io.menger." + module + ".internal..")
          .check(MENGER);
    }
    // The lab hosts any process, not just a node's, and the daemon shares the node's logger.
    noClasses()
        .that()
        .resideOutsideOfPackage(TRANSPORT)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.menger.transport.internal.node", "io.menger.transport.internal.key")
        .check(MENGER);
    forbid(CLI, "io.menger.transport.internal.host", "io.menger.transport.internal.link");
  }

  @Test
  void aNameMeansOneThing() {
    assertThat(
            MENGER.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.endsWith("-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void embeddingNeedsNoneOfTheCommandsLibraries() {
    for (String module : List.of(PROTOCOLS, TRANSPORT)) {
      forbid(module, "picocli..", "com.fasterxml..", "org.jgrapht.nio..", "io.menger.core.trace..");
    }
  }

  @Test
  void protocolsAndAdversariesAreFoundAsAStrangersAre() {
    for (String module : List.of(TRANSPORT, "io.menger.lab..", CLI)) {
      forbid(module, PROTOCOLS, ADVERSARIES);
    }
  }

  @Test
  void protocolsSeeNeitherTheSimulatorNorTheCheckerNorGuice() {
    forbid(
        PROTOCOLS,
        "io.menger.core.simulation..",
        "io.menger.core.scenario..",
        "io.menger.core.checking..",
        "com.google.inject..");
  }

  @Test
  void propertiesShareNoLogicWithProtocols() {
    noClasses()
        .that()
        .haveSimpleNameEndingWith("Properties")
        .and()
        .resideInAPackage(PROTOCOLS)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(CORE, "io.menger.protocols.relay..")
        .check(MENGER);
  }

  @ParameterizedTest
  @ValueSource(strings = {"core", "protocols", "adversaries"})
  void theModulePathHasTheServicesThatTheClassPathHas(String module) throws IOException {
    Path classes = Path.of("..", module, "target/classes");
    Map<String, List<String>> listed = new TreeMap<>();
    for (Path file : ManualTest.files(module + "/src/main/resources/META-INF/services", "")) {
      if (Files.isRegularFile(file)) {
        listed.put(file.getFileName().toString(), Files.readAllLines(file));
      }
    }
    ModuleDescriptor declared =
        ModuleDescriptor.read(
            ByteBuffer.wrap(Files.readAllBytes(classes.resolve("module-info.class"))));
    assertThat(
            declared.provides().stream()
                .collect(Collectors.toMap(Provides::service, Provides::providers)))
        .isNotEmpty()
        .isEqualTo(listed);
  }
}
