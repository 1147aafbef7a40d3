package io.menger.cli.run;

import io.menger.api.NodeId;
import io.menger.api.Topology;
import io.menger.api.internal.Text;
import io.menger.cli.common.Terminal;
import io.menger.core.connectivity.Connectivity;
import io.menger.core.scenario.Change;
import io.menger.core.scenario.Scenario;
import io.menger.core.scenario.Timeline;
import io.menger.core.simulation.Cost;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Verdict;
import io.menger.lab.report.BlameSummary;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** An outcome as a short summary for a person. */
public final class OutcomeText {
  /** The factor by which the suggested command raises a budget that ran out. */
  public static final int FURTHER = 10;

  private static final int MAX_LISTED = 8;

  private final Terminal terminal;
  private final Outcome outcome;
  private final Function<NodeId, Optional<String>> labels;

  /** Prepares the summary of an outcome whose nodes have these labels. */
  public OutcomeText(
      Terminal terminal, Outcome outcome, Function<NodeId, Optional<String>> labels) {
    this.terminal = terminal;
    this.outcome = outcome;
    this.labels = labels;
  }

  /**
   * Prints it.
   *
   * @param network what the user called the topology
   * @param runtime what ran it, such as the scheduler
   * @param rerun the command that repeats it, shown unless every property holds
   */
  public void print(String network, String runtime, String rerun) {
    Scenario scenario = outcome.setup().scenario();
    Topology graph = scenario.topology();
    row(
        "Network",
        List.of(
            "%s: %s, %s, connectivity %s"
                .formatted(
                    network,
                    Text.count(graph.nodes().size(), "node"),
                    Text.count(graph.edgeCount(), "link"),
                    Connectivity.exact(graph).connectivity())));
    row(
        "Protocol",
        List.of(
            "%s, k=%s%s, %s, seed %s"
                .formatted(
                    outcome.setup().protocol().name(),
                    scenario.k(),
                    scenario.ports() ? ", unnamed ports" : "",
                    runtime,
                    scenario.seed())));
    row(
        "Liars",
        outcome.faulty().isEmpty()
            ? List.of("none")
            : outcome.faulty().stream().map(this::liar).toList());
    row("Changes", outcome.setup().changes().stream().map(Change::toString).toList());
    row("Time", outcome.setup().timeline().map(this::time).stream().toList());
    row("Inputs", LearntSummary.inputs(outcome));
    row("Learnt", LearntSummary.of(outcome));
    row("Blamed", blamed());
    row("Cost", List.of(cost(graph)));
    terminal.print("");
    Verdict verdict = outcome.verdict();
    verdict
        .findings()
        .forEach(
            finding ->
                terminal.print("  %-13s %s".formatted(finding.property(), judgement(finding))));
    terminal.print("");
    switch (verdict.status()) {
      case HOLDS -> terminal.print("Every property holds.");
      case VIOLATED -> terminal.print("A property is violated. To repeat this run:");
      case UNDECIDED -> terminal.print("Undecided: the budget ran out. To go further:");
    }
    if (!verdict.holds()) {
      terminal.print("  " + rerun);
    }
    if (verdict.status() == Verdict.Status.UNDECIDED
        && outcome.setup().protocol().claims().isEmpty()
        && outcome.setup().timeline().filter(time -> time.horizon().isPresent()).isEmpty()) {
      terminal.print("If the protocol is not meant to fall quiet, give it a --horizon.");
    }
  }

  /** Returns the scenario that repeats a run or, if it is undecided, takes it further. */
  public static Scenario toRepeat(Outcome outcome) {
    Scenario scenario = outcome.setup().scenario();
    return outcome.verdict().status() == Verdict.Status.UNDECIDED
        ? further(scenario, outcome.setup().maxSteps())
        : scenario;
  }

  /** Returns a scenario with a higher step budget than this one. */
  public static Scenario further(Scenario scenario, long budget) {
    return scenario.toBuilder()
        .maxSteps(Math.min(budget, Long.MAX_VALUE / FURTHER) * FURTHER)
        .build();
  }

  private List<String> blamed() {
    List<String> lines =
        BlameSummary.of(outcome).stream()
            .map(one -> one.subject() + ", " + one.grounds(outcome.correct().size()))
            .toList();
    return lines.isEmpty() && outcome.setup().blames() ? List.of("nobody") : lines;
  }

  private String time(Timeline timeline) {
    return outcome.setup().protocol().timing().model()
        + (timeline.gst() > 0 ? ", timely from tick " + timeline.gst() : "")
        + (outcome.reachedHorizon() ? "; ran to the horizon, tick " : "; ended in tick ")
        + outcome.ticks();
  }

  /** Returns the words for how a scenario is simulated. */
  public static String simulated(Scenario scenario) {
    return scenario.scheduler() + " scheduler, " + scenario.channel() + " channels";
  }

  private void row(String heading, List<String> lines) {
    for (int i = 0; i < Math.min(lines.size(), MAX_LISTED); i++) {
      terminal.print("%-9s %s".formatted(i == 0 ? heading : "", lines.get(i)));
    }
    if (lines.size() > MAX_LISTED) {
      terminal.print("%-9s and %s more".formatted("", lines.size() - MAX_LISTED));
    }
  }

  private String liar(NodeId node) {
    String adversary = outcome.setup().scenario().adversary();
    String behavior = outcome.behaviors().get(node);
    String label =
        labels
            .apply(node)
            .filter(text -> !text.equals(node.name()))
            .map(text -> " (" + text + ")")
            .orElse("");
    return "node " + node + label + ", " + adversary + (behavior == null ? "" : ": " + behavior);
  }

  private String cost(Topology graph) {
    Cost cost = outcome.cost();
    return String.format(
        Locale.ROOT,
        "%s (%.1f per link), %s%s",
        Text.count(cost.messages(), "message"),
        cost.messages() / (double) Math.max(1, graph.edgeCount()),
        Text.count(cost.bytes(), "byte"),
        cost.rounds() == 0 ? "" : ", " + Text.count(cost.rounds(), "round"));
  }

  private static String judgement(Verdict.Finding finding) {
    return switch (finding.status()) {
      case HOLDS -> "holds";
      case UNDECIDED -> "undecided: " + finding.detail();
      case VIOLATED -> "VIOLATED: " + finding.detail();
    };
  }
}
