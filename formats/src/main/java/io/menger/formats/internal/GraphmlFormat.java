package io.menger.formats.internal;

import io.menger.api.internal.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * GraphML, and GEXF and XGMML, whose nodes and edges have the same shape. It refuses any other XML
 * with the name of its root.
 */
public final class GraphmlFormat extends BuiltInFormat {
  private static final Pattern MARK =
      Pattern.compile("(?i)<(\\?xml|!|(\\w+:)?(graphml|gexf|graph|html)[\\s>]|[\\w:]++\\s++xmlns)");
  private static final Set<String> ROOTS = Set.of("graphml", "gexf", "graph");
  private static final Set<String> HOLDERS = Set.of("graph", "nodes", "edges");

  private static final Set<String> OWNERS = Set.of("node", "edge", "graph");

  private record OpenNode(String id, int line, Attributes attributes) {}

  /** Creates the plugin. */
  public GraphmlFormat() {
    super("graphml", "GraphML", "xml", "gexf", "xgmml", "graphmlz");
  }

  @Override
  Certainty certainty(ReaderInput input) {
    return Certainty.LIKELY.when(input.beginsWith(MARK));
  }

  @Override
  void read(ReaderInput input) {
    Handler handler = new Handler(input);
    handler.parse(input.text());
    input.sourceFile().noteIfSeveralGraphs(handler.graphs);
    input.draft().noteUndeclaredEnds();
  }

  private static final class Handler extends SafeXmlHandler {
    private final NetworkDraft draft;
    private final Deque<String> path = new ArrayDeque<>();
    private final Deque<OpenNode> nodes = new ArrayDeque<>();
    private final Map<String, String> keyNames = new HashMap<>();
    private final List<String> endpoints = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();

    private final Attributes defaults = new Attributes();
    private String textKey = "";

    /** The node attribute that is being declared, if any. */
    private String declared = "";

    private boolean declaresForNodes = true;
    private int graphs;

    Handler(ReaderInput input) {
      super(input.sourceFile());
      draft = input.draft();
    }

    @Override
    public void startElement(String uri, String local, String tag, org.xml.sax.Attributes given) {
      String name = plain(tag);
      String parent = path.isEmpty() ? "" : path.element();
      if (path.isEmpty() && !ROOTS.contains(name)) {
        throw error("this XML holds " + Names.quote(tag) + ", not GraphML, GEXF or XGMML");
      }
      path.push(name);
      checkNesting(path.size());
      if (name.equals("graph") && path.size() <= 2) {
        graphs++;
      }
      if (graphs <= 1) {
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < given.getLength(); i++) {
          attributes.putIfAbsent(plain(given.getQName(i)), given.getValue(i));
        }

        start(name, parent, attributes);
      }
    }

    private static String plain(String qualified) {
      return Names.lower(qualified.substring(qualified.indexOf(':') + 1));
    }

    private void start(String name, String parent, Map<String, String> attributes) {
      if ("directed"
              .equalsIgnoreCase(
                  attributes.getOrDefault("edgedefault", attributes.get("defaultedgetype")))
          || Set.of("true", "1").contains(Names.lower(attributes.getOrDefault("directed", "")))) {
        draft.markDirected();
      }
      switch (name) {
        case "attributes" ->
            declaresForNodes = attributes.getOrDefault("class", "node").equalsIgnoreCase("node");
        case "key", "attribute" -> declareKey(attributes);
        case "default" ->
            collect(parent.equals("key") || parent.equals("attribute") ? declared : "");
        case "node" -> {
          // XGMML lists a group's members again, by reference.
          boolean real = HOLDERS.contains(parent) && !attributes.containsKey("href");
          OpenNode node =
              new OpenNode(real ? required(attributes, "id") : "", line(), new Attributes());
          attributes.forEach(node.attributes::offer);
          nodes.push(node);
          if (real && !attributes.getOrDefault("pid", "").isEmpty()) {
            draft.markGroup(required(attributes, "pid"), line());
          }
        }
        case "edge" -> {
          if (HOLDERS.contains(parent) && !attributes.containsKey("href")) {
            draft.link(required(attributes, "source"), required(attributes, "target"), line());
          }
        }
        case "endpoint" -> {
          if (parent.equals("hyperedge")) {
            endpoints.add(required(attributes, "node"));
          }
        }
        case "locator" -> throw error("part of the graph is in another file, which is not loaded");
        default -> {
          if (!nodes.isEmpty() && !nodes.element().id.isEmpty() && isWithinNode()) {
            startWithinNode(nodes.element(), name, attributes);
          }
        }
      }
    }

    /** Records a node attribute's name. Edge attributes are skipped, as they may reuse its id. */
    private void declareKey(Map<String, String> attributes) {
      String id = attributes.getOrDefault("id", "");
      declared = "";
      if (declaresForNodes
          && Set.of("node", "all").contains(attributes.getOrDefault("for", "all"))) {
        declared = attributes.getOrDefault("attr.name", attributes.getOrDefault("title", id));
        keyNames.put(id, declared);
      }
    }

    /** Returns false inside the edges and the graph of a group. */
    private boolean isWithinNode() {
      return path.stream().skip(1).filter(OWNERS::contains).findFirst().orElse("").equals("node");
    }

    private void startWithinNode(OpenNode node, String name, Map<String, String> attributes) {
      switch (name) {
        case "graph", "nodes" -> draft.markGroup(node.id, node.line);
        case "parent" -> draft.markGroup(required(attributes, "for"), line());
        case "data" -> collect(keyName(attributes.getOrDefault("key", "")));
        case "nodelabel", "label.text" -> collect("text");
        case "label" -> node.attributes.offer("text", attributes.getOrDefault("text", ""));
        case "geometry", "position", "graphics", "rectd" -> {
          node.attributes.offer("x", attributes.getOrDefault("x", ""));
          node.attributes.offer("y", attributes.getOrDefault("y", ""));
        }
        case "att", "attvalue" ->
            node.attributes.offer(
                keyName(attributes.getOrDefault("for", attributes.getOrDefault("name", ""))),
                attributes.getOrDefault("value", ""));
        default -> {}
      }
    }

    private String keyName(String id) {
      return keyNames.getOrDefault(id, id);
    }

    private void collect(String key) {
      textKey = Attributes.matters(key) ? key : "";
      text.setLength(0);
    }

    private String required(Map<String, String> attributes, String name) {
      String value = attributes.getOrDefault(name, "");
      if (value.isEmpty()) {
        throw error("this " + path.element() + " has no " + name);
      }
      return value;
    }

    @Override
    public void characters(char[] characters, int start, int length) {
      if (!textKey.isEmpty()) {
        text.append(characters, start, length);
      }
    }

    @Override
    public void endElement(String uri, String local, String tag) {
      String name = path.pop();
      if (graphs > 1) {
        return;
      }
      if (!textKey.isEmpty()) {
        (nodes.isEmpty() ? defaults : nodes.element().attributes)
            .offer(textKey, text.toString().strip());
      }
      textKey = "";
      if (name.equals("node")) {
        OpenNode node = nodes.pop();
        if (!node.id.isEmpty()) {
          draft.declare(
              node.id, node.line, new Attributes().updatedBy(defaults).updatedBy(node.attributes));
        }
      } else if (name.equals("hyperedge")) {
        if (endpoints.size() != 2) {
          throw error(
              "this hyperedge has " + Text.count(endpoints.size(), "end") + ", but a link has two");
        }
        draft.link(endpoints.get(0), endpoints.get(1), line());
        endpoints.clear();
      }
    }
  }
}
