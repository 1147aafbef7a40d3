package io.menger.benchmarks.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.VerboseMode;

class ReportTest {
  private static final Path PAGE = Path.of("../docs/performance.md");

  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int run(String page, String... sections) throws IOException {
    Files.writeString(folder.resolve("performance.md"), page);
    String[] args =
        Stream.concat(Stream.of("--brief", "--out", folder.toString()), Stream.of(sections))
            .toArray(String[]::new);
    return Report.commandLine()
        .setOut(new PrintWriter(out, true))
        .setErr(new PrintWriter(err, true))
        .execute(args);
  }

  private String page() throws IOException {
    return Files.readString(folder.resolve("performance.md"));
  }

  @Test
  void aBriefRunRunsEveryBenchmarkAndChangesThePageOnlyBetweenItsMarkers() throws Exception {
    String before = Files.readString(PAGE);
    assertThat(run(before)).as("%s", err).isZero();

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
    String generated = "(?s)<!-- begin .*?<!-- end ";
    assertThat(page().replaceAll(generated, "")).isEqualTo(before.replaceAll(generated, ""));
    for (String section : new Report.SectionNames()) {
      String chart = "charts/" + section + ".svg";
      assertThat(page()).contains("(" + chart + ")");
      var svg =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(folder.resolve(chart).toFile());
      assertThat(svg.getElementsByTagName("rect").getLength()).isGreaterThan(5);
    }
  }

  @Test
  void oneSectionRunsAloneAndLeavesTheOthersAsTheyWere() throws IOException {
    String other = "<!-- begin paths -->\nold figures\n<!-- end paths -->\n";
    assertThat(run(other + "<!-- begin scaling -->\nstale\n<!-- end scaling -->\n", "scaling"))
        .isZero();
    assertThat(page()).startsWith(other).contains("All cores").doesNotContain("stale");
    assertThat(out.toString()).contains("at most 25");
  }

  @Test
  void anUnknownSectionOrAMissingMarkerIsRefusedBeforeAnythingRuns() throws IOException {
    assertThat(run("text", "path")).isEqualTo(2);
    assertThat(run("text", "paths")).isEqualTo(2);
    assertThat(err.toString())
        .contains("Did you mean 'paths'?", "<!-- begin paths -->")
        .doesNotContain("Benchmark.");
    assertThat(page()).isEqualTo("text");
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
