package io.menger.benchmarks.report;

import io.menger.support.OutputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** The tables and charts of the manual and the README, generated from the raw results. */
final class GeneratedDocs {
  private final Path root;
  private final SortedMap<String, String> files = new TreeMap<>();
  private final MarkdownTable headlines = MarkdownTable.ofText("What", "Result");
  private final Set<String> headlineVersions = new LinkedHashSet<>();
  private final Set<String> headlineMachines = new LinkedHashSet<>();

  /** Starts from the pages under this folder. */
  GeneratedDocs(Path root) {
    this.root = root;
  }

  /** Generates everything from the results in {@code benchmarks/results}. */
  static GeneratedDocs fromStored(Path root) throws IOException {
    GeneratedDocs docs = new GeneratedDocs(root);
    for (Section section : Section.ALL) {
      docs.add(section, RawResults.read(section.file(root)), false);
    }
    docs.replace("README.md", "headlines", docs.headlines + "\n" + docs.headlineCaption());
    return docs;
  }

  private String headlineCaption() {
    return """
        Measured with Menger %s, on %s.
        "±" gives a 95%% interval. The measurements also cover [graphs of a million nodes](docs/measurements/graphs.md#large-graphs),
        [JGroups as a peer](docs/measurements/nodes.md#speed) and [seeded attacks](docs/measurements/attacks.md).
        """
        .formatted(String.join(" and ", headlineVersions), String.join(" and ", headlineMachines));
  }

  void add(Section section, RawResults results, boolean brief) throws IOException {
    Findings findings = section.findings().apply(Harness.reading(results, brief));
    StringBuilder text = new StringBuilder(findings.table() + "\n");
    BarChart chart = findings.chart();
    if (chart != null) {
      String link = "charts/" + section.name() + ".svg";
      files.put("docs/measurements/" + link, chart.toSvg());
      text.append("![" + chart.title() + "](" + link + ")\n\n");
    }
    text.append(brief ? "A brief run, whose figures mean nothing, of" : "Measured by")
        .append(
            " `%s` with Menger %s, on %s.\n"
                .formatted(section.command(), results.version(), results.machine()));
    replace(section.page(), section.name(), text.toString());
    for (Findings.Headline headline : findings.headlines()) {
      headlines.row(headline.what(), headline.result());
      headlineVersions.add(results.version());
      headlineMachines.add(results.machine());
    }
  }

  private void replace(String page, String section, String text) throws IOException {
    String before = files.get(page);
    files.put(
        page,
        MarkdownPage.replace(
            before != null ? before : Files.readString(root.resolve(page)), section, text));
  }

  /** Returns each file's text, by its path in the project. */
  SortedMap<String, String> files() {
    return files;
  }

  void writeTo(Path folder) throws IOException {
    Files.createDirectories(folder.resolve("docs/measurements/charts"));
    files.forEach((name, text) -> OutputFile.at(folder.resolve(name)).write(text));
  }
}
