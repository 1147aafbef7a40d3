package io.menger.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Dependencies point one way, and nothing in a run can see a clock or an unseeded random source.
 */
class ArchitectureTest {
  private static final String API = "io.menger.api..";
  private static final String CORE = "io.menger.core..";
  private static final String PROTOCOLS = "io.menger.protocols..";
  private static final String ADVERSARIES = "io.menger.adversaries..";
  private static final String TRANSPORT = "io.menger.transport..";
  private static final String CLI = "io.menger.cli..";

  private static final JavaClasses MENGER =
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
  void dependenciesPointOneWay() {
    forbid(CORE, PROTOCOLS, ADVERSARIES, TRANSPORT, CLI);
    forbid(PROTOCOLS, ADVERSARIES, TRANSPORT, CLI);
    forbid(ADVERSARIES, TRANSPORT, CLI);
    forbid(TRANSPORT, PROTOCOLS, ADVERSARIES, CLI);
  }

  @Test
  void embeddingNeedsNoneOfTheCommandsLibraries() {
    for (String module : List.of(PROTOCOLS, TRANSPORT)) {
      forbid(module, "picocli..", "com.fasterxml..", "org.jgrapht.nio..", "io.menger.core.trace..");
    }
  }

  @Test
  void theCommandFindsProtocolsAndAdversariesAsItFindsAStrangers() {
    forbid(CLI, PROTOCOLS, ADVERSARIES);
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

  @Test
  void nothingInARunReadsAClockOrAnUnseededRandomSource() {
    noClasses()
        .that()
        .resideInAnyPackage(
            API,
            PROTOCOLS,
            ADVERSARIES,
            "io.menger.core.simulation..",
            "io.menger.core.scenario..",
            "io.menger.core.internal.builtin..")
        .should()
        .callMethod(System.class, "nanoTime")
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .orShould()
        .callMethod(Math.class, "random")
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(
            java.util.Random.class, java.util.concurrent.ThreadLocalRandom.class, Thread.class)
        .orShould()
        .dependOnClassesThat()
        .resideInAnyPackage("java.time..", "java.net..")
        .check(MENGER);
  }
}
