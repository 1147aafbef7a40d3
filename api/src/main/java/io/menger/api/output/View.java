package io.menger.api.output;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Topology;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What one node believes the topology to be. Immutable. */
public final class View {
  /** The view of a node that has published none. */
  public static final View EMPTY = new View(Topology.of(List.of(), List.of()), Map.of(), Map.of());

  private final Topology topology;
  private final SortedMap<NodeId, IdSet> neighborhoods;
  private final SortedMap<NodeId, Integer> unansweredPorts;

  /** Creates a view from the graph that a node reports and the claims that it rests on. */
  public View(Topology topology, Map<NodeId, IdSet> neighborhoods) {
    this(topology, neighborhoods, Map.of());
  }

  /** Creates a view that also says which nodes have ports that nobody answered, and how many. */
  public View(
      Topology topology, Map<NodeId, IdSet> neighborhoods, Map<NodeId, Integer> unansweredPorts) {
    this.topology = topology;
    this.neighborhoods = Collections.unmodifiableSortedMap(new TreeMap<>(neighborhoods));
    this.unansweredPorts = Collections.unmodifiableSortedMap(new TreeMap<>(unansweredPorts));
  }

  /** Returns the nodes and edges that it reports. */
  public Topology topology() {
    return topology;
  }

  /** Returns, for each node whose claim it accepted, the neighbours which that claim names. */
  public SortedMap<NodeId, IdSet> neighborhoods() {
    return neighborhoods;
  }

  /** Returns, for each node known to have ports that nobody answered, how many. */
  public SortedMap<NodeId, Integer> unansweredPorts() {
    return unansweredPorts;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof View view
        && topology.equals(view.topology)
        && neighborhoods.equals(view.neighborhoods)
        && unansweredPorts.equals(view.unansweredPorts);
  }

  @Override
  public int hashCode() {
    return Objects.hash(topology, neighborhoods, unansweredPorts);
  }

  @Override
  public String toString() {
    return topology.toString();
  }
}
