package io.menger.cli.run;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.menger.api.NodeId;
import io.menger.api.Protocol;
import io.menger.api.output.Blame;
import io.menger.api.output.Decision;
import io.menger.api.output.Delivery;
import io.menger.api.output.Routes;
import io.menger.api.output.View;
import io.menger.cli.common.Json;
import io.menger.core.scenario.Scenario;
import io.menger.core.simulation.Cost;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Verdict;
import java.util.List;

/** An outcome as the JSON of {@code run}, {@code cluster} and {@code replay}. */
final class OutcomeJson {
  private OutcomeJson() {}

  /** Returns the result; with {@code views}, also what each correct node learnt. */
  static ObjectNode of(Outcome outcome, boolean views) {
    Scenario scenario = outcome.setup().scenario();
    ObjectNode json = Json.result(scenario);
    json.set("faulty", Json.names(outcome.faulty()));
    Verdict verdict = outcome.verdict();
    json.put("verdict", verdict.status().toString());
    ArrayNode properties = json.putArray("properties");
    for (Verdict.Finding finding : verdict.findings()) {
      properties
          .addObject()
          .put("name", finding.property())
          .put("holds", finding.status() == Verdict.Status.HOLDS)
          .put("detail", finding.detail())
          .put("status", finding.status().toString());
    }
    Cost cost = outcome.cost();
    json.put("messages", cost.messages()).put("bytes", cost.bytes()).put("rounds", cost.rounds());
    json.put("detected", outcome.detected());
    json.put("adversary", scenario.adversary()).put("steps", cost.steps());
    scenario.over().ifPresent(base -> json.put("over", base));
    Json.putInputs(json, outcome.setup().nodeInputs());
    outcome
        .setup()
        .timeline()
        .ifPresent(
            time ->
                json.putObject("time")
                    .put("model", outcome.setup().protocol().timing().model().toString())
                    .put("gst", time.gst())
                    .put("ticks", outcome.ticks())
                    .put("reachedHorizon", outcome.reachedHorizon()));
    ObjectNode gauges = json.putObject("gauges");
    LearntSummary.gauges(outcome).forEach(gauges::put);
    if (views) {
      addResults(json, outcome);
    }
    if (views && outcome.setup().blames()) {
      addBlame(json, outcome);
    }
    return json;
  }

  private static void addResults(ObjectNode json, Outcome outcome) {
    Protocol.Goal goal = outcome.setup().protocol().goal();
    ObjectNode byNode =
        json.putObject(
            switch (goal) {
              case DISCOVERY -> "views";
              case BROADCAST -> "deliveries";
              case ROUTING -> "routes";
              case DECISION -> "decisions";
            });
    for (NodeId node : outcome.correct()) {
      switch (goal) {
        case DISCOVERY -> addView(byNode.putObject(node.name()), outcome.view(node));
        case BROADCAST ->
            addDeliveries(byNode.putArray(node.name()), outcome.outputs(node, Delivery.class));
        case ROUTING ->
            addRoutes(byNode.putArray(node.name()), outcome.outputs(node, Routes.class));
        case DECISION ->
            byNode.put(
                node.name(),
                outcome.outputs(node, Decision.class).stream()
                    .findFirst()
                    .map(Decision::value)
                    .orElse(null));
      }
      LearntSummary.ownOutputs(outcome, node)
          .forEach(
              text -> json.withObjectProperty("outputs").withArrayProperty(node.name()).add(text));
    }
    outcome
        .inputs()
        .forEach(
            (source, payloads) -> {
              ArrayNode texts = json.withObjectProperty("payloads").putArray(source.name());
              payloads.forEach(payload -> texts.add(payload.text()));
            });
  }

  private static void addBlame(ObjectNode json, Outcome outcome) {
    ObjectNode named = json.putObject("named");
    ObjectNode blame = json.putObject("blame");
    for (NodeId node : outcome.correct()) {
      List<Blame> findings = Blame.standing(outcome.outputs(node, Blame.class));
      named.set(node.name(), Json.names(Blame.named(findings)));
      ArrayNode all = blame.putArray(node.name());
      findings.forEach(finding -> Json.putBlame(all.addObject(), finding));
    }
  }

  private static void addView(ObjectNode json, View view) {
    json.set("nodes", Json.names(view.topology().nodes()));
    json.set("edges", Json.links(view.topology().edges()));
    if (!view.unansweredPorts().isEmpty()) {
      ObjectNode ports = json.putObject("unansweredPorts");
      view.unansweredPorts().forEach((node, count) -> ports.put(node.name(), count));
    }
  }

  private static void addDeliveries(ArrayNode json, List<Delivery> deliveries) {
    for (Delivery delivery : deliveries) {
      json.addObject()
          .put("source", delivery.source().name())
          .put("sequence", delivery.sequence())
          .put("payload", delivery.payload().text());
    }
  }

  private static void addRoutes(ArrayNode json, List<Routes> found) {
    for (Routes routes : found) {
      ArrayNode paths = json.addObject().put("sink", routes.sink().name()).putArray("paths");
      routes.paths().forEach(path -> paths.add(Json.names(path)));
    }
  }
}
