package io.menger.cli.hunt;

import io.menger.api.NodeId;
import io.menger.cli.topology.Network;
import io.menger.cli.topology.Position;
import io.menger.core.trace.Legend;
import io.menger.core.trace.Trace;
import java.util.HashMap;
import java.util.Map;

/** Carries a network's labels and positions into a trace and back. */
final class Legends {
  private Legends() {}

  static Legend of(String name, Network network) {
    Map<NodeId, String> labels = new HashMap<>();
    Map<NodeId, Legend.Point> positions = new HashMap<>();
    for (NodeId node : network.ids()) {
      network.label(node).ifPresent(label -> labels.put(node, label));
      network.position(node).ifPresent(at -> positions.put(node, new Legend.Point(at.x(), at.y())));
    }
    return new Legend(name, labels, positions, network.isGeographic());
  }

  static Network networkOf(Trace trace) {
    Legend legend = trace.legend();
    Map<NodeId, Position> positions = new HashMap<>();
    legend.positions().forEach((node, at) -> positions.put(node, new Position(at.x(), at.y())));
    return Network.of(trace.scenario().topology(), legend.labels(), positions, legend.geographic());
  }
}
