package io.menger.lab.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.menger.api.NodeId;
import io.menger.api.internal.Text;
import io.menger.formats.Network;
import io.menger.formats.Position;
import java.util.List;

/** A network as pages draw it. They refer to a node by its vertex number, never by its name. */
final class GraphJson {
  private static final int MOST_NODES = 2000;
  private static final int MOST_LINKS = 10_000;

  private GraphJson() {}

  static boolean isDrawable(Network network) {
    return network.ids().size() <= MOST_NODES && network.graph().edgeCount() <= MOST_LINKS;
  }

  /** Returns its nodes with their places and its links, or why it is not drawn. */
  static ObjectNode of(Network network) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    ArrayNode nodes = json.putArray("nodes");
    ArrayNode links = json.putArray("links");
    if (!isDrawable(network)) {
      return json.put(
          "undrawn",
          "The network has %s. Pages draw up to %s and %s."
              .formatted(network, Text.count(MOST_NODES, "node"), Text.count(MOST_LINKS, "link")));
    }
    List<Position> places = GraphLayout.of(network);
    for (int v = 0; v < places.size(); v++) {
      NodeId id = network.ids().get(v);
      ObjectNode node = nodes.addObject().put("name", Text.printable(id));
      node.put("x", Math.round(places.get(v).x())).put("y", Math.round(places.get(v).y()));
      network.label(id).ifPresent(label -> node.put("label", Text.printable(label)));
    }
    network.graph().forEachEdge((low, high) -> links.addArray().add(low).add(high));
    return json;
  }
}
