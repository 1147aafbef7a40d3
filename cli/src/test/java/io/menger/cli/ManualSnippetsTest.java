package io.menger.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles and runs the manual's Java snippets, each as the body of a {@link SnippetContext}. A
 * result in a comment is checked. The snippets of the README and of the page on plugins are parts
 * of the examples instead, as {@link ManualTest} shows. {@link ManualGuidesTest} runs the guides'
 * programs.
 */
class ManualSnippetsTest {
  private static final String IMPORTS =
      Stream.of(
              """
      java.nio.file java.util org.jgrapht org.jgrapht.graph io.menger.api io.menger.core.checking
      io.menger.core.connectivity io.menger.core.generator io.menger.core.plugin io.menger.core.scenario
      io.menger.core.simulation io.menger.core.sweep io.menger.core.trace io.menger.formats
      io.menger.lab.analysis io.menger.lab.cluster io.menger.lab.options io.menger.lab.report
      io.menger.lab.sweep io.menger.transport com.google.inject"""
                  .split("\\s+", 0))
          .map(name -> "import " + name + ".*;")
          .collect(Collectors.joining());

  private static final Pattern STATED =
      Pattern.compile("(?m)^(\\w+\\.\\w+\\(.*\\)); +// ([A-Z_]+|false|\\[.*])$");

  /** It waits for three neighbours on fixed ports. */
  private static final String COMPILED_ONLY = "127.0.0.1:7000";

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> everySnippetCompilesAndRuns() throws IOException {
    Map<String, String> snippets = new TreeMap<>();
    for (Path page : ManualTest.files("docs", ".md")) {
      String name = page.toString().replaceAll("\\W+", "_");
      if (!page.endsWith("plugins.md") && !ManualTest.isGuide(page)) {
        ManualTest.SNIPPET
            .matcher(ManualTest.read(page))
            .results()
            .forEach(found -> snippets.put(name + "_" + found.start(), found.group(1)));
      }
    }
    assertThat(snippets).isNotEmpty();
    compile(snippets);
    return snippets.keySet().stream()
        .filter(name -> !snippets.get(name).contains(COMPILED_ONLY))
        .map(name -> DynamicTest.dynamicTest(name, () -> run(name)));
  }

  private void compile(Map<String, String> snippets) throws IOException {
    StringBuilder source = new StringBuilder(IMPORTS);
    snippets.forEach(
        (name, code) ->
            source.append(
                "%nclass %s extends io.menger.cli.SnippetContext { public void run() throws Exception {%n%s}}"
                    .formatted(
                        name,
                        STATED
                            .matcher(code.replace("Path.of(", "inFolder("))
                            .replaceAll("expect($1, \"$2\");"))));
    Path file = Files.writeString(folder.resolve("Snippets.java"), source);
    StringWriter errors = new StringWriter();
    int status =
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(
                new PrintWriter(errors),
                new PrintWriter(errors),
                "-proc:none",
                "-encoding",
                "UTF-8",
                file.toString());
    assertThat(status).as("%s", errors).isZero();
  }

  private void run(String name) throws Exception {
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      var constructor =
          loader.loadClass(name).asSubclass(SnippetContext.class).getDeclaredConstructor();
      constructor.setAccessible(true);
      constructor.newInstance().runIn(Files.createDirectory(folder.resolve(name)));
    }
  }
}
