package io.menger.lab.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;

/** Lists as JSON. */
public final class JsonArrays {
  private JsonArrays() {}

  /** Returns an array of each item's text. */
  public static ArrayNode of(Iterable<?> items) {
    ArrayNode array = JsonNodeFactory.instance.arrayNode();
    items.forEach(item -> array.add(item.toString()));
    return array;
  }
}
