package io.menger.lab.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.menger.api.NodeId;
import io.menger.api.internal.Text;
import io.menger.lab.internal.JsonArrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/**
 * The tables of a run's page, which {@code history.js} reads. Nodes, topics and texts are numbered,
 * and every row starts with the number of the event that caused it.
 */
final class RunTables {
  private static final int MOST_ROWS = 400_000;
  private static final int MOST_CHARACTERS = 4_000_000;
  private static final int LONGEST_TEXT = 1000;

  private final Numbering<NodeId> nodes = new Numbering<>();
  private final Numbering<Topic> topics = new Numbering<>();
  private final Numbering<String> texts = new Numbering<>();
  private final ObjectNode tables = JsonNodeFactory.instance.objectNode();
  private int rows;
  private long characters;

  /** Starts with the nodes that are drawn, so that they keep their vertex numbers. */
  RunTables(List<NodeId> drawn) {
    drawn.forEach(nodes::of);
  }

  int node(NodeId node) {
    characters += nodes.has(node) ? 0 : node.name().length();
    return nodes.of(node);
  }

  ArrayNode nodes(Collection<NodeId> several) {
    ArrayNode numbers = tables.arrayNode();
    several.forEach(node -> numbers.add(node(node)));
    characters += 4L * several.size();
    return numbers;
  }

  int topic(Topic topic) {
    node(topic.source());
    return topics.of(topic);
  }

  int text(Object words) {
    String whole = words.toString();
    String text =
        Text.printable(
            whole.length() <= LONGEST_TEXT ? whole : whole.substring(0, LONGEST_TEXT) + "…");
    characters += texts.has(text) ? 0 : text.length();
    return texts.of(text);
  }

  ArrayNode row(String table) {
    rows++;
    return tables.withArrayProperty(table).addArray();
  }

  void belief(int event, NodeId node, Belief belief) {
    ArrayNode row = row("beliefs").add(event).add(node(node)).add(topic(belief.topic()));
    row.add(belief.standing().name().toLowerCase(Locale.ROOT)).add(text(belief.value()));
    belief.paths().forEach(path -> row.add(nodes(path)));
  }

  /** Returns whether a page of these tables would be too heavy for a browser. */
  boolean isFull() {
    return rows > MOST_ROWS || characters > MOST_CHARACTERS;
  }

  ObjectNode toJson() {
    ArrayNode followed = tables.putArray("topics");
    for (Topic topic : topics.items()) {
      // As text, because a liar's number may be too long for JavaScript's.
      followed.addArray().add(node(topic.source())).add(Long.toString(topic.number()));
    }
    tables.set("names", JsonArrays.of(nodes.items().stream().map(Text::printable).toList()));
    tables.set("texts", JsonArrays.of(texts.items()));
    return tables;
  }
}
