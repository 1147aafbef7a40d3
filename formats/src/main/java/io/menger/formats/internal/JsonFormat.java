package io.menger.formats.internal;

import io.menger.api.internal.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Node-link JSON as networkx, D3, NetJSON, Cytoscape, lnd, vis.js and their like write it. */
public final class JsonFormat extends BuiltInFormat {
  private static final Pattern MARK =
      Pattern.compile("\\{\\s*+([\"'}/]|\\w++\\s*+:)|\\[\\s*+[\\[{\\]]");
  private static final String[] LINKS = {"links", "edges"};
  private static final String[] SOURCE = {"source", "from", "src", "source_id", "node1_pub"};
  private static final String[] TARGET = {
    "target", "to", "dst", "target_id", "destination", "node2_pub"
  };
  private static final String[] ID = {"id", "key", "node_id", "pub_key", "v"};

  private record Link(JsonValue source, JsonValue target, int line) {}

  /** Creates the plugin. */
  public JsonFormat() {
    super("json", "JSON", "netjson", "cyjs", "jsonl", "lnd");
  }

  /** Is never sure, so that a JSON-based format can win, or graph6, which may start with "{". */
  @Override
  Certainty certainty(ReaderInput input) {
    return Certainty.LIKELY.when(input.beginsWith(MARK));
  }

  @Override
  void read(ReaderInput input) {
    List<JsonValue> values = JsonValue.parse(input);
    Reader reader = new Reader(input);
    if (values.size() == 1) {
      reader.find(values.get(0));
    } else {
      reader.findInList(values);
    }
    reader.build();
  }

  private static boolean holdsLinks(JsonValue value) {
    return value.all(LINKS).anyMatch(list -> !list.isScalar());
  }

  private static boolean isNeighborMap(JsonValue value) {
    return value.isObject()
        && value.items().stream()
            .allMatch(
                list -> list.isArray() && list.items().stream().allMatch(JsonValue::isScalar));
  }

  private static int place(JsonValue end) {
    return Names.count(end.text());
  }

  private static final class Reader {
    private final SourceFile sourceFile;
    private final NetworkDraft draft;
    private final List<JsonValue> nodes = new ArrayList<>();
    private final List<String> keyedIds = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();

    Reader(ReaderInput input) {
      sourceFile = input.sourceFile();
      draft = input.draft();
    }

    private void find(JsonValue value) {
      if (value.isArray()) {
        findInList(value.items());
        return;
      }
      if (value.get("directed").filter(flag -> flag.text().equals("true")).isPresent()) {
        draft.markDirected();
      }
      Optional<JsonValue> adjacency = value.get("adjacency").filter(JsonValue::isArray);
      if (holdsLinks(value) || adjacency.isPresent()) {
        value.get("nodes", "vertices").ifPresent(this::addNodes);
        adjacency.ifPresent(this::addAdjacency);
        value.all(LINKS).forEach(list -> list.items().forEach(this::addLink));
        return;
      }
      Optional<JsonValue> inner =
          value
              .all("elements", "graph", "graphs", "collection", "network", "topology", "data")
              .filter(held -> !held.items().isEmpty())
              .findFirst()
              .or(() -> value.items().stream().filter(JsonFormat::holdsLinks).findFirst());
      if (inner.isPresent() && !isNeighborMap(value)) {
        find(inner.get());
      } else if (isNeighborMap(value) && value.get("nodes").isEmpty()) {
        addNeighborMap(value);
      } else {
        throw sourceFile.error(
            value.line(), "found no list of \"links\" or \"edges\" in this JSON");
      }
    }

    /** A bare list holds graphs, links, or Cytoscape's nodes and links together. */
    private void findInList(List<JsonValue> items) {
      List<JsonValue> graphs = items.stream().filter(JsonFormat::holdsLinks).toList();
      if (!graphs.isEmpty()) {
        sourceFile.noteIfSeveralGraphs(graphs.size());
        find(graphs.get(0));
        return;
      }
      for (JsonValue item : items) {
        if (item.get("data").isPresent()
            && item.field(SOURCE).isEmpty()
            && item.field(TARGET).isEmpty()) {
          nodes.add(item);
        } else {
          addLink(item);
        }
      }
    }

    private void addNodes(JsonValue list) {
      nodes.addAll(list.items());
      keyedIds.addAll(list.keys());
    }

    private void addLink(JsonValue link) {
      if (link.isArray() && link.items().size() >= 2) {
        links.add(new Link(link.items().get(0), link.items().get(1), link.line()));
        return;
      }
      // graphlib calls the ends v and w; others call them u and v.
      boolean graphlib = link.get("u").isEmpty();
      links.add(
          new Link(
              end(link, SOURCE, graphlib ? "v" : "u"),
              end(link, TARGET, graphlib ? "w" : "v"),
              link.line()));
    }

    private JsonValue end(JsonValue link, String[] keys, String letter) {
      return link.field(keys)
          .or(() -> link.get("v").flatMap(lettered -> link.get(letter)))
          .orElseThrow(() -> sourceFile.error(link.line(), "this link has no \"" + keys[0] + "\""));
    }

    /** networkx's adjacency form has one list of neighbours for each node, in the same order. */
    private void addAdjacency(JsonValue lists) {
      if (lists.items().size() != nodes.size()) {
        throw sourceFile.error(
            lists.line(), "\"adjacency\" must have one list for each of the \"nodes\"");
      }
      for (int i = 0; i < nodes.size(); i++) {
        for (JsonValue neighbor : lists.items().get(i).items()) {
          links.add(new Link(nodes.get(i), neighbor, neighbor.line()));
        }
      }
    }

    private void addNeighborMap(JsonValue map) {
      for (int i = 0; i < map.keys().size(); i++) {
        draft.mention(map.keys().get(i), map.items().get(i).line());
        for (JsonValue neighbor : map.items().get(i).items()) {
          draft.link(map.keys().get(i), name(neighbor), neighbor.line());
        }
      }
    }

    /** Returns the id that a value is, or holds. networkx writes a tuple's parts as a list. */
    private String name(JsonValue value) {
      if (value.isArray()) {
        return value.items().stream().map(this::name).collect(Collectors.joining(", ", "(", ")"));
      }
      if (value.isObject()) {
        return name(
            value
                .field(ID)
                .or(() -> value.field("name", "label"))
                .orElseThrow(() -> sourceFile.error(value.line(), "this node has no \"id\"")));
      }
      if (value.text().isEmpty()) {
        throw sourceFile.error(value.line(), "a node's id is empty or null");
      }
      return value.text();
    }

    private void build() {
      List<String> ids = ids();
      // Lists gathered from several routers repeat nodes. Only two labels on one id are a conflict.
      Set<List<Object>> seen = new HashSet<>();
      for (int i = 0; i < nodes.size(); i++) {
        Attributes attributes = nodes.get(i).attributes();
        if (seen.add(List.of(ids.get(i), attributes.label()))) {
          draft.declare(ids.get(i), nodes.get(i).line(), attributes);
        }
        nodes
            .get(i)
            .get("data")
            .flatMap(data -> data.get("parent"))
            .filter(frame -> !frame.text().isEmpty())
            .ifPresent(frame -> draft.markGroup(frame.text(), frame.line()));
      }
      if (seen.size() < nodes.size()) {
        sourceFile.note("merged " + Text.count(nodes.size() - seen.size(), "repeated node"));
      }
      boolean byPlace = linksCountPlaces(ids);
      if (byPlace) {
        sourceFile.note(
            "its links name no listed ids, so took their numbers for places in \"nodes\"");
      }
      for (Link link : links) {
        draft.link(
            byPlace ? ids.get(place(link.source)) : name(link.source),
            byPlace ? ids.get(place(link.target)) : name(link.target),
            link.line);
      }
      draft.noteUndeclaredEnds();
    }

    /**
     * Returns the nodes' ids. Early D3 has none: its links give a node's index, or else its name.
     */
    private List<String> ids() {
      if (!keyedIds.isEmpty()) {
        return keyedIds;
      }
      boolean anonymous =
          nodes.stream().allMatch(node -> node.isObject() && node.field(ID).isEmpty());
      if (anonymous && ends().allMatch(end -> end.kind().isNumeric() && place(end) >= 0)) {
        return IntStream.range(0, nodes.size()).mapToObj(Integer::toString).toList();
      }
      for (JsonValue node : nodes) {
        if (!anonymous && node.isObject() && node.field(ID).isEmpty()) {
          throw sourceFile.error(node.line(), "this node has no \"id\"");
        }
      }
      return nodes.stream().map(this::name).toList();
    }

    /** Returns whether links give indexes although the nodes have ids, as in networkx 1.x. */
    private boolean linksCountPlaces(List<String> ids) {
      if (links.isEmpty()
          || !ends()
              .allMatch(
                  end -> end.kind().isNumeric() && place(end) >= 0 && place(end) < ids.size())) {
        return false;
      }
      Set<String> known = new HashSet<>(ids);
      return !ends().map(this::name).allMatch(known::contains);
    }

    private Stream<JsonValue> ends() {
      return links.stream().flatMap(link -> Stream.of(link.source, link.target));
    }
  }
}
