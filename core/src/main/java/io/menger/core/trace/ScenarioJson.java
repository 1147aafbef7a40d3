package io.menger.core.trace;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.menger.api.BadInputException;
import io.menger.api.Edge;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Topology;
import io.menger.api.storage.StopKind;
import io.menger.core.internal.options.RunOption;
import io.menger.core.internal.trace.JsonFields;
import io.menger.core.scenario.Change;
import io.menger.core.scenario.Scenario;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A scenario and its legend, as the first line of a trace holds them. */
final class ScenarioJson {
  /** The order in which released versions write the options. Any others follow these. */
  private static final List<String> KEY_ORDER =
      List.of(
          "protocol k seed adversary scheduler channel ports force maxSteps over gst horizon inputs"
              .split(" "));

  private ScenarioJson() {}

  static void write(Scenario scenario, Legend legend, ObjectNode json) {
    Map<String, Object> options = RunOption.toJson(scenario, RunOption.Trait.SEEDED_CHOICE);
    KEY_ORDER.stream().filter(options::containsKey).forEach(json::putNull);
    options.forEach(json::putPOJO);
    ArrayNode changes = json.putArray("changes");
    scenario.changes().forEach(change -> writeChange(change, changes.addObject()));
    writeTopology(scenario.topology(), legend, json.putObject("topology"));
  }

  private static void writeIds(IdSet ids, ArrayNode json) {
    ids.forEach(id -> json.add(id.name()));
  }

  private static void writeTopology(Topology graph, Legend legend, ObjectNode json) {
    json.put("name", legend.name()).put("geographic", legend.geographic());
    ArrayNode nodes = json.putArray("nodes");
    for (NodeId id : graph.nodes()) {
      ObjectNode node = nodes.addObject().put("id", id.name());
      Optional.ofNullable(legend.labels().get(id)).ifPresent(label -> node.put("label", label));
      Optional.ofNullable(legend.positions().get(id))
          .ifPresent(at -> node.put("x", at.x()).put("y", at.y()));
    }
    ArrayNode edges = json.putArray("edges");
    graph.edges().forEach(edge -> writeEdge(edge, edges.addObject()));
  }

  private static void writeEdge(Edge edge, ObjectNode json) {
    json.put("source", edge.low().name()).put("target", edge.high().name());
  }

  private static void writeChange(Change change, ObjectNode json) {
    json.put("at", change.step());
    if (change instanceof Change.LinkUp up) {
      writeEdge(up.edge(), json.put("kind", "up"));
    } else if (change instanceof Change.LinkDown down) {
      writeEdge(down.edge(), json.put("kind", "down"));
    } else if (change instanceof Change.Join join) {
      writeIds(
          join.neighbors(),
          json.put("kind", "join").put("node", join.node().name()).putArray("neighbors"));
    } else if (change instanceof Change.Leave leave) {
      json.put("kind", "leave").put("node", leave.node().name());
    } else if (change instanceof Change.Stop stop) {
      json.put("kind", "stop").put("ending", stop.ending().toString());
      writeIds(stop.nodes(), json.putArray("nodes"));
    } else if (change instanceof Change.Start start) {
      writeIds(start.nodes(), json.put("kind", "start").putArray("nodes"));
    }
  }

  static Scenario readScenario(JsonFields json) {
    JsonFields graph = json.object("topology");
    Scenario.Builder scenario =
        Scenario.on(
            Topology.of(
                graph.objects("nodes").stream().map(node -> node.id("id")).toList(),
                graph.objects("edges").stream().map(ScenarioJson::readEdge).toList()));
    // A trace always names its faulty nodes, and a list that is left out is empty.
    RunOption.fromJson(json.json(), RunOption.Trait.SEEDED_CHOICE, scenario.faulty(IdSet.of()));
    return scenario
        .changes(json.objects("changes").stream().map(ScenarioJson::readChange).toList())
        .build();
  }

  static Legend readLegend(JsonFields json) {
    JsonFields graph = json.object("topology");
    Map<NodeId, String> labels = new HashMap<>();
    Map<NodeId, Legend.Point> positions = new HashMap<>();
    for (JsonFields node : graph.objects("nodes")) {
      if (node.has("label")) {
        labels.put(node.id("id"), node.text("label"));
      }
      if (node.has("x")) {
        positions.put(node.id("id"), new Legend.Point(node.decimal("x"), node.decimal("y")));
      }
    }
    return new Legend(graph.text("name"), labels, positions, graph.flag("geographic"));
  }

  private static Edge readEdge(JsonFields json) {
    return new Edge(json.id("source"), json.id("target"));
  }

  private static Change readChange(JsonFields json) {
    long step = json.number("at");
    return switch (json.text("kind")) {
      case "up" -> new Change.LinkUp(step, readEdge(json));
      case "down" -> new Change.LinkDown(step, readEdge(json));
      case "join" -> new Change.Join(step, json.id("node"), json.ids("neighbors"));
      case "leave" -> new Change.Leave(step, json.id("node"));
      case "stop" -> new Change.Stop(step, json.ids("nodes"), readEnding(json.text("ending")));
      case "start" -> new Change.Start(step, json.ids("nodes"));
      default ->
          throw new BadInputException("a change must be up, down, join, leave, stop or start");
    };
  }

  private static StopKind readEnding(String word) {
    return Stream.of(StopKind.values())
        .filter(ending -> ending.toString().equals(word))
        .findFirst()
        .orElseThrow(() -> new BadInputException("a node cannot stop by '" + word + "'"));
  }
}
