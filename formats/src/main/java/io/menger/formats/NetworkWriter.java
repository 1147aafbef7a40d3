package io.menger.formats;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.menger.api.NodeId;
import io.menger.formats.internal.Attributes;
import io.menger.formats.internal.Names;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.text.StringEscapeUtils;

/**
 * Writes a network so that it reads back the same. Where a format cannot hold an id, the node gets
 * a stand-in, and its true id goes in the attribute {@link Attributes#EXACT_ID}.
 */
final class NetworkWriter {
  private static final Pattern NOT_XML = Pattern.compile("[\\p{Cc}\\x{fffe}\\x{ffff}]");
  private static final Pattern NOT_DOT = Pattern.compile("[\\p{Cc}\\\\]");

  /** Stands for an empty label. Readers ignore an empty attribute, but not a no-break space. */
  private static final String NO_LABEL = "\u00a0";

  private final Network network;
  private final List<NodeId> ids;
  private final Writer out;

  NetworkWriter(Network network, Writer out) {
    this.network = network;
    this.ids = network.ids();
    this.out = out;
  }

  Network network() {
    return network;
  }

  void gml() {
    boolean whole =
        ids.stream()
            .allMatch(
                id -> Names.isDigits(id.name()) && id.name().equals("" + Names.count(id.name())));
    String[] names =
        whole
            ? spelled(name -> name)
            : IntStream.range(0, ids.size()).mapToObj(Integer::toString).toArray(String[]::new);
    line("graph [\n  directed 0");
    String[] labels = distinctLabels();
    for (int v = 0; v < names.length; v++) {
      line("  node [\n    id " + names[v]);
      line("    label " + gmlString(labels[v]));
      if (!labels[v].equals(shown(ids.get(v)))) {
        line(
            "    "
                + Attributes.EXACT_LABEL
                + " "
                + gmlString(shown(ids.get(v)).isEmpty() ? NO_LABEL : shown(ids.get(v))));
      }
      if (!whole) {
        line("    " + Attributes.EXACT_ID + " \"" + Attributes.encodeId(ids.get(v)) + "\"");
      }
      network
          .position(ids.get(v))
          .ifPresent(
              at ->
                  line(
                      network.isGeographic()
                          ? "    lon " + at.x() + "\n    lat " + at.y()
                          : "    graphics [ x " + at.x() + " y " + at.y() + " ]"));
      line("  ]");
    }
    links(names, "  edge [\n    source ", "\n    target ", "\n  ]");
    line("]");
  }

  /**
   * Returns a distinct label for each node, because networkx uses labels as ids. It also cannot
   * read "()" or "[]" as text, so those are avoided.
   */
  private String[] distinctLabels() {
    Set<String> natural = ids.stream().map(this::shown).collect(Collectors.toSet());
    Set<String> taken = new HashSet<>(Set.of("()", "[]"));
    String[] labels = new String[ids.size()];
    for (int v = 0; v < labels.length; v++) {
      String label = shown(ids.get(v));
      labels[v] = label;
      while (taken.contains(labels[v])
          || (!labels[v].equals(label) && natural.contains(labels[v]))) {
        labels[v] += " #" + v;
      }
      taken.add(labels[v]);
    }
    return labels;
  }

  private static String gmlString(String text) {
    return text.codePoints()
        .mapToObj(
            c ->
                c > '~' || c == '"' || c == '&' || c == '\\'
                    ? "&#" + c + ";"
                    : Character.toString(c))
        .collect(Collectors.joining("", "\"", "\""));
  }

  void graphml() {
    String[] names = spelledOrStandIn(NOT_XML, StringEscapeUtils::escapeXml10);
    line("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    line("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">");
    Set<String> keys = new TreeSet<>();
    ids.forEach(id -> keys.addAll(details(id, NOT_XML).keySet()));
    for (String key : keys) {
      String type = key.equals("label") || key.equals(Attributes.EXACT_ID) ? "string" : "double";
      line(
          "  <key id=\"%s\" for=\"node\" attr.name=\"%s\" attr.type=\"%s\"/>"
              .formatted(key, key, type));
    }
    line("  <graph edgedefault=\"undirected\">");
    for (int v = 0; v < names.length; v++) {
      StringBuilder data = new StringBuilder();
      details(ids.get(v), NOT_XML)
          .forEach(
              (key, value) ->
                  data.append(
                      "<data key=\""
                          + key
                          + "\">"
                          + StringEscapeUtils.escapeXml10(value.toString())
                          + "</data>"));
      line("    <node id=\"" + names[v] + (data.isEmpty() ? "\"/>" : "\">" + data + "</node>"));
    }
    links(names, "    <edge source=\"", "\" target=\"", "\"/>");
    line("  </graph>\n</graphml>");
  }

  void dot() {
    String[] names = spelledOrStandIn(NOT_DOT, NetworkWriter::dotString);
    line("graph {");
    for (int v = 0; v < names.length; v++) {
      Map<String, Object> details = details(ids.get(v), NOT_DOT);
      if (details.containsKey("x")) {
        details.put("pos", details.remove("x") + "," + details.remove("y"));
      }
      StringJoiner list = new StringJoiner(", ", " [", "]").setEmptyValue("");
      details.forEach((key, value) -> list.add(key + "=" + dotString(value.toString())));
      line("  " + names[v] + list + ";");
    }
    links(names, "  ", " -- ", ";");
    line("}");
  }

  private static String dotString(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  void json() {
    String[] names = spelled(NetworkWriter::jsonString);
    line("{\"directed\": false, \"multigraph\": false, \"graph\": {},\n \"nodes\": [");
    for (int v = 0; v < names.length; v++) {
      StringBuilder node = new StringBuilder("  {\"id\": " + names[v]);
      details(ids.get(v))
          .forEach(
              (key, value) ->
                  node.append(
                      ", \""
                          + key
                          + "\": "
                          + (value instanceof String text ? jsonString(text) : value)));
      line(node + (v + 1 < names.length ? "}," : "}"));
    }
    line(" ],\n \"edges\": [");
    int[] left = {network.graph().edgeCount()};
    network
        .graph()
        .forEachEdge(
            (a, b) ->
                line(
                    "  {\"source\": "
                        + names[a]
                        + ", \"target\": "
                        + names[b]
                        + (--left[0] > 0 ? "}," : "}")));
    line(" ]}");
  }

  private static String jsonString(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }

  private Map<String, Object> details(NodeId id) {
    Map<String, Object> details = new LinkedHashMap<>();
    network.label(id).ifPresent(label -> details.put("label", label));
    network
        .position(id)
        .ifPresent(
            at -> {
              details.put(network.isGeographic() ? "lon" : "x", at.x());
              details.put(network.isGeographic() ? "lat" : "y", at.y());
            });
    return details;
  }

  private Map<String, Object> details(NodeId id, Pattern unwritable) {
    Map<String, Object> details = details(id);
    if (unwritable.matcher(id.name()).find()) {
      details.put("label", shown(id));
      details.put(Attributes.EXACT_ID, Attributes.encodeId(id));
    }
    return details;
  }

  private String shown(NodeId id) {
    return network.label(id).orElseGet(() -> Names.label(id.name()));
  }

  String[] spelled(UnaryOperator<String> spelling) {
    return ids.stream().map(NodeId::name).map(spelling).toArray(String[]::new);
  }

  private String[] spelledOrStandIn(Pattern unwritable, UnaryOperator<String> spelling) {
    String[] names = new String[ids.size()];
    int next = 0;
    for (int v = 0; v < names.length; v++) {
      String name = ids.get(v).name();
      if (unwritable.matcher(name).find()) {
        do {
          name = "n" + next++;
        } while (network.vertex(NodeId.of(name)) >= 0);
      }
      names[v] = spelling.apply(name);
    }
    return names;
  }

  void links(String[] names, String before, String between, String after) {
    network.graph().forEachEdge((a, b) -> line(before + names[a] + between + names[b] + after));
  }

  void line(String text) {
    try {
      out.write(text);
      out.write('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
