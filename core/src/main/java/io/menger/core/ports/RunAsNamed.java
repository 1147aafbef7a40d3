package io.menger.core.ports;

import io.menger.api.Edge;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Topology;
import io.menger.api.internal.NamedProperty;
import io.menger.api.property.ForwardingRun;
import io.menger.api.property.Property;
import io.menger.api.property.Run;
import java.util.List;
import java.util.Optional;

/**
 * A run in which each faulty node goes by the name that it gave on a port, since no correct node
 * can know better. The graph leaves out links on which a liar gave no name. It also leaves out
 * those on which a liar took a correct node's name, so a view that believes the liar has a false
 * edge.
 */
final class RunAsNamed extends ForwardingRun {
  private final Topology topology;
  private final IdSet faulty;

  /** The names that the liars gave. */
  private final IdSet given;

  /** Returns a property that judges each run by the names that the liars gave. */
  static Property property(Property property) {
    return NamedProperty.like(property, run -> new RunAsNamed(run).violation(property));
  }

  private Optional<String> violation(Property property) {
    return property.violation(this).map(fact -> fact + excuse());
  }

  private RunAsNamed(Run run) {
    super(run);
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
    this.given = given;
    this.faulty = run.faulty().union(given.minus(correct));
    this.topology = Topology.of(correct.union(faulty), edges);
  }

  /** Returns a remark if the names that the liars gave put the run beyond any guarantee. */
  private String excuse() {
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
  public Topology topology() {
    return topology;
  }

  @Override
  public IdSet faulty() {
    return faulty;
  }

  @Override
  public boolean hadLinkChanges() {
    return true;
  }
}
