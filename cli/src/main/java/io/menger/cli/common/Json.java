package io.menger.cli.common;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.menger.api.Edge;
import io.menger.api.NodeId;
import io.menger.api.output.Blame;
import io.menger.core.scenario.Scenario;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What every {@code --json} result has in common. */
public final class Json {
  private static final int FORMAT = 1;

  private Json() {}

  /** Returns a new result, with its format version. */
  public static ObjectNode result() {
    return JsonNodeFactory.instance.objectNode().put("format", FORMAT);
  }

  /** Returns a new result that says which scenario it is about. */
  public static ObjectNode result(Scenario run) {
    return result().put("protocol", run.protocol()).put("k", run.k()).put("seed", run.seed());
  }

  /** Returns an array of these links, each as the names of its two ends. */
  public static ArrayNode links(List<Edge> edges) {
    ArrayNode array = JsonNodeFactory.instance.arrayNode();
    edges.forEach(edge -> array.add(names(List.of(edge.low(), edge.high()))));
    return array;
  }

  /** Adds the nodes' inputs to an object, if there are any. */
  public static void putInputs(ObjectNode json, Map<NodeId, String> inputs) {
    inputs.forEach((node, input) -> json.withObjectProperty("inputs").put(node.name(), input));
  }

  /** Returns an array of these nodes' names. */
  public static ArrayNode names(Iterable<?> nodes) {
    ArrayNode array = JsonNodeFactory.instance.arrayNode();
    nodes.forEach(node -> array.add(node.toString()));
    return array;
  }

  /** Prints a result as one line. */
  public static void print(Terminal terminal, JsonNode result) {
    terminal.print(result.toString());
  }

  /** Returns a constant as JSON spells it, such as {@code too-many}. */
  public static String word(Enum<?> kind) {
    return kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Adds a finding's fields to an object, and returns that. */
  public static ObjectNode putBlame(ObjectNode json, Blame finding) {
    json.put("kind", word(finding.kind())).set("nodes", names(finding.nodes()));
    return json.put("evidence", finding.evidence());
  }
}
