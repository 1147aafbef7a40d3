package io.menger.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.menger.cli.common.ExitCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the manual's commands as a reader would: in a shell, in order, in one folder for each page.
 * The guides have {@link ManualGuidesTest}.
 */
@Tag("manual")
class ManualCommandsTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```(\\w*)\n(.*?)^ *```");
  private static final Pattern COMMAND = Pattern.compile("(?s).*\\b(menger|openssl) .*");

  /** These take minutes or need Slurm. A daemon never ends, and takes a fixed port. */
  private static final Pattern LEFT_OUT =
      Pattern.compile("--benchmark|million|sbatch|menger (node|skip|pardon) ");

  /** These show a protocol failing. */
  private static final Pattern VIOLATES =
      Pattern.compile("-paper|names=borrowed|wheel:n=600|hunt .*--protocol (cpa|zyzzyva)");

  private static final Pattern RUNS_OUT = Pattern.compile("--max-steps");

  @TempDir Path folder;

  /** A command and what it prints, where a line of three dots stands for any text. */
  record Example(String command, String output) {
    boolean isPrintedBy(Cli ran) {
      return ran.out()
          .matches(
              output
                  .lines()
                  .map(line -> line.equals("...") ? "(?s:.*)" : Pattern.quote(line + "\n"))
                  .collect(Collectors.joining()));
    }

    void assertMatches(Cli ran) {
      int expected =
          VIOLATES.matcher(command).find()
              ? ExitCode.VIOLATED
              : RUNS_OUT.matcher(command).find() ? ExitCode.UNDECIDED : ExitCode.HOLDS;
      assertThat(ran.exit()).as("%s%n%s%s", command, ran.out(), ran.err()).isEqualTo(expected);
      assertThat(isPrintedBy(ran))
          .as("%s should print%n%sbut printed%n%s", command, output, ran.out())
          .isTrue();
    }
  }

  static Stream<Path> pagesWithCommands() throws IOException {
    return ManualTest.pages().stream()
        .filter(page -> !ManualTest.isGuide(page) && !examples(page).isEmpty());
  }

  /** A block is a list of commands, or one after a {@code $} with what it prints. */
  private static List<Example> examples(Path page) {
    return BLOCK
        .matcher(ManualTest.read(page))
        .results()
        .filter(block -> List.of("", "sh").contains(block.group(1)))
        .map(block -> block.group(2).replace("\\\n", ""))
        .flatMap(
            text ->
                text.startsWith("$ ")
                    ? Stream.of(
                        new Example(
                            text.substring(2, text.indexOf('\n')),
                            text.substring(text.indexOf('\n') + 1)))
                    : text.lines().map(line -> new Example(line, "...\n")))
        .filter(
            example ->
                COMMAND.matcher(example.command()).matches()
                    && !LEFT_OUT.matcher(example.command()).find())
        .toList();
  }

  @ParameterizedTest
  @MethodSource("pagesWithCommands")
  void everyCommandEndsAndPrintsAsThePageSays(Path page) throws Exception {
    Installation installed = Installation.in(folder);
    for (Map.Entry<String, String> jar :
        Map.of("plugin", "cpa.jar", "protocols", "protocols.jar").entrySet()) {
      if (ManualTest.read(page).contains(jar.getValue())) {
        build("examples/" + jar.getKey(), jar.getValue());
      }
    }
    for (Example example : examples(page)) {
      example.assertMatches(installed.shell(example.command()));
    }
  }

  private void build(String project, String jar) throws IOException {
    Path classes = Files.createDirectories(folder.resolve(project + "/target/classes"));
    List<String> javac = new ArrayList<>(List.of("-proc:none", "-d", classes.toString()));
    ManualTest.files(project + "/src/main", ".java")
        .forEach(source -> javac.add(source.toString()));
    tool("javac", javac.toArray(String[]::new));
    tool(
        "jar",
        "cf",
        classes.resolveSibling(jar).toString(),
        "-C",
        classes.toString(),
        ".",
        "-C",
        "../" + project + "/src/main/resources",
        ".");
  }

  static void tool(String name, String... arguments) {
    assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments))
        .as(name)
        .isZero();
  }
}
