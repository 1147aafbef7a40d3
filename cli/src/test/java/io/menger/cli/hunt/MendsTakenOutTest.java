package io.menger.cli.hunt;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.cli.Cli;
import io.menger.cli.Main;
import io.menger.cli.Release;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Compiles the protocols with one defence against full limits left out. A hunt that is given only a
 * graph and a protocol must notice.
 */
class MendsTakenOutTest {
  private static final Path SOURCES = Path.of("../protocols/src/main/java/io/menger/protocols");
  private static final String WHEEL = "wheel:n=16,d=3";
  private static final int VIOLATED = 1;
  private static final int UNDECIDED = 3;

  /** A defence, and the text of a class that is replaced to leave it out. */
  record Mend(String name, String file, String text, String without, String hunt, int exit) {
    String source() throws IOException {
      return Files.readString(SOURCES.resolve(file + ".java"));
    }

    @Override
    public String toString() {
      return name + ", in " + hunt;
    }
  }

  static List<Mend> mends() {
    String broadcast = WHEEL + " --protocol broadcast";
    String explorer = WHEEL + " --protocol explorer";
    String protect = "slot.due && !bulky && copy.size <= slot.rule.reach";
    return List.of(
        new Mend("protected copies", "relay/Room", protect, "false", explorer, VIOLATED),
        new Mend(
            "protected copies",
            "relay/Room",
            protect,
            "false",
            WHEEL + " --protocol bulk",
            VIOLATED),
        new Mend("digests", "relay/Room", "digestsOf(slot, newest);", "", broadcast, VIOLATED),
        new Mend(
            "asking for a digest's value",
            "relay/Relay",
            "expecting.add(slot);",
            "",
            broadcast,
            VIOLATED),
        new Mend(
            "asking when a slot is due",
            "broadcast/PendingSlots",
            "!dueIsConfirmed",
            "false",
            broadcast,
            VIOLATED),
        new Mend(
            "asking once members are known",
            "broadcast/Broadcaster",
            "relay.askAgainWhereLost();",
            "",
            broadcast,
            VIOLATED),
        new Mend(
            "holding back rising notices",
            "broadcast/Notices",
            "Rule.Kind.RELAYED_NOTICES",
            "Rule.Kind.NOTICES",
            broadcast,
            UNDECIDED));
  }

  @ParameterizedTest
  @MethodSource("mends")
  void theTextToReplaceIsStillThere(Mend mend) throws IOException {
    assertThat(mend.source()).containsOnlyOnce(mend.text());
  }

  @Tag("soak")
  @ParameterizedTest
  @MethodSource("mends")
  void aDefaultHuntNoticesThatItIsMissing(Mend mend, @TempDir Path folder) throws Exception {
    String classPath = System.getProperty("java.class.path");
    Path file = folder.resolve(Path.of(mend.file() + ".java").getFileName());
    Files.writeString(file, mend.source().replace(mend.text(), mend.without()));
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null, null, null, "-proc:none", "-cp", classPath, "-d", "" + folder, "" + file))
        .isZero();

    Cli hunt =
        Release.java(
            folder + File.pathSeparator + classPath,
            Main.class.getName()
                + " hunt "
                + mend.hunt()
                + " --trace "
                + folder.resolve("t.jsonl"));

    System.out.println(mend + ": " + hunt.out().lines().limit(6).toList());
    assertThat(hunt.exit()).as(hunt.out()).isEqualTo(mend.exit());
  }

  @Tag("soak")
  @ParameterizedTest
  @ValueSource(strings = {"explorer", "broadcast", "bulk"})
  void withEveryMendTheSameHuntsPass(String protocol) {
    Cli hunt = Cli.menger("hunt " + WHEEL + " --protocol " + protocol);
    assertThat(hunt.exit()).as(hunt.out()).isZero();
  }
}
