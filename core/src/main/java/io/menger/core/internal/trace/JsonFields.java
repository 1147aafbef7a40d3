package io.menger.core.internal.trace;

import com.fasterxml.jackson.databind.JsonNode;
import io.menger.api.BadInputException;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * Reads a JSON object strictly. What is missing or of another type is a {@link BadInputException}.
 */
public record JsonFields(JsonNode json) {
  public boolean has(String key) {
    return json.has(key);
  }

  private JsonNode get(String key, Predicate<JsonNode> test, String kind) {
    if (!test.test(json.path(key))) {
      throw new BadInputException("\"" + key + "\" must be " + kind);
    }
    return json.path(key);
  }

  public String text(String key) {
    return get(key, JsonNode::isTextual, "text").textValue();
  }

  public NodeId id(String key) {
    return NodeId.of(text(key));
  }

  public long number(String key) {
    return get(key, value -> value.isIntegralNumber() && value.canConvertToLong(), "a whole number")
        .longValue();
  }

  public int count(String key) {
    return get(key, value -> value.isInt() && value.intValue() >= 0, "a count").intValue();
  }

  public double decimal(String key) {
    return get(key, JsonNode::isNumber, "a number").doubleValue();
  }

  /** A flag that is left out is false. */
  public boolean flag(String key) {
    return has(key) && get(key, JsonNode::isBoolean, "true or false").booleanValue();
  }

  public JsonFields object(String key) {
    return new JsonFields(get(key, JsonNode::isObject, "an object"));
  }

  /** A list that is left out is empty. */
  public List<JsonFields> objects(String key) {
    List<JsonFields> items = new ArrayList<>();
    if (has(key)) {
      get(key, JsonNode::isArray, "a list").forEach(item -> items.add(new JsonFields(item)));
    }
    return items;
  }

  public List<String> texts(String key) {
    List<JsonFields> items = objects(key);
    if (!items.stream().allMatch(item -> item.json.isTextual())) {
      throw new BadInputException("\"" + key + "\" must be a list of texts");
    }
    return items.stream().map(item -> item.json.textValue()).toList();
  }

  public IdSet ids(String key) {
    return IdSet.named(texts(key).toArray(String[]::new));
  }

  public Map<String, String> textsByKey(String key) {
    JsonFields object = object(key);
    Map<String, String> texts = new TreeMap<>();
    object.json.fieldNames().forEachRemaining(name -> texts.put(name, object.text(name)));
    return texts;
  }

  public Map<NodeId, String> textsByNode(String key) {
    Map<NodeId, String> texts = new TreeMap<>();
    textsByKey(key).forEach((node, text) -> texts.put(NodeId.of(node), text));
    return texts;
  }
}
