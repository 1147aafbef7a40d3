package io.menger.api.output;

import io.menger.api.NodeId;
import java.util.List;

/**
 * This node is ready to reach a sink.
 *
 * @param sink where the routes lead
 * @param paths each lists the hops from this node's neighbour on, and ends at the sink or at a node
 *     that said it was ready
 */
public record Routes(NodeId sink, List<List<NodeId>> paths) implements Output {
  /** Copies the paths. */
  public Routes {
    paths = paths.stream().map(List::copyOf).toList();
  }
}
