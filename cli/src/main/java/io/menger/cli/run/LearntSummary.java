package io.menger.cli.run;

import io.menger.api.Edge;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Protocol;
import io.menger.api.Topology;
import io.menger.api.internal.Text;
import io.menger.api.output.Alarm;
import io.menger.api.output.Decision;
import io.menger.api.output.Delivery;
import io.menger.api.output.Gap;
import io.menger.api.output.Output;
import io.menger.api.output.Routes;
import io.menger.api.output.View;
import io.menger.core.ports.Introduction;
import io.menger.core.simulation.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/** What the correct nodes of a run learnt, in a line or two. */
final class LearntSummary {
  private LearntSummary() {}

  static List<String> of(Outcome outcome) {
    List<String> lines = new ArrayList<>();
    alarms(outcome).ifPresent(lines::add);
    List<String> own = byValue(outcome, "output", node -> ownOutputs(outcome, node).stream());
    // For a protocol with only its own kinds of output, "0 delivered" would read as a failure.
    if (own.isEmpty() || hasUsualResults(outcome)) {
      lines.addAll(
          switch (outcome.setup().protocol().goal()) {
            case DISCOVERY -> List.of(views(outcome));
            case BROADCAST -> List.of(deliveries(outcome));
            case ROUTING -> List.of(routes(outcome));
            case DECISION -> decisions(outcome);
          });
    }
    lines.addAll(own);
    long gaps =
        outcome.correct().stream().mapToLong(node -> outcome.outputs(node, Gap.class).size()).sum();
    if (gaps > 0) {
      lines.add(Text.count(gaps, "report") + " that broadcasts were no longer retained");
    }
    for (NodeId node : outcome.correct()) {
      outcome.lags(node).stream()
          .filter(lag -> outcome.isQuiet() && lag.goneUpTo() > lag.position() && lag.behind() > 0)
          .forEach(
              lag ->
                  lines.add(
                      "node %s is stalled at broadcast %s of %s, waiting for %s"
                          .formatted(node, lag.position(), lag.source(), lag.waitingFor())));
    }
    long dropped = gauges(outcome).getOrDefault("copies-dropped", 0L);
    if (dropped > 0) {
      lines.add("caps dropped a copy " + Text.count(dropped, "time"));
    }
    return lines;
  }

  /** Returns a node's outputs of the kinds that its plugin has added. */
  static List<String> ownOutputs(Outcome outcome, NodeId node) {
    return outcome.outputs(node).stream()
        .filter(output -> !(output instanceof Introduction))
        .filter(
            output ->
                !output.getClass().getPackageName().equals(Output.class.getPackageName())
                    || (output instanceof Decision && outcome.setup().nodeInputs().isEmpty()))
        .map(Object::toString)
        .toList();
  }

  private static boolean hasUsualResults(Outcome outcome) {
    return outcome.setup().protocol().goal() == Protocol.Goal.DECISION
        || outcome.correct().stream()
            .anyMatch(
                node ->
                    !outcome.outputs(node, Delivery.class).isEmpty()
                        || !outcome.outputs(node, Routes.class).isEmpty()
                        || !outcome.view(node).equals(View.EMPTY));
  }

  static List<String> inputs(Outcome outcome) {
    return outcome.setup().nodeInputs().isEmpty()
        ? List.of()
        : byValue(outcome, "had", node -> Stream.of(outcome.input(node)));
  }

  private static List<String> decisions(Outcome outcome) {
    List<String> lines =
        byValue(
            outcome,
            "decided",
            node -> outcome.outputs(node, Decision.class).stream().map(Decision::value));
    return lines.isEmpty() ? List.of("no correct node decided") : lines;
  }

  /** Returns a line for each value, with how many correct nodes have it. */
  private static List<String> byValue(
      Outcome outcome, String verb, Function<NodeId, Stream<String>> values) {
    Map<String, Long> counts = new TreeMap<>();
    for (NodeId node : outcome.correct()) {
      values.apply(node).distinct().forEach(value -> counts.merge(value, 1L, Long::sum));
    }
    return counts.entrySet().stream()
        .map(one -> share(one.getValue(), outcome) + " " + verb + " " + one.getKey())
        .toList();
  }

  /** Returns each gauge, summed over the correct nodes. */
  static SortedMap<String, Long> gauges(Outcome outcome) {
    SortedMap<String, Long> sums = new TreeMap<>();
    outcome
        .correct()
        .forEach(
            node ->
                outcome.gauges(node).forEach((name, value) -> sums.merge(name, value, Long::sum)));
    return sums;
  }

  private static Optional<String> alarms(Outcome outcome) {
    List<Alarm> first =
        outcome.correct().stream()
            .flatMap(node -> outcome.outputs(node, Alarm.class).stream().limit(1))
            .toList();
    return first.stream()
        .findFirst()
        .map(
            alarm ->
                "%s detected a fault (%s at %s)"
                    .formatted(share(first.size(), outcome), alarm.reason(), alarm.subject()));
  }

  private static String views(Outcome outcome) {
    Topology truth = outcome.topology();
    List<Edge> edges = truth.edges();
    List<Topology> views =
        outcome.correct().stream().map(node -> outcome.view(node).topology()).toList();
    List<Topology> distinct = views.stream().distinct().toList();
    long exact = views.stream().filter(truth::equals).count();
    if (exact == views.size()) {
      return share(exact, outcome) + " hold the exact topology";
    }
    String nodes = range(distinct, view -> truth.nodes().stream().filter(view::contains).count());
    String links = range(distinct, view -> edges.stream().filter(view::contains).count());
    ToLongFunction<Topology> invented =
        view -> view.edges().stream().filter(edge -> !truth.contains(edge)).count();
    String extra =
        distinct.stream().mapToLong(invented).sum() == 0
            ? ""
            : ", and " + range(distinct, invented) + " that do not exist";
    return "views have %s of %s and %s of %s%s"
        .formatted(
            nodes,
            Text.count(truth.nodes().size(), "node"),
            links,
            Text.count(edges.size(), "link"),
            extra);
  }

  private static <T> String range(List<T> items, ToLongFunction<T> measure) {
    LongSummaryStatistics seen = items.stream().mapToLong(measure).summaryStatistics();
    String least = String.format(Locale.ROOT, "%,d", seen.getMin());
    return seen.getMin() == seen.getMax()
        ? least
        : String.format(Locale.ROOT, "%s to %,d", least, seen.getMax());
  }

  private static String deliveries(Outcome outcome) {
    IdSet sources = IdSet.copyOf(outcome.inputs().keySet()).minus(outcome.faulty());
    long owed =
        sources.stream()
            .mapToLong(source -> outcome.inputs().getOrDefault(source, List.of()).size())
            .sum();
    long complete = 0;
    long fromLiars = 0;
    for (NodeId node : outcome.correct()) {
      List<Delivery> delivered = outcome.outputs(node, Delivery.class);
      long honest =
          delivered.stream().filter(delivery -> sources.contains(delivery.source())).count();
      complete += honest >= owed ? 1 : 0;
      fromLiars += honest < delivered.size() ? 1 : 0;
    }
    String lied = share(fromLiars, outcome) + " delivered something from another source";
    if (owed == 0) {
      return lied;
    }
    String line =
        "%s delivered %s from %s"
            .formatted(
                share(complete, outcome),
                Text.count(owed, "broadcast"),
                Text.count(sources.size(), "correct source"));
    return fromLiars == 0 ? line : line + "; " + lied;
  }

  private static String routes(Outcome outcome) {
    IdSet sinks = IdSet.copyOf(outcome.inputs().keySet());
    long ready =
        outcome.correct().stream()
            .filter(
                node ->
                    outcome.outputs(node, Routes.class).stream()
                        .map(Routes::sink)
                        .toList()
                        .containsAll(sinks.without(node)))
            .count();
    return share(ready, outcome) + " are ready to reach " + sinks;
  }

  private static String share(long count, Outcome outcome) {
    int correct = outcome.correct().size();
    return (count == correct ? "all " : count + " of ") + Text.count(correct, "correct node");
  }
}
