package io.menger.formats;

import io.menger.api.BadInputException;
import io.menger.api.Edge;
import io.menger.api.NodeId;
import io.menger.api.Topology;
import io.menger.api.internal.Text;
import io.menger.core.connectivity.CompactGraph;
import io.menger.core.generator.GeneratedGraph;
import io.menger.core.trace.Legend;
import io.menger.core.trace.Trace;
import io.menger.formats.internal.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A loaded topology: an immutable simple graph whose nodes have ids, and may have labels and
 * positions. Vertex v of {@link #graph()} is the v-th id in the ids' own order, so nothing depends
 * on the order in which a file lists things.
 */
public final class Network {
  private final CompactGraph graph;
  private final List<NodeId> ids;
  private final Map<NodeId, String> labels;
  private final Map<NodeId, Position> positions;
  private final boolean geographic;

  Network(
      CompactGraph graph,
      List<NodeId> sortedIds,
      Map<NodeId, String> labels,
      Map<NodeId, Position> positions,
      boolean geographic) {
    this.graph = graph;
    this.ids = Collections.unmodifiableList(sortedIds);
    this.labels = labels;
    this.positions = positions;
    this.geographic = geographic;
  }

  /** Returns the network of this topology, with no labels or positions. */
  public static Network of(Topology topology) {
    return of(topology, Map.of(), Map.of(), false);
  }

  /**
   * Returns the network of this topology, with labels and positions for any of its nodes.
   *
   * @param geographic whether the positions are longitudes and latitudes
   */
  public static Network of(
      Topology topology,
      Map<NodeId, String> labels,
      Map<NodeId, Position> positions,
      boolean geographic) {
    List<NodeId> ids = new ArrayList<>();
    topology.nodes().forEach(ids::add);
    return new Network(
        CompactGraph.of(topology),
        ids,
        new HashMap<>(labels),
        new HashMap<>(positions),
        geographic);
  }

  /** Returns the network that a trace was recorded on, with its labels and positions. */
  public static Network of(Trace trace) {
    Legend legend = trace.legend();
    Map<NodeId, Position> positions = new HashMap<>();
    legend.positions().forEach((node, at) -> positions.put(node, new Position(at.x(), at.y())));
    return of(trace.scenario().topology(), legend.labels(), positions, legend.geographic());
  }

  /** Returns what a generator made, with its nodes named from 0 up. */
  static Network of(GeneratedGraph generated) {
    CompactGraph graph = generated.graph();
    List<NodeId> ids = IntStream.range(0, graph.vertexCount()).mapToObj(NodeId::of).toList();
    Map<NodeId, Position> positions = new HashMap<>();
    for (GeneratedGraph.Point point : generated.positions()) {
      positions.put(ids.get(positions.size()), new Position(point.x(), point.y()));
    }
    return new Network(graph, ids, Map.of(), positions, false);
  }

  /** Returns the graph. */
  public CompactGraph graph() {
    return graph;
  }

  /** Returns the ids in order: vertex v has the v-th. */
  public List<NodeId> ids() {
    return ids;
  }

  /** Returns the vertex with this id, or a negative number if there is none. */
  public int vertex(NodeId node) {
    return Collections.binarySearch(ids, node);
  }

  /** Returns what the file calls this node, if that differs from its id. Labels may repeat. */
  public Optional<String> label(NodeId node) {
    return Optional.ofNullable(labels.get(node));
  }

  /** Returns the node as people should see it: {@code 7 (Berlin)}, or just its id. */
  public String describe(NodeId node) {
    return label(node).map(label -> node + " (" + label + ")").orElse(node.name());
  }

  /** Returns where the file puts this node. */
  public Optional<Position> position(NodeId node) {
    return Optional.ofNullable(positions.get(node));
  }

  /** Returns whether positions are longitudes and latitudes, not points of a drawing. */
  public boolean isGeographic() {
    return geographic;
  }

  /** Returns how far apart two positions are: in kilometres, if the network is geographic. */
  public double distance(Position a, Position b) {
    return geographic ? a.kilometresTo(b) : a.distanceTo(b);
  }

  /**
   * Returns the node that a user means: the one with this id, or else the only one with this label.
   *
   * @throws BadInputException if there is no such node, or several have the label
   */
  public NodeId find(String name) {
    String wanted = Names.composed(name);
    NodeId id = NodeId.of(wanted);
    if (vertex(id) >= 0) {
      return id;
    }
    List<NodeId> labelled =
        ids.stream().filter(node -> wanted.equalsIgnoreCase(labels.get(node))).toList();
    if (labelled.size() == 1) {
      return labelled.get(0);
    }
    if (labelled.isEmpty()) {
      Set<String> known = new LinkedHashSet<>();
      ids.forEach(node -> known.add(node.name()));
      ids.forEach(node -> label(node).ifPresent(known::add));
      throw Text.unknown("node", name, known);
    }
    throw new BadInputException(
        "%s have the label '%s'. Give one's id, such as %s or %s."
            .formatted(
                Text.count(labelled.size(), "node"), name, labelled.get(0), labelled.get(1)));
  }

  /** Returns the graph in the form that simulations take. */
  public Topology toTopology() {
    List<Edge> edges = new ArrayList<>(graph.edgeCount());
    graph.forEachEdge((low, high) -> edges.add(new Edge(ids.get(low), ids.get(high))));
    return Topology.of(ids, edges);
  }

  /** Returns its labels and positions under this name, for {@link Trace#withLegend}. */
  public Legend toLegend(String name) {
    Map<NodeId, String> named = new HashMap<>();
    Map<NodeId, Legend.Point> placed = new HashMap<>();
    for (NodeId node : ids) {
      label(node).ifPresent(label -> named.put(node, label));
      position(node).ifPresent(at -> placed.put(node, new Legend.Point(at.x(), at.y())));
    }
    return new Legend(name, named, placed, geographic);
  }

  /** Returns the part made of these vertices, given in rising order, and the links among them. */
  public Network keeping(List<Integer> vertices) {
    int[] renumbered = new int[ids.size()];
    Arrays.fill(renumbered, -1);
    for (int i = 0; i < vertices.size(); i++) {
      renumbered[vertices.get(i)] = i;
    }
    CompactGraph.Builder part = CompactGraph.builder(vertices.size());
    graph.forEachEdge(
        (low, high) -> {
          if (renumbered[low] >= 0 && renumbered[high] >= 0) {
            part.addEdge(renumbered[low], renumbered[high]);
          }
        });
    List<NodeId> kept = vertices.stream().map(ids::get).toList();
    return new Network(part.build(), kept, labels, positions, geographic);
  }

  /** Returns the network with these links too, whose ends it must have. */
  public Network adding(Collection<Edge> links) {
    CompactGraph.Builder more = CompactGraph.builder(ids.size());
    graph.forEachEdge(more::addEdge);
    links.forEach(link -> more.addEdge(vertex(link.low()), vertex(link.high())));
    return new Network(more.build(), ids, labels, positions, geographic);
  }

  /** Returns the size in words: "39 nodes and 86 links". */
  @Override
  public String toString() {
    return Text.count(ids.size(), "node") + " and " + Text.count(graph.edgeCount(), "link");
  }

  Network withGraph(CompactGraph other) {
    return new Network(other, ids, labels, positions, geographic);
  }
}
