package io.menger.protocols.detector;

import io.menger.api.Channel;
import io.menger.api.Context;
import io.menger.api.Edge;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Process;
import io.menger.api.Topology;
import io.menger.api.output.View;
import io.menger.core.connectivity.ExploredGraph;
import io.menger.protocols.wire.Message;
import io.menger.protocols.wire.Message.Reason;
import io.menger.protocols.wire.Message.Tuple;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Detector (the paper's Figure 1, mended): floods neighbourhoods, and raises an alarm when two
 * disagree or when k nodes would cut an explored node off from any other, explored or not.
 */
final class Detector implements Process<Message> {
  private final Context<Message> context;
  private final ExploredGraph top;
  private final TupleFlood flood;
  private final int maxNodes;
  private final transient Supplier<View> view;

  Detector(Context<Message> context) {
    this.context = context;
    this.top = new ExploredGraph(context.k(), context.id(), context.neighbors());
    this.flood = new TupleFlood(context);
    this.maxNodes = context.settings().get(DetectorProtocol.MAX_NODES);
    this.view = () -> viewOf(top.tuples());
  }

  /** The paper's init action. */
  @Override
  public void start() {
    context.sendToAll(new Tuple(context.id(), context.neighbors()));
    context.publish(view);
  }

  @Override
  public void receive(Channel<Message> from, Message message) {
    if (flood.goesOnAfter(message) && message instanceof Tuple tuple) {
      accept(from, tuple);
    }
  }

  /** The paper's accept action. */
  private void accept(Channel<Message> from, Tuple tuple) {
    switch (top.add(tuple.source(), tuple.announcement().neighbors())) {
      case KNOWN -> {}
      case CONFLICT -> flood.alarm(Reason.CONFLICT, tuple.source());
      case ASYMMETRY -> flood.alarm(Reason.ASYMMETRY, tuple.source());
      case SMALL_CUT -> flood.alarm(Reason.SMALL_CUT, tuple.source());
      case ADDED -> {
        context.publish(view);
        if (top.exploredCount() + top.unexploredCount() > maxNodes) {
          flood.alarm(Reason.TOO_MANY_NODES, tuple.source());
        } else {
          flood.passOn(from, tuple);
        }
      }
    }
  }

  /** Returns every node and edge that these tuples name. */
  static View viewOf(Map<NodeId, IdSet> tuples) {
    return new View(graphOf(tuples), tuples);
  }

  static Topology graphOf(Map<NodeId, IdSet> tuples) {
    List<Edge> edges = new ArrayList<>();
    tuples.forEach((node, named) -> named.forEach(other -> edges.add(new Edge(node, other))));
    return Topology.of(tuples.keySet(), edges);
  }

  @Override
  public Optional<String> explain(NodeId source) {
    return flood.explain(top.neighborsOf(source));
  }

  @Override
  public Map<String, Long> gauges() {
    return Map.of("sources", (long) top.exploredCount());
  }
}
