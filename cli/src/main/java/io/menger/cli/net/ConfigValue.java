package io.menger.cli.net;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import io.menger.api.BadInputException;
import io.menger.api.internal.Text;
import io.menger.support.FileErrors;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One value of a config file, which knows its key and line so that every error can name them.
 * Scalars stay as they were typed: an id of {@code 007} or {@code no} is just that.
 */
final class ConfigValue {
  private static final int MAX_DEPTH = 8;

  private final Path file;
  private final String key;
  private final int line;
  private @Nullable String text;
  private @Nullable List<ConfigValue> items;
  private @Nullable Map<String, ConfigValue> fields;

  private ConfigValue(Path file, String key, int line) {
    this.file = file;
    this.key = key;
    this.line = line;
  }

  static ConfigValue read(Path file) {
    try (InputStream in = Files.newInputStream(file);
        YAMLParser parser = new YAMLFactory().createParser(in)) {
      if (parser.nextToken() == null) {
        throw new BadInputException(file + " is empty. 'menger cluster --init' writes examples.");
      }
      ConfigValue root = new ConfigValue(file, "", 0).fill(parser, 0);
      if (parser.nextToken() != null) {
        throw root.error("it holds more than one YAML document");
      }
      return root;
    } catch (JsonProcessingException e) {
      JsonLocation where = e.getLocation();
      String problem =
          e.getOriginalMessage()
              .lines()
              .filter(part -> !part.startsWith(" "))
              .collect(Collectors.joining(": "));
      throw new BadInputException(
          file
              + (where == null ? "" : " line " + where.getLineNr())
              + ": this is not YAML: "
              + problem,
          e);
    } catch (IOException e) {
      throw new BadInputException("cannot read '" + file + "': " + FileErrors.describe(e), e);
    }
  }

  private ConfigValue fill(YAMLParser parser, int depth) throws IOException {
    if (parser.isCurrentAlias() || depth > MAX_DEPTH) {
      throw error(
          depth > MAX_DEPTH ? "it is nested too deeply" : "write the value out, not a YAML alias");
    }
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      fields = new LinkedHashMap<>();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String name = parser.currentName();
        ConfigValue field =
            new ConfigValue(file, keyOf(name), parser.currentTokenLocation().getLineNr());
        parser.nextToken();
        if (fields.put(name, field.fill(parser, depth + 1)) != null) {
          throw field.error("it is given twice");
        }
      }
    } else if (parser.currentToken() == JsonToken.START_ARRAY) {
      items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        int itemLine = parser.currentTokenLocation().getLineNr();
        items.add(
            new ConfigValue(file, key + "[" + items.size() + "]", itemLine)
                .fill(parser, depth + 1));
      }
    } else {
      text = parser.getText();
    }
    return this;
  }

  private String keyOf(String name) {
    return key.isEmpty() ? name : key + "." + name;
  }

  String text() {
    if (text == null || text.isEmpty()) {
      throw error(text == null ? "it must be a single value" : "it has no value");
    }
    return text;
  }

  int number() {
    try {
      return Integer.parseInt(text());
    } catch (NumberFormatException e) {
      throw error("it must be a whole number, not '" + text + "'");
    }
  }

  boolean flag() {
    if (!text().equalsIgnoreCase("true") && !text().equalsIgnoreCase("false")) {
      throw error("it must be true or false, not '" + text + "'");
    }
    return Boolean.parseBoolean(text);
  }

  /** Returns a path, which is taken from the config file's folder unless it is absolute. */
  Path path() {
    return as(file::resolveSibling);
  }

  /** Returns the items of a list, or else this value alone. */
  List<ConfigValue> oneOrMore() {
    return items == null ? List.of(this) : items();
  }

  List<ConfigValue> items() {
    if (items == null) {
      throw error("it must be a list");
    }
    return items;
  }

  Map<String, ConfigValue> fields() {
    if (fields == null) {
      throw error("it must be a mapping of keys to values");
    }
    return fields;
  }

  ConfigValue withOnly(String... known) {
    List<String> keys = List.of(known);
    fields()
        .forEach(
            (name, field) -> {
              if (!keys.contains(name)) {
                throw field.error(Text.unknown("key", name, keys).getMessage());
              }
            });
    return this;
  }

  Optional<ConfigValue> find(String name) {
    return Optional.ofNullable(fields().get(name));
  }

  ConfigValue get(String name) {
    return find(name)
        .orElseThrow(() -> new ConfigValue(file, keyOf(name), line).error("it is missing"));
  }

  /** Hands the text to a function, and puts this value's key on whatever it objects to. */
  <T> T as(Function<String, T> reader) {
    String value = text();
    return blamed(() -> reader.apply(value));
  }

  <T> T blamed(Supplier<T> action) {
    try {
      return action.get();
    } catch (IllegalArgumentException e) {
      throw error(e.getMessage());
    }
  }

  BadInputException error(@Nullable String problem) {
    return new BadInputException(
        file
            + (line == 0 ? "" : " line " + line)
            + (key.isEmpty() ? "" : ", key " + key)
            + ": "
            + problem);
  }
}
