package io.menger.lab.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.menger.api.Edge;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Topology;
import io.menger.api.internal.Text;
import io.menger.api.output.Alarm;
import io.menger.core.scenario.Change;
import io.menger.core.scenario.Scenario;
import io.menger.core.scenario.Setup;
import io.menger.core.simulation.Outcome;
import io.menger.core.simulation.Simulation;
import io.menger.core.simulation.Verdict;
import io.menger.formats.Network;
import io.menger.formats.Position;
import io.menger.lab.internal.HtmlPage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The page of one run: every step of it or, if it is large, how it ended. */
final class RunPage {
  private static final int MOST_PLAYED_NODES = 500;
  private static final int MOST_TOPICS = 100_000;
  private static final int MOST_FINDINGS = 20;

  private RunPage() {}

  static HtmlPage of(
      String title, Network network, Supplier<? extends Simulation.Builder<?>> runs) {
    Simulation<?> unwatched = runs.get().build();
    Setup<?> setup = unwatched.outcome().setup();
    Network drawn = everThere(network, setup);
    RunTables tables = new RunTables(drawn.ids());
    Optional<Outcome> recorded =
        drawn.ids().size() <= MOST_PLAYED_NODES && GraphJson.isDrawable(drawn)
            ? RunRecorder.record(runs.get(), tables)
            : Optional.empty();
    Outcome end = recorded.orElseGet(unwatched::run);
    OpeningView view =
        recorded.isPresent() ? OpeningView.atViolation(end, runs) : OpeningView.atEnd(end);
    if (recorded.isEmpty()) {
      tables = summary(end, view.topic(), drawn);
    }
    ObjectNode data = facts(end).put("played", recorded.isPresent());
    data.set("graph", GraphJson.of(drawn));
    ObjectNode opening = data.putObject("focus").put("step", view.moment().cost().steps());
    view.moment()
        .verdict()
        .violation()
        .ifPresent(
            found ->
                opening.put("violation", Text.printable(found.property() + ": " + found.detail())));
    opening.put("topic", tables.topic(view.topic()));
    opening.put("node", view.node().map(tables::node).orElse(null));
    cast(end, tables, data);
    if (setup.blames()) {
      blame(end, data.putArray("blame"));
    }
    Stream<Topic> owed = Topic.owed(end).limit(MOST_TOPICS);
    ArrayNode owedNumbers = data.putArray("owed");
    owed.filter(topic -> recorded.isPresent() || topic.equals(view.topic()))
        .map(tables::topic)
        .forEach(owedNumbers::add);
    absentAtFirst(recorded.isPresent() ? setup.scenario().topology() : end.topology(), drawn, data);
    data.set("tables", tables.toJson());
    return new HtmlPage(HtmlPage.Kind.RUN, title, data);
  }

  /** Returns the network with every node and link that the run's changes ever add. */
  private static Network everThere(Network network, Setup<?> setup) {
    if (setup.changes().isEmpty()) {
      return network;
    }
    List<NodeId> nodes = new ArrayList<>(network.ids());
    List<Edge> links = setup.scenario().topology().edges();
    for (Change change : setup.changes()) {
      if (change instanceof Change.LinkUp up) {
        links.add(up.edge());
      } else if (change instanceof Change.Join join) {
        nodes.add(join.node());
        join.neighbors().forEach(neighbor -> links.add(new Edge(join.node(), neighbor)));
      }
    }
    Map<NodeId, String> labels = new HashMap<>();
    Map<NodeId, Position> positions = new HashMap<>();
    for (NodeId node : network.ids()) {
      network.label(node).ifPresent(label -> labels.put(node, label));
      network.position(node).ifPresent(position -> positions.put(node, position));
    }

    return Network.of(Topology.of(nodes, links), labels, positions, network.isGeographic());
  }

  private static void absentAtFirst(Topology first, Network drawn, ObjectNode data) {
    ArrayNode absent = data.putArray("absent");
    List<NodeId> ids = drawn.ids();
    ids.stream()
        .filter(node -> !first.contains(node))
        .forEach(node -> absent.addArray().add(drawn.vertex(node)));
    drawn
        .graph()
        .forEachEdge(
            (low, high) -> {
              if (!first.neighbors(ids.get(low)).contains(ids.get(high))) {
                absent.addArray().add(low).add(high);
              }
            });
  }

  /** Returns tables of one event: where each node stands on one topic at the end. */
  private static RunTables summary(Outcome end, Topic topic, Network drawn) {
    boolean drawable = GraphJson.isDrawable(drawn);
    RunTables tables = new RunTables(drawable ? drawn.ids() : List.of());
    tables.row("events").add("end").add(end.cost().steps());
    BeliefRecorder beliefRecorder = new BeliefRecorder(tables);
    for (NodeId node : drawable ? end.correct() : IdSet.of()) {
      Belief belief = Belief.allOf(end, node).get(topic);
      if (belief != null) {
        tables.belief(0, node, belief);
      }
      beliefRecorder.explain(0, end, node, topic.source());
      end.outputs(node, Alarm.class).stream()
          .limit(1)
          .forEach(alarm -> beliefRecorder.output(0, end, node, alarm));
    }
    return tables;
  }

  private static void cast(Outcome end, RunTables tables, ObjectNode data) {
    ObjectNode inputs = data.putObject("inputs");
    end.setup()
        .nodeInputs()
        .forEach((node, input) -> inputs.put("" + tables.node(node), Text.printable(input)));
    ArrayNode liars = data.putArray("liars");
    for (NodeId liar : end.faulty()) {
      String behavior = Text.printable(end.behaviors().getOrDefault(liar, ""));
      liars.addObject().put("node", tables.node(liar)).put("behavior", behavior);
    }
  }

  private static void blame(Outcome end, ArrayNode rows) {
    BlameSummary.of(end).stream()
        .limit(MOST_FINDINGS)
        .forEach(
            one ->
                rows.addArray()
                    .add(Text.printable(one.subject()))
                    .add(Text.printable(one.grounds(end.correct().size()))));
  }

  private static ObjectNode facts(Outcome end) {
    Scenario scenario = end.setup().scenario();
    ObjectNode data =
        JsonNodeFactory.instance
            .objectNode()
            .put("protocol", end.setup().protocol().name())
            .put("k", scenario.k());
    data.put("goal", end.setup().protocol().goal().name().toLowerCase(Locale.ROOT));
    data.put("adversary", scenario.adversary()).put("scheduler", scenario.scheduler());
    data.put("channel", scenario.channel()).put("seed", Long.toString(scenario.seed()));
    end.setup()
        .timeline()
        .ifPresent(
            time ->
                data.put("timing", end.setup().protocol().timing().model().toString())
                    .put("gst", time.gst()));
    data.put("ports", scenario.ports()).put("changes", end.setup().changes().size());
    data.put("nodes", scenario.topology().nodes().size());
    data.put("links", scenario.topology().edgeCount());
    data.putPOJO("settings", scenario.settings().asMap()).putPOJO("cost", end.cost());
    data.put("quiet", end.isQuiet()).put("verdict", end.verdict().status().toString());
    ArrayNode properties = data.putArray("properties");
    for (Verdict.Finding finding : end.verdict().findings()) {
      ObjectNode property = properties.addObject().put("name", finding.property());
      property.put("status", finding.status().toString());
      property.put("detail", Text.printable(finding.detail()));
    }
    return data;
  }
}
