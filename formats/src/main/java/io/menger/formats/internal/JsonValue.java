package io.menger.formats.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A JSON value that knows its line, which Jackson's own trees do not.
 *
 * @param line where it starts
 * @param kind its first token
 * @param text a string's or a number's text, and otherwise nothing
 * @param keys an object's keys
 * @param items an array's items, or an object's values
 */
record JsonValue(int line, JsonToken kind, String text, List<String> keys, List<JsonValue> items) {
  private static final JsonFactory LENIENT =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_YAML_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA, JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
          .build();

  /** Returns the values of a file: one, or one a line. */
  static List<JsonValue> parse(ReaderInput input) {
    try (JsonParser parser = LENIENT.createParser(input.text())) {
      List<JsonValue> values = new ArrayList<>();
      try {
        while (parser.nextToken() != null) {
          values.add(value(parser, 0, input.sourceFile()));
        }
      } catch (JsonProcessingException e) {
        JsonLocation place = e.getLocation() != null ? e.getLocation() : parser.currentLocation();
        String cause =
            e.getOriginalMessage().replaceAll("(?s) \\((start marker|for \\w+ starting) at.*", "");
        throw input.error(place.getLineNr(), "this is not valid JSON: " + cause);
      }
      return values;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static JsonValue value(JsonParser parser, int depth, SourceFile sourceFile)
      throws IOException {
    int line = parser.currentTokenLocation().getLineNr();
    JsonToken kind = parser.currentToken();
    if (!kind.isStructStart()) {
      String text = kind == JsonToken.VALUE_NULL ? "" : parser.getText();
      boolean respell = kind == JsonToken.VALUE_NUMBER_FLOAT;
      return new JsonValue(
          line, kind, respell ? Names.plainNumber(text) : text, List.of(), List.of());
    }
    sourceFile.checkNesting(depth + 1, line);
    List<String> keys = new ArrayList<>();
    List<JsonValue> items = new ArrayList<>();
    while (!parser.nextToken().isStructEnd()) {
      if (kind == JsonToken.START_OBJECT) {
        keys.add(parser.currentName());
        parser.nextToken();
      }
      items.add(value(parser, depth + 1, sourceFile));
    }
    return new JsonValue(line, kind, "", List.copyOf(keys), List.copyOf(items));
  }

  boolean isObject() {
    return kind == JsonToken.START_OBJECT;
  }

  boolean isArray() {
    return kind == JsonToken.START_ARRAY;
  }

  boolean isScalar() {
    return kind.isScalarValue();
  }

  /** Returns the values of these keys, in any letter case, in the order that the keys are given. */
  Stream<JsonValue> all(String... wanted) {
    return Stream.of(wanted)
        .flatMap(
            key ->
                IntStream.range(0, keys.size())
                    .filter(i -> key.equalsIgnoreCase(keys.get(i)))
                    .mapToObj(items::get));
  }

  /**
   * Returns the first of these keys' values that is not null. The exact letter case comes first.
   */
  Optional<JsonValue> get(String... wanted) {
    for (String key : wanted) {
      int place = keys.indexOf(key);
      for (int i = 0; place < 0 && i < keys.size(); i++) {
        place = key.equalsIgnoreCase(keys.get(i)) ? i : -1;
      }
      if (place >= 0 && items.get(place).kind != JsonToken.VALUE_NULL) {
        return Optional.of(items.get(place));
      }
    }
    return Optional.empty();
  }

  /** As {@link #get}, but also under "data", where Cytoscape keeps an element's fields. */
  Optional<JsonValue> field(String... wanted) {
    return get(wanted).or(() -> get("data").flatMap(data -> data.get(wanted)));
  }

  /** Returns what this value, taken as a node, says of its label and position. */
  Attributes attributes() {
    Attributes attributes = new Attributes();
    offerTo(attributes);
    field("pos", "position", "coordinates")
        .filter(point -> point.isArray() && point.items.size() >= 2)
        .ifPresent(
            point -> {
              attributes.offer("x", point.items.get(0).text);
              attributes.offer("y", point.items.get(1).text);
            });
    return attributes;
  }

  private void offerTo(Attributes attributes) {
    for (int i = 0; i < keys.size(); i++) {
      attributes.offer(keys.get(i), items.get(i).text);
    }
    all("data", "properties", "attributes", "metadata", "location", "position")
        .forEach(details -> details.offerTo(attributes));
  }
}
