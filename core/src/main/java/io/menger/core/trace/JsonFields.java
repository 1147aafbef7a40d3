package io.menger.core.trace;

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
record JsonFields(JsonNode json) {
  boolean has(String key) {
    return json.has(key);
  }

  private JsonNode get(String key, Predicate<JsonNode> test, String kind) {
    if (!test.test(json.path(key))) {
      throw new BadInputException("\"" + key + "\" must be " + kind);
    }
    return json.path(key);
  }

  String text(String key) {
    return get(key, JsonNode::isTextual, "text").textValue();
  }

  NodeId id(String key) {
    return NodeId.of(text(key));
  }

  long number(String key) {
    return get(key, value -> value.isIntegralNumber() && value.canConvertToLong(), "a whole number")
        .longValue();
  }

  int count(String key) {
    return get(key, value -> value.isInt() && value.intValue() >= 0, "a count").intValue();
  }

  double decimal(String key) {
    return get(key, JsonNode::isNumber, "a number").doubleValue();
  }

  /** A flag that is left out is false. */
  boolean flag(String key) {
    return has(key) && get(key, JsonNode::isBoolean, "true or false").booleanValue();
  }

  JsonFields object(String key) {
    return new JsonFields(get(key, JsonNode::isObject, "an object"));
  }

  /** A list that is left out is empty. */
  List<JsonFields> objects(String key) {
    List<JsonFields> items = new ArrayList<>();
    if (has(key)) {
      get(key, JsonNode::isArray, "a list").forEach(item -> items.add(new JsonFields(item)));
    }
    return items;
  }

  List<String> texts(String key) {
    List<JsonFields> items = objects(key);
    if (!items.stream().allMatch(item -> item.json.isTextual())) {
      throw new BadInputException("\"" + key + "\" must be a list of texts");
    }
    return items.stream().map(item -> item.json.textValue()).toList();
  }

  IdSet ids(String key) {
    return IdSet.named(texts(key).toArray(String[]::new));
  }

  Map<String, String> textsByKey(String key) {
    JsonFields object = object(key);
    Map<String, String> texts = new TreeMap<>();
    object.json.fieldNames().forEachRemaining(name -> texts.put(name, object.text(name)));
    return texts;
  }
}
