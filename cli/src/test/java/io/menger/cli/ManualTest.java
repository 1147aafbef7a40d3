package io.menger.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The manual cannot drift from the code that it quotes or the pages that it links. */
class ManualTest {
  private static final Path ROOT = Path.of("..");
  static final Pattern SNIPPET = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL);
  private static final Pattern ARTIFACT =
      Pattern.compile("(?<!com\\.example</groupId>)<artifactId>[^<]*</artifactId><version>[^<]*<");
  private static final Pattern LINK = Pattern.compile("]\\((?!http)([^)#]*)(?:#([^)]*))?\\)");

  static List<Path> pages() throws IOException {
    return Stream.concat(
            Stream.of("README.md", "CHANGELOG.md", "CONTRIBUTING.md").map(ROOT::resolve),
            files("docs", ".md").stream())
        .toList();
  }

  static List<Path> guides() throws IOException {
    return files("docs/guides", ".md");
  }

  static boolean isGuide(Path page) {
    return page.startsWith(ROOT.resolve("docs/guides"));
  }

  static List<Path> files(String folder, String ending) throws IOException {
    try (Stream<Path> all = Files.walk(ROOT.resolve(folder))) {
      return all.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }

  static String read(Path page) {
    try {
      return Files.readString(page);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String squeezed(String code) {
    return code.replaceAll("\\s+", "");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"README.md", "docs/guides/study-a-protocol.md", "docs/reference/plugins.md"})
  void everySnippetIsPartOfAnExampleThatIsCompiled(String page) throws IOException {
    StringBuilder examples = new StringBuilder();
    for (Path source : files("examples", ".java")) {
      examples.append(squeezed(Files.readString(source)));
    }
    assertThat(
            SNIPPET
                .matcher(Files.readString(ROOT.resolve(page)))
                .results()
                .map(found -> found.group(1)))
        .isNotEmpty()
        .allMatch(snippet -> examples.indexOf(squeezed(snippet)) >= 0);
  }

  /** No test runs Maven on a guide's pom, but CI builds the examples with the same versions. */
  @ParameterizedTest
  @MethodSource("guides")
  void aGuidesPomNamesOnlyVersionsThatTheExamplesUse(Path guide) throws IOException {
    StringBuilder poms = new StringBuilder();
    for (Path pom : files("examples", "pom.xml")) {
      poms.append(squeezed(read(pom)));
    }
    ARTIFACT
        .matcher(squeezed(read(guide)))
        .results()
        // Menger's artifacts all have one version.
        .map(found -> found.group().replaceAll("menger-\\w+", "menger-api"))
        .forEach(artifact -> assertThat(poms).contains(artifact));
  }

  @Test
  void theIndexLinksEveryPage() throws IOException {
    Path index = ROOT.resolve("docs/README.md");
    assertThat(LINK.matcher(read(index)).results().map(link -> index.resolveSibling(link.group(1))))
        .containsAll(files("docs", ".md").stream().filter(page -> !page.equals(index)).toList());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsToAFileAndAHeading(Path page) throws IOException {
    Matcher link = LINK.matcher(Files.readString(page));
    while (link.find()) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(
                Files.readAllLines(target).stream()
                    .filter(line -> line.startsWith("#"))
                    .map(ManualTest::anchor))
            .as("%s", target)
            .contains(link.group(2));
      }
    }
  }

  private static String anchor(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip().replace(' ', '-');
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run",
        "analyze",
        "generate",
        "list",
        "hunt",
        "check",
        "replay",
        "sweep",
        "cluster",
        "node",
        "skip",
        "pardon"
      })
  void everyCommandsHelpHasAnExampleOfThatCommand(String command) {
    Cli help = Cli.menger(command + " --help");
    assertThat(help.exit()).isZero();
    assertThat(help.out()).containsPattern("(?s)Examples?:.*menger " + command);
  }
}
