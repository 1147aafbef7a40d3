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
        .contains("chain, n=1,000 |");
    assertThat(folder.resolve("benchmarks/results").toFile().list()).containsExactly("scaling.tsv");
    assertThat(out.toString()).contains("at most 25");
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

  /**
   * The logarithms to base 1.1 are 0, 1 and 2, and Student's t is 4.303 for 2 degrees, 2.776 for 4.
   */
  @Test
  void anIntervalIsStudentsOnTheLogarithms() {
    Estimate figure = Estimate.of(100, 110, 121);
    assertThat(Figures.number(figure)).isEqualTo("110 ±27%");
    assertThat(Figures.times(figure.over(figure.per(2)))).isEqualTo("2× ±24%");
    assertThat(Figures.number(Estimate.of(5))).isEqualTo("5");
    Target close = Target.atLeast(100, "speed");
    close.observe("ring", figure);
    assertThat(close.cells()).endsWith("met, within the interval");
  }

  @Test
  void aTargetIsJudgedByItsWorstCase() {
    Target speed = Target.atLeast(2_000, "speed");
    Target cost = Target.atMost(3, "cost");
    assertThat(speed.cells()).endsWith("not measured");
    speed.observe("ring", 1_234);
    speed.observe("cube", 9_000);
    cost.observe("ring", 1);
    cost.observe("cube", 2.5);
    assertThat(speed.cells())
        .containsExactly("speed", "at least 2,000", "1,230 (ring)", "**missed**");
    assertThat(cost.cells()).containsExactly("cost", "at most 3", "2.5 (cube)", "met");
  }
}
