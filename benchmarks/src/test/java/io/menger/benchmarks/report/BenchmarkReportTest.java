package io.menger.benchmarks.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.VerboseMode;

class BenchmarkReportTest {
  private static final Path ROOT = Path.of("..");

  @TempDir Path folder;

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int run(String... arguments) {
    String[] args =
        Stream.concat(Stream.of("--brief", "--out", folder.toString()), Stream.of(arguments))
            .toArray(String[]::new);
    return BenchmarkReport.commandLine()
        .setOut(new PrintWriter(out, true))
        .setErr(new PrintWriter(err, true))
        .execute(args);
  }

  private static String pageWithout(Path root, String sections) throws IOException {
    return Files.readString(root.resolve("docs/measurements/graphs.md"))
        .replaceAll("(?s)<!-- begin " + sections + " -->.*?<!-- end ", "");
  }

  @Test
  void everyTableAndChartIsWhatTheStoredResultsMake() throws IOException {
    Map<String, String> files = GeneratedDocs.fromStored(ROOT).files();
    assertThat(files)
        .containsKeys(
            "README.md", "docs/measurements/graphs.md", "docs/measurements/charts/paths.svg");
    files.forEach(
        (name, text) ->
            assertThat(ROOT.resolve(name))
                .as("run benchmarks/run --docs-only")
                .content(StandardCharsets.UTF_8)
                .isEqualTo(text));
  }

  @Test
  void aBriefRunRunsEveryBenchmarkAndChangesThePageOnlyBetweenItsMarkers() throws Exception {
    assertThat(run()).as("%s", err).isZero();

    Set<BenchmarkListEntry> all =
        BenchmarkList.defaultList()
            .getAll(
                OutputFormatFactory.createFormatInstance(System.out, VerboseMode.SILENT),
                List.of());
    assertThat(all).isNotEmpty();
    for (BenchmarkListEntry benchmark : all) {
      assertThat(err.toString())
          .contains(benchmark.getUsername().replace("io.menger.benchmarks.", "") + " ");
    }
    assertThat(pageWithout(folder, "\\S+")).isEqualTo(pageWithout(ROOT, "\\S+"));
    File[] charts = folder.resolve("docs/measurements/charts").toFile().listFiles();
    assertThat(charts).hasSameSizeAs(ROOT.resolve("docs/measurements/charts").toFile().listFiles());
    for (File chart : charts) {
      var svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(chart);
      assertThat(svg.getElementsByTagName("rect").getLength()).isGreaterThan(5);
    }
  }

  @Test
  void oneSectionRunsAloneAndLeavesTheOthersAsTheyWere() throws IOException {
    assertThat(run("scaling")).isZero();
    assertThat(pageWithout(folder, "scaling")).isEqualTo(pageWithout(ROOT, "scaling"));
    assertThat(folder.resolve("docs/measurements/graphs.md"))
        .content(StandardCharsets.UTF_8)
        .contains("chain, n=1,000 |", "of `benchmarks/run scaling` with Menger");
    assertThat(folder.resolve("benchmarks/results").toFile().list()).containsExactly("scaling.tsv");
  }

  @Test
  void aSectionThatCannotBeMeasuredSoIsRefusedBeforeAnythingRuns() {
    assertThat(run("scaling", "path")).isEqualTo(2);
    assertThat(run("scaling", "network")).isEqualTo(2);
    assertThat(err.toString())
        .contains("Did you mean 'paths'?", "benchmarks/record measures network")
        .doesNotContain("Benchmark.");
    assertThat(folder).isEmptyDirectory();
    assertThatThrownBy(() -> MarkdownPage.replace("text", "paths", ""))
        .hasMessageContaining("<!-- begin paths -->");
  }

  @Test
  void aCaptionGivesTheVersionThatItsResultsHold() throws IOException {
    Section section = Section.named("blame-soak");
    RawResults measured = new RawResults("9.8.7 at commit abc", "an abacus");
    measured.add("runs", 5);
    Path file = Files.writeString(folder.resolve("results.tsv"), measured.toText());

    GeneratedDocs docs = new GeneratedDocs(ROOT);
    docs.add(section, RawResults.read(file), false);

    assertThat(docs.files().get(section.page()))
        .contains("`benchmarks/record blame-soak` with Menger 9.8.7 at commit abc, on an abacus.");
  }

  @Test
  void resultsThatNameNoVersionAreRefused() throws IOException {
    Path file = Files.writeString(folder.resolve("old.tsv"), "format\t2\nmachine\tany\nruns\t5\n");
    assertThatThrownBy(() -> RawResults.read(file))
        .hasMessageContaining("old.tsv holds no results");
  }

  @Test
  void noPageOrChartHasAnIntervalWiderThanFiftyPercent() throws IOException {
    String all = String.join("\n", GeneratedDocs.fromStored(ROOT).files().values());
    assertThat(Pattern.compile("±([\\d,]+)%").matcher(all).results())
        .map(match -> Integer.parseInt(match.group(1).replace(",", "")))
        .isNotEmpty()
        .allMatch(percent -> percent <= 50);
  }
}
