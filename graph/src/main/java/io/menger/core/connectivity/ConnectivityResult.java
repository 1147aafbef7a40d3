package io.menger.core.connectivity;

import java.util.List;
import java.util.Optional;

/**
 * A graph's vertex connectivity, and the proof that it is no higher.
 *
 * @param connectivity the fewest nodes whose loss disconnects the graph; n-1 for a complete graph
 * @param cut that many such nodes, in the graph's order: an empty list for a disconnected graph,
 *     and absent for a complete one, which has no cut
 * @param <V> the graph's nodes
 */
public record ConnectivityResult<V>(int connectivity, Optional<List<V>> cut) {
  /** Copies the cut. */
  public ConnectivityResult {
    cut = cut.map(List::copyOf);
  }
}
