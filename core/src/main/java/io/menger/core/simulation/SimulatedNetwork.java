package io.menger.core.simulation;

import io.menger.api.Edge;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Topology;
import io.menger.api.storage.StopKind;
import io.menger.core.internal.ideal.SeededCrypto;
import io.menger.core.internal.runtime.RootContext;
import io.menger.core.scenario.Change;
import io.menger.core.scenario.Setup;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;

/** The nodes and links of one simulation, and the changes to them. */
final class SimulatedNetwork<M> {
  private final SharedState<M> shared;
  private final Setup<M> setup;
  private final SeededCrypto crypto;
  private final Map<NodeId, SimulatedNode<M>> nodes = new LinkedHashMap<>();
  private Topology topology;

  SimulatedNetwork(SharedState<M> shared, Setup<M> setup) {
    this.shared = shared;
    this.setup = setup;
    this.crypto = RootContext.newCrypto(setup);
    this.topology = setup.scenario().topology();
    topology.nodes().forEach(this::add);
    topology.edges().forEach(edge -> link(edge, SimulatedNode::attach));
    configure(SimulatedNode::configure);
  }

  private void configure(BiConsumer<SimulatedNode<M>, IdSet> tell) {
    if (setup.scenario().hasRestarts()) {
      nodes.forEach(
          (id, node) ->
              tell.accept(node, topology.contains(id) ? topology.neighbors(id) : IdSet.of()));
    }
  }

  Topology topology() {
    return topology;
  }

  /** Returns the nodes that were part of the network and have left it. */
  IdSet departed() {
    return IdSet.copyOf(nodes.keySet()).minus(topology.nodes());
  }

  SimulatedNode<M> node(NodeId id) {
    SimulatedNode<M> node = nodes.get(id);
    if (node == null) {
      throw new IllegalArgumentException("the run has no node " + id);
    }
    return node;
  }

  void apply(Change change) {
    if (shared.observer != null) {
      shared.observer.onChange(change);
    }
    Topology before = topology;
    topology = change.applyTo(before);
    configure(SimulatedNode::reconfigure);
    if (change instanceof Change.LinkUp up) {
      link(up.edge(), SimulatedNode::linkUp);
    } else if (change instanceof Change.LinkDown down) {
      unlink(down.edge().low(), down.edge().high());
    } else if (change instanceof Change.Join join) {
      SimulatedNode<M> newcomer = add(join.node());
      newcomer.round = shared.rounds;
      configure(SimulatedNode::configure);
      newcomer.createProcess();
      newcomer.start();
      join.neighbors().forEach(old -> link(new Edge(join.node(), old), SimulatedNode::linkUp));
    } else if (change instanceof Change.Leave leave) {
      node(leave.node()).leave();
      before.neighbors(leave.node()).forEach(neighbor -> unlink(leave.node(), neighbor));
    } else if (change instanceof Change.Stop stop) {
      stop(stop.nodes().filter(id -> node(id).isRunning()), stop.ending());
    } else if (change instanceof Change.Start start) {
      start.nodes().filter(id -> !node(id).isRunning()).forEach(this::startAgain);
    }
    shared.extendGrace();
  }

  private void stop(IdSet running, StopKind ending) {
    running.forEach(id -> node(id).stop(ending));
    running.forEach(id -> topology.neighbors(id).forEach(neighbor -> unlink(id, neighbor)));
  }

  private void startAgain(NodeId id) {
    node(id).round = Math.max(node(id).round, shared.rounds);
    node(id).startAgain();
    topology.neighbors(id).forEach(neighbor -> link(new Edge(id, neighbor), SimulatedNode::linkUp));
  }

  private SimulatedNode<M> add(NodeId id) {
    SimulatedNode<M> node = new SimulatedNode<>(shared, setup, crypto, id);
    nodes.put(id, node);
    if (shared.clock != null) {
      shared.clock.add(node);
    }
    return node;
  }

  private void link(Edge edge, BiConsumer<SimulatedNode<M>, SimulatedChannel<M>> handOver) {
    SimulatedNode<M> low = node(edge.low());
    SimulatedNode<M> high = node(edge.high());
    if (!low.isRunning() || !high.isRunning()) {
      return;
    }
    SimulatedChannel<M> up = new SimulatedChannel<>(shared, low, high, setup.protocol().newCodec());
    SimulatedChannel<M> back =
        new SimulatedChannel<>(shared, high, low, setup.protocol().newCodec());
    up.pairWith(back);
    handOver.accept(low, up);
    handOver.accept(high, back);
  }

  private void unlink(NodeId one, NodeId other) {
    if (node(one).channelTo(other) != null) {
      node(one).linkDown(other);
      node(other).linkDown(one);
    }
  }
}
