package io.menger.core.ports;

import io.menger.api.Edge;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Settings;
import io.menger.api.Topology;
import io.menger.api.output.Lag;
import io.menger.api.output.Output;
import io.menger.api.output.View;
import io.menger.api.property.Run;
import java.util.List;
import java.util.SortedMap;

/**
 * A run whose truth calls each faulty node what it called itself, since nobody can know better. A
 * link on which it never answered is not part of that truth. Nor is one on which it took a correct
 * node's name: a view that believes that has a false edge.
 */
record RunAsNamed(Run run, Topology topology, IdSet faulty, IdSet given) implements Run {
  static RunAsNamed of(Run run) {
    Topology real = run.topology();
    IdSet correct = run.correct();

    IdSet given = IdSet.of();
    List<Edge> edges = real.edges();
    edges.removeIf(edge -> !correct.contains(edge.low()) || !correct.contains(edge.high()));
    for (NodeId node : correct) {
      for (Introduction said : run.outputs(node, Introduction.class)) {
        if (!run.faulty().contains(said.port())) {
          continue;
        }
        given = given.with(said.name());
        if (correct.contains(said.name())) {
          continue;
        }
        Edge link = new Edge(node, said.name());
        if (said.isCurrent()) {
          edges.add(link);
        } else {
          edges.remove(link);
        }
      }
    }
    IdSet faulty = run.faulty().union(given.minus(correct));
    return new RunAsNamed(run, Topology.of(correct.union(faulty), edges), faulty, given);
  }

  /** Returns a remark if the names that the liars gave put the run beyond any guarantee. */
  String excuse() {
    IdSet borrowed = given.minus(faulty);
    if (!borrowed.isEmpty()) {
      return " (beyond the guarantee: a liar took the name of correct node "
          + borrowed.get(0)
          + ")";
    }
    return given.size() > k()
        ? " (beyond the guarantee: the liars gave " + given.size() + " names)"
        : "";
  }

  @Override
  public int k() {
    return run.k();
  }

  @Override
  public Settings settings() {
    return run.settings();
  }

  @Override
  public SortedMap<NodeId, List<Payload>> inputs() {
    return run.inputs();
  }

  @Override
  public String input(NodeId node) {
    return run.input(node);
  }

  @Override
  public List<Output> outputs(NodeId node) {
    return run.outputs(node);
  }

  @Override
  public IdSet departed() {
    return run.departed();
  }

  @Override
  public View view(NodeId node) {
    return run.view(node);
  }

  @Override
  public List<Lag> lags(NodeId node) {
    return run.lags(node);
  }

  @Override
  public boolean hadLinkChanges() {
    return true;
  }
}
