package io.menger.benchmarks.report;

import static java.util.Objects.requireNonNull;

import io.menger.api.BadInputException;
import io.menger.core.internal.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command behind {@code benchmarks/run}. */
@Command(
    name = "benchmarks/run",
    description =
        "Runs the benchmarks, and writes their tables and charts into docs/performance.md.",
    footer = "%nExample: benchmarks/run connectivity paths")
public final class Report implements Callable<Integer> {
  private static final Map<String, Function<Harness, Findings>> SECTIONS = new LinkedHashMap<>();

  static {
    SECTIONS.put("connectivity", GraphSections::connectivity);
    SECTIONS.put("scaling", GraphSections::scaling);
    SECTIONS.put("paths", GraphSections::paths);
    SECTIONS.put("path-number", GraphSections::pathNumber);
    SECTIONS.put("hitting", RunSections::hitting);
    SECTIONS.put("simulator", RunSections::simulator);
    SECTIONS.put("discovery", RunSections::discovery);
  }

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "SECTION",
      completionCandidates = SectionNames.class,
      description = "Any of ${COMPLETION-CANDIDATES}. The default is all.")
  private List<String> sections = List.copyOf(SECTIONS.keySet());

  @Option(
      names = "--brief",
      description =
          "Run each benchmark once on a small input. The figures mean nothing, so they go to benchmarks/target/brief.")
  private boolean brief;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write the page and its charts here instead.")
  private @Nullable Path out;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  static final class SectionNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return SECTIONS.keySet().iterator();
    }
  }

  /**
   * Runs the command and exits: 0 if it ran, whether or not targets were met, and 2 on bad input.
   */
  public static void main(String[] args) {
    System.exit(commandLine().execute(args));
  }

  static CommandLine commandLine() {
    return new CommandLine(new Report())
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              if (!(failure instanceof BadInputException || failure instanceof IOException)) {
                throw failure;
              }
              command
                  .getErr()
                  .println(
                      "benchmarks/run: "
                          + (failure instanceof IOException ? failure : failure.getMessage()));
              return CommandLine.ExitCode.USAGE;
            });
  }

  @Override
  public Integer call() throws IOException {
    Path root = Path.of(System.getProperty("menger.root", "."));
    Path folder = out != null ? out : root.resolve(brief ? "benchmarks/target/brief" : "docs");
    Path page = folder.resolve("performance.md");
    String template =
        Files.readString(Files.exists(page) ? page : root.resolve("docs/performance.md"));
    for (String section : sections) {
      if (!SECTIONS.containsKey(section)) {
        throw Text.unknown("section", section, SECTIONS.keySet());
      }
      template = Page.replace(template, section, "");
    }
    Files.createDirectories(folder.resolve("charts"));
    if (!Files.exists(page)) {
      Files.writeString(page, template);
    }
    Harness harness = new Harness(brief, spec.commandLine().getErr());
    List<Target> targets = new ArrayList<>();
    for (String section : sections) {
      Findings findings = requireNonNull(SECTIONS.get(section)).apply(harness);
      String chart = "charts/" + section + ".svg";
      Files.writeString(folder.resolve(chart), findings.chart().toSvg());
      Files.writeString(
          page, Page.replace(Files.readString(page), section, markdown(findings, chart)));
      targets.addAll(findings.targets());
    }
    spec.commandLine()
        .getOut()
        .println((targets.isEmpty() ? "" : Table.of(targets) + "\n") + "Wrote " + page);
    return CommandLine.ExitCode.OK;
  }

  private String markdown(Findings findings, String chart) throws IOException {
    return findings.table()
        + "\n!["
        + findings.chart().title()
        + "]("
        + chart
        + ")\n\n"
        + (findings.targets().isEmpty() ? "" : Table.of(findings.targets()) + "\n")
        + (brief ? "A brief run, whose figures mean nothing, on " : "Measured on ")
        + machine()
        + ".\n";
  }

  private static String machine() throws IOException {
    Path details = Path.of("/proc/cpuinfo");
    Matcher model =
        Pattern.compile("model name\\s*: (.*)")
            .matcher(Files.isReadable(details) ? Files.readString(details) : "");
    return "%s of %s, %s, Java %s"
        .formatted(
            Text.count(Runtime.getRuntime().availableProcessors(), "core"),
            model.find() ? model.group(1) : System.getProperty("os.arch"),
            System.getProperty("os.name"),
            System.getProperty("java.version"));
  }
}
