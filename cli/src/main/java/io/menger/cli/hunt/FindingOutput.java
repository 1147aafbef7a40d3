package io.menger.cli.hunt;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.menger.cli.common.Invocation;
import io.menger.cli.common.Json;
import io.menger.cli.common.Terminal;
import io.menger.cli.options.ReportOption;
import io.menger.cli.options.TopologyArgument;
import io.menger.cli.options.TraceOption;
import io.menger.core.checking.Counterexample;
import io.menger.core.scenario.Setup;
import io.menger.core.trace.Trace;
import io.menger.formats.Network;
import io.menger.lab.report.Report;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How hunt and check show and save what they find: a picocli mixin. */
final class FindingOutput {
  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Mixin private TraceOption traceFile;
  @Mixin private ReportOption report;

  /**
   * What a command has to say.
   *
   * @param command its name
   * @param text its summary for a person
   * @param json its summary for a script
   */
  record Summary(
      String command,
      List<String> text,
      ObjectNode json,
      Optional<Counterexample> counterexample) {}

  void check(TopologyArgument topology) {
    traceFile.check(topology);
    report.check();
  }

  /** Returns the first line of a summary, such as "Hunting explorer, k=1, on ...". */
  static String headline(String verb, Setup<?> setup, String name, Network network) {
    return "%s %s, k=%s, on %s (%s)."
        .formatted(verb, setup.protocol().name(), setup.scenario().k(), name, network);
  }

  /** Returns the lines that say what a search left out. */
  static List<String> notTried(List<String> phrases) {
    return phrases.isEmpty()
        ? List.of()
        : Stream.concat(Stream.of("", "Not tried:"), phrases.stream().map(one -> "  " + one))
            .toList();
  }

  void show(Invocation invocation, Summary summary, String name, Network network) {
    Optional<Trace> trace =
        summary
            .counterexample()
            .flatMap(Counterexample::trace)
            .map(found -> found.withLegend(network.toLegend(name)));
    Terminal terminal = invocation.terminal();
    // The counterexample is printed first, so that it is seen even if it cannot be saved.
    if (!json) {
      summary.text().forEach(terminal::print);
      summary.counterexample().ifPresent(found -> tell(terminal, found, trace));
    }
    Optional<Path> saved =
        trace.flatMap(found -> traceFile.save(invocation, found, summary.command()));
    if (json) {
      summary
          .counterexample()
          .ifPresent(found -> describe(summary.json().putObject("violation"), found, trace, saved));
      Json.print(terminal, summary.json());
    } else if (saved.isPresent()) {
      terminal.print("");
      terminal.print("To repeat it:");
      terminal.print("  " + invocation.rerun().command(List.of("replay", saved.get().toString())));
    }
    trace.ifPresent(
        found -> report.write(invocation, () -> Report.ofTrace(found, invocation.simulator())));
  }

  private static void tell(Terminal terminal, Counterexample found, Optional<Trace> trace) {
    terminal.print("");
    trace
        .map(Trace::story)
        .orElse(
            List.of("Violated: " + found.finding().property() + ": " + found.finding().detail()))
        .forEach(line -> terminal.print("  " + line));
  }

  private static void describe(
      ObjectNode json, Counterexample found, Optional<Trace> trace, Optional<Path> saved) {
    json.put("property", found.finding().property()).put("detail", found.finding().detail());
    trace.ifPresent(
        shrunk -> {
          json.set("faulty", Json.names(shrunk.scenario().faulty().orElseThrow()));
          Json.putInputs(json, shrunk.scenario().nodeInputs());
          json.put("lies", shrunk.lies()).put("steps", shrunk.steps());
          shrunk.story().forEach(json.putArray("story")::add);
        });
    saved.ifPresent(file -> json.put("trace", file.toString()));
  }
}
