package io.menger.core.simulation;

import io.menger.api.Edge;
import io.menger.api.NodeId;
import io.menger.api.Topology;
import io.menger.core.scenario.Change;
import io.menger.core.scenario.Setup;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;

/** The nodes and links of one simulation, and the changes to them. */
final class SimulatedNetwork<M> {
  private final Engine<M> engine;
  private final Setup<M> setup;
  private final Map<NodeId, SimulatedNode<M>> nodes = new LinkedHashMap<>();
  private Topology topology;

  SimulatedNetwork(Engine<M> engine, Setup<M> setup) {
    this.engine = engine;
    this.setup = setup;
    this.topology = setup.scenario().topology();
    topology.nodes().forEach(this::add);
    topology.edges().forEach(edge -> link(edge, SimulatedNode::attach));
  }

  Topology topology() {
    return topology;
  }

  SimulatedNode<M> node(NodeId id) {
    SimulatedNode<M> node = nodes.get(id);
    if (node == null) {
      throw new IllegalArgumentException("the run has no node " + id);
    }
    return node;
  }

  void apply(Change change) {
    if (engine.observer != null) {
      engine.observer.onChange(change);
    }
    Topology before = topology;
    topology = change.applyTo(before);
    if (change instanceof Change.LinkUp up) {
      link(up.edge(), SimulatedNode::linkUp);
    } else if (change instanceof Change.LinkDown down) {
      unlink(down.edge().low(), down.edge().high());
    } else if (change instanceof Change.Join join) {
      SimulatedNode<M> newcomer = add(join.node());
      newcomer.round = engine.rounds;
      newcomer.createProcess();
      newcomer.start();
      join.neighbors().forEach(old -> link(new Edge(join.node(), old), SimulatedNode::linkUp));
    } else if (change instanceof Change.Leave leave) {
      node(leave.node()).leave();
      before.neighbors(leave.node()).forEach(neighbor -> unlink(leave.node(), neighbor));
    }
    engine.extendGrace();
  }

  private SimulatedNode<M> add(NodeId id) {
    SimulatedNode<M> node = new SimulatedNode<>(engine, setup, id);
    nodes.put(id, node);
    return node;
  }

  private void link(Edge edge, BiConsumer<SimulatedNode<M>, SimulatedChannel<M>> handOver) {
    SimulatedNode<M> low = node(edge.low());
    SimulatedNode<M> high = node(edge.high());
    SimulatedChannel<M> up = new SimulatedChannel<>(engine, low, high, setup.protocol().newCodec());
    SimulatedChannel<M> back =
        new SimulatedChannel<>(engine, high, low, setup.protocol().newCodec());
    up.pairWith(back);
    handOver.accept(low, up);
    handOver.accept(high, back);
  }

  private void unlink(NodeId one, NodeId other) {
    node(one).linkDown(other);
    node(other).linkDown(one);
  }
}
