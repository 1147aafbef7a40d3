package io.menger.core.trace;

import io.menger.api.NodeId;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * The name, labels and positions that a trace's topology is shown with. A replay ignores them.
 *
 * @param name what the user called the topology
 * @param labels what nodes are called, besides their ids
 * @param positions where nodes are
 * @param geographic whether positions are longitudes and latitudes
 */
public record Legend(
    String name, Map<NodeId, String> labels, Map<NodeId, Point> positions, boolean geographic) {
  /** The legend of a topology that has only ids. */
  public static final Legend NONE = new Legend("topology", Map.of(), Map.of(), false);

  /** A place on a map or in a drawing. */
  public record Point(double x, double y) {}

  /** Copies the maps, ordered by id. */
  public Legend {
    labels = Collections.unmodifiableSortedMap(new TreeMap<>(labels));
    positions = Collections.unmodifiableSortedMap(new TreeMap<>(positions));
  }

  /** Returns a node as people should see it: {@code 7 (Berlin)}, or just its id. */
  public String describe(NodeId node) {
    String label = labels.get(node);
    return label == null ? node.name() : node + " (" + label + ")";
  }
}
