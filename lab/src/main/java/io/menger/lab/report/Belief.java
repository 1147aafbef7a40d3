package io.menger.lab.report;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.internal.Text;
import io.menger.api.output.Decision;
import io.menger.api.output.Delivery;
import io.menger.api.output.Output;
import io.menger.api.output.Routes;
import io.menger.api.output.View;
import io.menger.core.scenario.Change;
import io.menger.core.simulation.Outcome;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What one node has accepted about one topic, set against the truth.
 *
 * @param value what it accepted, in words
 * @param paths its routes, if the topic is a sink
 */
record Belief(Topic topic, Standing standing, String value, List<List<NodeId>> paths) {
  /** How a belief compares with the truth. */
  enum Standing {
    RIGHT,
    /** A neighbourhood that differs from the present one, in a graph that changes. */
    STALE,
    WRONG
  }

  /** Returns all of a correct node's beliefs. */
  static Map<Topic, Belief> allOf(Outcome run, NodeId node) {
    Map<Topic, Belief> beliefs = new LinkedHashMap<>();
    Stream.concat(
            inView(run, node).stream(),
            run.outputs(node).stream().flatMap(output -> inOutput(run, node, output).stream()))
        .forEach(belief -> beliefs.put(belief.topic, belief));
    return beliefs;
  }

  static List<Belief> inView(Outcome run, NodeId node) {
    boolean changing = !run.setup().changes().isEmpty() || run.setup().scenario().ports();
    List<Belief> beliefs = new ArrayList<>();
    viewOf(run, node)
        .neighborhoods()
        .forEach(
            (source, neighbors) -> {
              boolean right =
                  judged(run, neighbors).equals(judged(run, run.topology().neighbors(source)));
              Standing otherwise =
                  changing && existed(run, source) ? Standing.STALE : Standing.WRONG;
              beliefs.add(
                  new Belief(
                      new Topic(source, 0),
                      right ? Standing.RIGHT : otherwise,
                      neighbors.toString(),
                      List.of()));
            });
    return beliefs;
  }

  /** Returns a node's view, or an empty one if its plugin fails, which the verdict then reports. */
  static View viewOf(Outcome run, NodeId node) {
    try {
      return run.view(node);
    } catch (RuntimeException e) {
      return View.EMPTY;
    }
  }

  /** Returns the neighbours to judge by. On unnamed ports a liar may give any name, or none. */
  private static IdSet judged(Outcome run, IdSet neighbors) {
    return run.setup().scenario().ports()
        ? neighbors.minus(run.faulty()).filter(node -> existed(run, node))
        : neighbors;
  }

  private static boolean existed(Outcome run, NodeId node) {
    return run.setup().scenario().topology().contains(node)
        || run.setup().changes().stream()
            .anyMatch(change -> change instanceof Change.Join join && join.node().equals(node));
  }

  static Optional<Belief> inOutput(Outcome run, NodeId node, Output output) {
    if (output instanceof Decision decision && !run.setup().nodeInputs().isEmpty()) {
      // A decision has no true value. It counts as wrong if a violated property names this node.
      boolean wrong =
          run.verdict().violation().stream()
              .anyMatch(found -> found.detail().startsWith("node " + node + " decided"));
      return Optional.of(
          new Belief(
              Topic.decision(run),
              wrong ? Standing.WRONG : Standing.RIGHT,
              decision.value(),
              List.of()));
    }
    if (output instanceof Delivery delivery) {
      List<Payload> sent = run.inputs().getOrDefault(delivery.source(), List.of());
      long number = delivery.sequence();
      boolean right =
          number >= 1
              && number <= sent.size()
              && sent.get((int) number - 1).equals(delivery.payload());
      return Optional.of(
          new Belief(
              new Topic(delivery.source(), number),
              right ? Standing.RIGHT : Standing.WRONG,
              delivery.payload().toString(),
              List.of()));
    }
    if (output instanceof Routes routes) {
      return Optional.of(
          new Belief(
              new Topic(routes.sink(), 0),
              run.inputs().containsKey(routes.sink()) ? Standing.RIGHT : Standing.WRONG,
              Text.count(routes.paths().size(), "route"),
              routes.paths()));
    }
    return Optional.empty();
  }
}
