package io.menger.benchmarks.report;

import io.menger.support.OutputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** The tables and charts of the manual and the README, as the raw results make them. */
final class GeneratedDocs {
  private final Path root;
  private final SortedMap<String, String> files = new TreeMap<>();
  private final MarkdownTable headlines = MarkdownTable.ofText("What", "Figure");
  private final List<Target> targets = new ArrayList<>();

  /** Starts from the pages under this folder. */
  GeneratedDocs(Path root) {
    this.root = root;
  }

  /** Returns all that the stored results make. */
  static GeneratedDocs fromStored(Path root) throws IOException {
    GeneratedDocs docs = new GeneratedDocs(root);
    for (Section section : Section.ALL) {
      docs.add(section, RawResults.read(section.file(root)), false);
    }
    docs.replace("README.md", "headlines", docs.headlines.toString());
    return docs;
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
    if (!findings.targets().isEmpty()) {
      text.append(MarkdownTable.of(findings.targets()) + "\n");
    }
    text.append(brief ? "A brief run, whose figures mean nothing, on " : "Measured on ");
    replace(section.page(), section.name(), text + results.machine() + ".\n");
    targets.addAll(findings.targets());
    findings.headlines().forEach(row -> headlines.row(row.toArray(String[]::new)));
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

  List<Target> targets() {
    return targets;
  }

  void writeTo(Path folder) throws IOException {
    Files.createDirectories(folder.resolve("docs/measurements/charts"));
    files.forEach((name, text) -> OutputFile.at(folder.resolve(name)).write(text));
  }
}
