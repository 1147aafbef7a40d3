package io.menger.lab.sweep;

import io.menger.api.BadInputException;
import io.menger.api.NodeId;
import io.menger.api.Topology;
import io.menger.core.simulation.Cost;
import io.menger.core.simulation.Simulator;
import io.menger.core.sweep.Trial;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One run's line of results. It is kept as text, so a row equals itself when it is read back. */
record ResultRow(String line) {
  static final String REFUSED = "refused";
  static final List<String> VERDICTS = List.of("holds", "violated", "undecided", REFUSED);
  static final List<String> MEASURES = List.of("messages", "messages_per_link", "bytes", "rounds");

  /** Does a run, and returns its row. */
  static ResultRow of(SweepPlan plan, SweepPlan.Task task, Simulator simulator) {
    Map<String, Object> cells = new HashMap<>();
    cells.putAll(
        Map.of(
            "format", plan.format().version(), "plan", plan.fingerprint(), "run", task.number()));
    cells.put("seed", task.seed());
    List<String> values = task.combination().cells();
    IntStream.range(0, values.size())
        .forEach(i -> cells.put(Combination.COLUMNS.get(i), values.get(i)));
    try {
      describe(Trial.of(simulator, plan.scenario(task)), cells);
    } catch (BadInputException e) {
      cells.putAll(Map.of("verdict", REFUSED, "detail", String.valueOf(e.getMessage())));
    }
    return new ResultRow(
        Csv.line(
            plan.format().runColumns().stream()
                .map(name -> cells.getOrDefault(name, ""))
                .toList()));
  }

  private static void describe(Trial trial, Map<String, Object> cells) {
    Topology graph = trial.scenario().topology();
    cells.putAll(Map.of("nodes", graph.nodes().size(), "links", graph.edgeCount()));
    if (trial instanceof Trial.Refused refused) {
      cells.putAll(Map.of("verdict", REFUSED, "detail", refused.reason()));
    } else if (trial instanceof Trial.Ran ran) {
      Cost cost = ran.cost();
      cells.put("liars", ran.faulty().stream().map(NodeId::name).collect(Collectors.joining(" ")));
      cells.putAll(Map.of("verdict", ran.verdict().status(), "detected", ran.detected()));
      cells.put("finished", ran.finished());
      cells.putAll(Map.of("messages", cost.messages(), "bytes", cost.bytes()));
      cells.putAll(Map.of("rounds", cost.rounds(), "steps", cost.steps()));
      cells.put(
          "messages_per_link",
          Csv.number(cost.messages() / (double) Math.max(1, graph.edgeCount())));
      ran.verdict()
          .violation()
          .ifPresent(
              finding ->
                  cells.putAll(Map.of("property", finding.property(), "detail", finding.detail())));
    }
  }

  /** Returns its cells by column, or none if it has the wrong number of them. */
  Map<String, String> cells() {
    List<String> cells = Csv.cells(line);
    List<String> columns = ResultFormat.ofRow(line).map(ResultFormat::runColumns).orElse(List.of());
    return cells.size() != columns.size()
        ? Map.of()
        : IntStream.range(0, cells.size())
            .boxed()
            .collect(Collectors.toMap(columns::get, cells::get));
  }
}
