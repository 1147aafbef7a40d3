package io.menger.cli.analyze;

import io.menger.api.BadInputException;
import io.menger.api.NodeId;
import io.menger.api.Protocol;
import io.menger.cli.common.ExitCode;
import io.menger.cli.common.Invocation;
import io.menger.cli.common.Json;
import io.menger.cli.common.Terminal;
import io.menger.cli.options.ReportOption;
import io.menger.cli.options.TopologyArgument;
import io.menger.formats.Network;
import io.menger.formats.TopologyWriter;
import io.menger.lab.analysis.Analysis;
import io.menger.lab.report.Report;
import io.menger.support.FileErrors;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code menger analyze}. */
@Command(
    name = "analyze",
    description = "Tell how many liars a network survives, where it is weak, and how to mend it.",
    footer = {
      "",
      "Examples:",
      "  menger analyze prism:m=5 --between 0 --and 7",
      "  menger analyze geometric:n=50,r=0.25,seed=1 --harden 3 --out hardened.gml"
    })
public final class AnalyzeCommand implements Callable<Integer> {
  @ParentCommand private Invocation invocation;
  @Mixin private TopologyArgument topology;
  @Mixin private ReportOption report;

  @Option(
      names = "--between",
      paramLabel = "A",
      description =
          "Show a largest set of disjoint paths from this node: an id, or a label that only it has.")
  private @Nullable String from;

  @Option(names = "--and", paramLabel = "B", description = "The node where those paths end.")
  private @Nullable String to;

  @Option(
      names = "--largest",
      paramLabel = "C",
      description = "Keep only the largest C-connected part.")
  private @Nullable Integer largest;

  @Option(
      names = "--components",
      paramLabel = "C",
      description = "List every maximal C-connected part: where a protocol that needs C does hold.")
  private @Nullable Integer components;

  @Option(
      names = "--harden",
      paramLabel = "C",
      description = "Add few links, and short ones, to make it C-connected.")
  private @Nullable Integer harden;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Save what --largest or --harden makes. " + TopologyArgument.WRITTEN_FORMATS)
  private @Nullable String out;

  @Option(
      names = "-k",
      paramLabel = "K",
      description = "With --range, give the least range that survives this many liars. Default: 1.")
  private @Nullable Integer k;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Override
  public Integer call() {
    checkOptions();
    report.check();
    Terminal terminal = invocation.terminal();
    Optional<TopologyWriter> file =
        Optional.ofNullable(out).map(FileErrors::path).map(TopologyWriter::to);
    Analysis analysis = analyze(topology.load(invocation));
    file.ifPresent(output -> output.write(analysis.network()));
    if (json) {
      Json.print(terminal, AnalysisJson.of(analysis));
    } else {
      (out == null ? analysis.describe() : analysis.describe(out)).forEach(terminal::print);
    }
    report.write(invocation, () -> Report.ofAnalysis(topology.spec(), analysis));
    return ExitCode.HOLDS;
  }

  private void checkOptions() {
    if (k != null && !topology.hasRange()) {
      throw new BadInputException("-k asks for the least range, and so goes with --range.");
    }
    if ((from == null) != (to == null)) {
      throw new BadInputException("--between and --and go together, as in --between 0 --and 7.");
    }
    if (largest != null && harden != null) {
      throw new BadInputException(
          "--largest and --harden each make a graph. Give one, and then the other on its --out file.");
    }
    if (out != null && largest == null && harden == null) {
      throw new BadInputException(
          "--out saves what --largest or --harden makes. To convert a file, use 'menger generate'.");
    }
  }

  private Analysis analyze(Network input) {
    // Looked up first, so that a slip in a name shows before the long work.
    List<NodeId> ends =
        from == null || to == null ? List.of() : List.of(input.find(from), input.find(to));
    List<Protocol<?>> protocols = invocation.plugins().protocols();
    Analysis analysis;
    if (largest != null) {
      analysis = Analysis.ofLargest(input, largest, protocols);
    } else if (harden != null) {
      analysis = Analysis.ofHardened(input, harden, protocols);
    } else {
      analysis = Analysis.of(input, protocols);
    }
    if (components != null) {
      analysis = analysis.withComponents(components);
    }
    if (topology.hasRange()) {
      analysis = analysis.withLeastRange(k == null ? 1 : k);
    }
    return ends.isEmpty() ? analysis : analysis.withPaths(ends.get(0), ends.get(1));
  }
}
