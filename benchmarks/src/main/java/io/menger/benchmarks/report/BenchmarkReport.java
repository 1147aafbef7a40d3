package io.menger.benchmarks.report;

import static java.util.Objects.requireNonNull;

import io.menger.api.BadInputException;
import io.menger.api.internal.Text;
import io.menger.support.OutputFile;
import io.menger.support.Ranges;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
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
        "Runs the benchmarks, stores their raw results, and writes the manual's tables and charts from those.",
    footer = "%nExample: benchmarks/run connectivity paths")
public final class BenchmarkReport implements Callable<Integer> {
  private static final List<String> MEASURED =
      Section.ALL.stream().filter(section -> section.forks() > 0).map(Section::name).toList();

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "SECTION",
      completionCandidates = SectionNames.class,
      description = "Any of ${COMPLETION-CANDIDATES}. The default is all.")
  private List<String> names = MEASURED;

  @Option(
      names = "--forks",
      paramLabel = "N",
      description = "More JVMs for each figure than its section asks for, to narrow its interval.")
  private int forks = 1;

  @Option(
      names = "--brief",
      description =
          "Run each benchmark once on a small input. The figures mean nothing, so they go to benchmarks/target/brief.")
  private boolean brief;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write these sections' results, tables and charts under this folder instead.")
  private @Nullable Path out;

  @Option(
      names = "--docs-only",
      description = "Measure nothing: write the tables and charts from the stored results.")
  private boolean docsOnly;

  @Option(
      names = "--from",
      paramLabel = "FILE",
      description =
          "Take one section's samples from this output of a program; see benchmarks/record.")
  private @Nullable Path printed;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  static final class SectionNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return MEASURED.iterator();
    }
  }

  /** Runs the command, and exits with 0, or with 2 on bad input. */
  public static void main(String[] args) {
    System.exit(commandLine().execute(args));
  }

  static CommandLine commandLine() {
    return new CommandLine(new BenchmarkReport())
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
    Ranges.require("--forks", forks, 1, Long.MAX_VALUE);
    Path root = Path.of(System.getProperty("menger.root", "."));
    Path folder = out != null ? out : brief ? root.resolve("benchmarks/target/brief") : root;
    List<Section> sections = docsOnly ? List.of() : names.stream().map(Section::named).toList();
    for (Section section : sections) {
      if ((section.forks() == 0) != (printed != null)) {
        throw new BadInputException(
            printed == null
                ? "benchmarks/record measures " + section.name()
                : "--from is not for " + section.name());
      }
      // Fail now if the page lacks its markers, and not after a long measurement.
      MarkdownPage.replace(Files.readString(root.resolve(section.page())), section.name(), "");
    }
    GeneratedDocs measured = new GeneratedDocs(root);
    for (Section section : sections) {
      RawResults results = measure(section);
      measured.add(section, results, brief);
      Files.createDirectories(requireNonNull(section.file(folder).getParent()));
      OutputFile.at(section.file(folder)).write(results.toText());
    }
    (folder.equals(root) ? GeneratedDocs.fromStored(root) : measured).writeTo(folder);
    spec.commandLine().getOut().println("Wrote " + folder.resolve("docs/measurements"));
    return CommandLine.ExitCode.OK;
  }

  private RawResults measure(Section section) throws IOException {
    // benchmarks/run takes the version from the pom and from git.
    RawResults results =
        new RawResults(System.getProperty("menger.version", "of unknown version"), machine());
    if (printed != null) {
      results.addPrinted(Files.readAllLines(printed).stream());
      return results;
    }
    Harness harness = Harness.measuring(results, brief, spec.commandLine().getErr());
    for (int fork = 0; fork < (brief ? 1 : Math.max(forks, section.forks())); fork++) {
      Findings unused = section.findings().apply(harness);
    }
    return results;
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
