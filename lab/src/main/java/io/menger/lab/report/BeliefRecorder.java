package io.menger.lab.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import io.menger.api.NodeId;
import io.menger.api.Topology;
import io.menger.api.output.Acknowledgement;
import io.menger.api.output.Alarm;
import io.menger.api.output.Blame;
import io.menger.api.output.Output;
import io.menger.api.output.View;
import io.menger.core.ports.Introduction;
import io.menger.core.simulation.Outcome;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;

/** Notes in the tables how the correct nodes' beliefs, views and explanations change. */
final class BeliefRecorder {
  private final RunTables tables;
  private final Map<NodeId, Mind> minds = new HashMap<>();

  private static final class Mind {
    View view = View.EMPTY;
    Map<Topic, Belief> beliefs = Map.of();
    final Map<NodeId, String> explanations = new HashMap<>();
  }

  BeliefRecorder(RunTables tables) {
    this.tables = tables;
  }

  private Mind of(NodeId node) {
    return minds.computeIfAbsent(node, unused -> new Mind());
  }

  void output(int event, Outcome run, NodeId node, Output output) {
    Optional<Belief> belief = Belief.inOutput(run, node, output);
    if (belief.isPresent()) {
      tables.belief(event, node, belief.get());
      explain(event, run, node, belief.get().topic().source());
    } else if (!(output instanceof Acknowledgement)) {
      ArrayNode row = tables.row("notes").add(event).add(tables.node(node));
      row.add(tables.text(words(output))).add(output instanceof Alarm);
    }
  }

  private static String words(Output output) {
    if (output instanceof Alarm alarm) {
      return "raises an alarm: " + alarm.reason() + " at " + alarm.subject();
    }
    if (output instanceof Blame finding) {
      return finding.toString();
    }
    if (output instanceof Introduction said) {
      return "learns that the node on its port to " + said.port() + " calls itself " + said.name();
    }
    return "outputs " + output;
  }

  void view(int event, Outcome run, NodeId node) {
    Mind mind = of(node);
    Map<Topic, Belief> before = mind.beliefs;
    mind.beliefs = new LinkedHashMap<>();
    for (Belief belief : Belief.inView(run, node)) {
      mind.beliefs.put(belief.topic(), belief);
      if (!belief.equals(before.get(belief.topic()))) {
        tables.belief(event, node, belief);
        explain(event, run, node, belief.topic().source());
      }
    }
    for (Topic topic : before.keySet()) {
      if (!mind.beliefs.containsKey(topic)) {
        tables.row("beliefs").add(event).add(tables.node(node)).add(tables.topic(topic));
      }
    }
    View view = Belief.viewOf(run, node);
    difference(event, node, view.topology(), mind.view.topology(), 1);
    difference(event, node, mind.view.topology(), view.topology(), 0);
    if (!view.unansweredPorts().equals(mind.view.unansweredPorts())) {
      ArrayNode row = tables.row("ports").add(event).add(tables.node(node));
      row.add(tables.nodes(view.unansweredPorts().keySet()));
    }
    mind.view = view;
  }

  /** Notes the nodes and links that one graph has and the other lacks. */
  private void difference(int event, NodeId viewer, Topology has, Topology lacks, int present) {
    Supplier<ArrayNode> row =
        () -> tables.row("views").add(event).add(tables.node(viewer)).add(present);
    for (NodeId node : has.nodes()) {
      if (!lacks.contains(node)) {
        row.get().add(tables.node(node));
      }
      for (NodeId other : has.neighbors(node).minus(lacks.neighbors(node))) {
        if (node.compareTo(other) < 0) {
          row.get().add(tables.node(node)).add(tables.node(other));
        }
      }
    }
  }

  void explain(int event, Outcome run, NodeId node, NodeId source) {
    String text;
    try {
      text = run.explain(node, source).orElse("");
    } catch (RuntimeException e) {
      // A plugin that has just thrown may throw here too, and then the report is needed most.
      text = "Its explanation failed with " + e + ".";
    }
    if (!text.equals(Objects.requireNonNullElse(of(node).explanations.put(source, text), ""))) {
      ArrayNode row = tables.row("explanations").add(event).add(tables.node(node));
      row.add(tables.node(source)).add(tables.text(text));
    }
  }
}
