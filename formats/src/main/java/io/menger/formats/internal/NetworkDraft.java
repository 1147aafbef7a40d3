package io.menger.formats.internal;

import io.menger.api.BadInputException;
import io.menger.api.NodeId;
import io.menger.api.internal.Text;
import io.menger.core.connectivity.CompactGraph;
import io.menger.core.trace.Legend;
import io.menger.formats.spi.NetworkBuilder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The nodes and links that a reader has found so far. It applies the limits and rules that all
 * formats share.
 */
public final class NetworkDraft implements NetworkBuilder {
  /** A finished graph, whose vertex v has the v-th id. */
  public record Parts(
      CompactGraph graph,
      List<NodeId> ids,
      Map<NodeId, String> labels,
      Map<NodeId, Legend.Point> positions,
      boolean geographic) {}

  private static final class Node {
    NodeId id;
    final int line;
    int declaredOn;
    boolean group;
    boolean linked;
    int vertex;
    @Nullable Attributes attributes;

    Node(NodeId id, int line) {
      this.id = id;
      this.line = line;
    }
  }

  private final SourceFile sourceFile;
  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private final List<Node> ends = new ArrayList<>();
  private int loops;
  private boolean directed;

  NetworkDraft(SourceFile sourceFile) {
    this.sourceFile = sourceFile;
  }

  private Node node(String name, int line) {
    Node known = nodes.get(name);
    if (known != null) {
      return known;
    }
    NodeId id = id(name, line);
    if (nodes.size() >= FileLimits.NODES) {
      throw overLimit(line, FileLimits.NODES, "node");
    }
    return nodes.computeIfAbsent(id.name(), unused -> new Node(id, line));
  }

  private NodeId id(String name, int line) {
    try {
      // Composing shrinks a name at most threefold, and is slow on long runs of accents.
      return NodeId.of(name.length() > 3 * NodeId.MAX_BYTES ? name : Names.composed(name));
    } catch (BadInputException e) {
      throw sourceFile.error(line, String.valueOf(e.getMessage()));
    }
  }

  private BadInputException overLimit(int line, int limit, String noun) {
    return sourceFile.error(line, "there are more than the limit of " + Text.count(limit, noun));
  }

  @Override
  public void mention(String name, int line) {
    node(name, line).declaredOn = line;
  }

  /** Adds a node if it is new, and updates what is known of it. */
  void describe(String name, int line, Attributes attributes) {
    Node node = node(name, line);
    node.declaredOn = line;
    if (!attributes.isEmpty()) {
      Attributes known = node.attributes == null ? new Attributes() : node.attributes;
      node.attributes = known.updatedBy(attributes);
    }
  }

  /** Adds a node from a list in which each must stand once. */
  void declare(String name, int line, Attributes attributes) {
    int earlier = node(name, line).declaredOn;
    if (earlier > 0) {
      throw sourceFile.error(
          line, "the node on line " + earlier + " has the id " + Names.quote(name) + " too");
    }
    describe(name, line, attributes);
  }

  @Override
  public void declare(String name, int line, Map<String, String> given) {
    declare(name, line, Attributes.of(given));
  }

  int nodeCount() {
    return nodes.size();
  }

  /** Adds the nodes of a format that gives only their number. */
  void declareNumbered(int first, long count, int line) {
    if (count > FileLimits.NODES) {
      throw overLimit(line, FileLimits.NODES, "node");
    }
    for (int i = 0; i < count; i++) {
      mention(Integer.toString(first + i), line);
    }
  }

  /** Marks a box drawn around other nodes, which is a node itself only if it has links. */
  void markGroup(String name, int line) {
    node(name, line).group = true;
  }

  void markDirected() {
    directed = true;
  }

  /** Refuses at once if this many more links would pass the limit. */
  void expectLinks(long count, int line) {
    if (ends.size() / 2 + loops + count > FileLimits.LINKS) {
      throw overLimit(line, FileLimits.LINKS, "link");
    }
  }

  @Override
  public void link(String a, String b, int line) {
    expectLinks(1, line);
    Node from = node(a, line);
    Node to = node(b, line);
    from.linked = true;
    to.linked = true;
    if (from == to) {
      loops++;
    } else {
      ends.add(from);
      ends.add(to);
    }
  }

  @Override
  public void requireDeclaredEnds() {
    for (Node node : nodes.values()) {
      if (node.declaredOn == 0) {
        throw sourceFile.error(
            node.line,
            "a link ends at " + Names.quote(node.id.name()) + ", but no node has that id");
      }
    }
  }

  /** Tells of links to nodes that the file leaves out of its list, if it has a list. */
  void noteUndeclaredEnds() {
    List<Node> missing =
        nodes.values().stream().filter(node -> node.declaredOn == 0 && node.linked).toList();
    if (!missing.isEmpty() && missing.size() < nodes.size()) {
      sourceFile.note(
          missing.get(0).line,
          "added "
              + Text.count(missing.size(), "node")
              + " that only links name, such as "
              + Names.quote(missing.get(0).id.name()));
    }
  }

  /** Tells of names that may be slips, in formats where a slip makes a new node. */
  void noteOddNames() {
    OddNames odd = new OddNames(nodes.keySet(), sourceFile);
    nodes.forEach((name, node) -> odd.check(name, node.line));
  }

  /** Returns the simple undirected graph, with a note for each kind of thing left out. */
  Parts finish(String format, boolean needsNoLinks) {
    if (ends.isEmpty() && !needsNoLinks) {
      boolean placed =
          nodes.size() > 1
              && parts(CompactGraph.builder(0).build(), List.copyOf(nodes.values()))
                      .positions()
                      .size()
                  == nodes.size();
      throw sourceFile.error(
          "found no links between two nodes, reading it as "
              + format
              + (placed
                  ? ". " + PositionsFormat.ADVICE
                  : ". If it is in another format, give --format"));
    }
    List<Node> kept = nodesInOrder();
    CompactGraph.Builder builder = CompactGraph.builder(kept.size());
    for (int i = 0; i < ends.size(); i += 2) {
      builder.addEdge(ends.get(i).vertex, ends.get(i + 1).vertex);
    }
    CompactGraph graph = builder.build();
    if (directed) {
      sourceFile.note("ignored the links' directions");
    }
    noteAny("merged", ends.size() / 2 - graph.edgeCount(), "parallel or reversed link");
    noteAny("dropped", loops, "self-loop");
    noteAny("left out", nodes.size() - kept.size(), "group frame");
    return parts(graph, kept);
  }

  private void noteAny(String verb, int count, String noun) {
    if (count > 0) {
      sourceFile.note(verb + " " + Text.count(count, noun));
    }
  }

  private List<Node> nodesInOrder() {
    List<Node> kept = new ArrayList<>(nodes.values());
    kept.removeIf(node -> node.group && !node.linked);
    kept.forEach(this::restoreId);
    kept.sort(Comparator.comparing(node -> node.id));
    for (int v = 0; v < kept.size(); v++) {
      Node node = kept.get(v);
      node.vertex = v;
      if (v > 0 && node.id.equals(kept.get(v - 1).id)) {
        throw sourceFile.error(
            node.declaredOn, "two nodes have the id " + Names.quote(node.id.name()));
      }
    }
    return kept;
  }

  private void restoreId(Node node) {
    Optional<String> exact;
    try {
      exact = node.attributes == null ? Optional.empty() : node.attributes.exactId();
    } catch (IllegalArgumentException e) {
      throw sourceFile.error(node.declaredOn, Attributes.EXACT_ID + " is not percent-encoded text");
    }
    exact.ifPresent(name -> node.id = id(name, node.declaredOn));
  }

  private static Parts parts(CompactGraph graph, List<Node> kept) {
    Map<NodeId, String> labels = new HashMap<>();
    Map<NodeId, Legend.Point> onGlobe = new HashMap<>();
    Map<NodeId, Legend.Point> inDrawing = new HashMap<>();
    for (Node node : kept) {
      Attributes known = node.attributes;
      if (known != null) {
        known
            .label()
            .filter(label -> !label.equals(Names.label(node.id.name())))
            .ifPresent(label -> labels.put(node.id, label));
        known.onGlobe().ifPresent(position -> onGlobe.put(node.id, position));
        known.inDrawing().ifPresent(position -> inDrawing.put(node.id, position));
      }
    }
    // Some collections store a drawing's coordinates under the names of degrees.
    boolean geographic =
        !onGlobe.isEmpty()
            && onGlobe.values().stream()
                .allMatch(at -> Math.abs(at.x()) <= 180 && Math.abs(at.y()) <= 90);
    List<NodeId> ids = kept.stream().map(node -> node.id).toList();
    return new Parts(graph, ids, labels, onGlobe.isEmpty() ? inDrawing : onGlobe, geographic);
  }
}
