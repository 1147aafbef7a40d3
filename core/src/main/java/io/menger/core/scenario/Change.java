package io.menger.core.scenario;

import io.menger.api.BadInputException;
import io.menger.api.Edge;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Topology;
import io.menger.api.storage.StopKind;
import java.util.List;

/**
 * A change to the topology, or to which nodes are running. Both ends of a link learn of it in the
 * same step.
 */
public sealed interface Change {
  /** Returns the step before which it happens; it happens sooner if the network falls quiet. */
  long step();

  /**
   * Returns the graph after this change.
   *
   * @throws BadInputException if it cannot be made to this graph
   */
  Topology applyTo(Topology before);

  /** A link comes up between two nodes. */
  record LinkUp(long step, Edge edge) implements Change {
    @Override
    public Topology applyTo(Topology before) {
      require(!before.contains(edge), this, "it is up already");
      require(
          before.contains(edge.low()) && before.contains(edge.high()), this, "an end is absent");
      List<Edge> edges = before.edges();
      edges.add(edge);
      return Topology.of(before.nodes(), edges);
    }

    @Override
    public String toString() {
      return "link " + edge + " comes up";
    }
  }

  /** A link goes down, and the messages on it are lost. */
  record LinkDown(long step, Edge edge) implements Change {
    @Override
    public Topology applyTo(Topology before) {
      require(before.contains(edge), this, "there is no such link");
      List<Edge> edges = before.edges();
      edges.remove(edge);
      return Topology.of(before.nodes(), edges);
    }

    @Override
    public String toString() {
      return "link " + edge + " goes down";
    }
  }

  /** A correct node with a name never used before joins, linked to these neighbours. */
  record Join(long step, NodeId node, IdSet neighbors) implements Change {
    @Override
    public Topology applyTo(Topology before) {
      require(!before.contains(node), this, "it is there already");
      require(neighbors.isSubsetOf(before.nodes()), this, "a neighbour is absent");
      List<Edge> edges = before.edges();
      neighbors.forEach(neighbor -> edges.add(new Edge(node, neighbor)));
      return Topology.of(before.nodes().with(node), edges);
    }

    @Override
    public String toString() {
      return "node " + node + " joins next to " + neighbors;
    }
  }

  /** A node leaves for good, without a word. */
  record Leave(long step, NodeId node) implements Change {
    @Override
    public Topology applyTo(Topology before) {
      require(before.contains(node), this, "there is no such node");
      List<Edge> edges = before.edges();
      edges.removeIf(edge -> edge.low().equals(node) || edge.high().equals(node));
      return Topology.of(before.nodes().without(node), edges);
    }

    @Override
    public String toString() {
      return "node " + node + " leaves";
    }
  }

  /**
   * Those of these nodes that are running stop together. They stay in the graph, and their links
   * are down until they {@link Start} again, which they must.
   */
  record Stop(long step, IdSet nodes, StopKind ending) implements Change {
    @Override
    public Topology applyTo(Topology before) {
      require(nodes.isSubsetOf(before.nodes()), this, "a node is absent");
      return before;
    }

    @Override
    public String toString() {
      return subject(nodes, "stop") + " (" + ending + ")";
    }
  }

  /** Those of these nodes that have stopped start again, from their disks. */
  record Start(long step, IdSet nodes) implements Change {
    @Override
    public Topology applyTo(Topology before) {
      require(nodes.isSubsetOf(before.nodes()), this, "a node is absent");
      return before;
    }

    @Override
    public String toString() {
      return subject(nodes, "start") + " again";
    }
  }

  /** Returns whether it is a {@link Stop} or a {@link Start}. */
  default boolean isRestart() {
    return this instanceof Stop || this instanceof Start;
  }

  private static String subject(IdSet nodes, String verb) {
    return nodes.size() == 1
        ? "node " + nodes.get(0) + " " + verb + "s"
        : "nodes " + nodes + " " + verb;
  }

  private static void require(boolean possible, Change change, String why) {
    if (!possible) {
      throw new BadInputException("cannot make the change \"" + change + "\": " + why);
    }
  }
}
