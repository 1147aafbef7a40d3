package io.menger.formats.yaml;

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
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.reader.UnicodeReader;

/**
 * One value of a node's config or a sweep's plan. It knows its key and line, so that every error
 * can name them. Scalars stay as they were typed: a node named {@code 007} or {@code no} keeps its
 * name.
 */
public final class YamlValue {
  private static final int MAX_CHARACTERS = 3 << 20;

  private final Path file;

  /** The whole way from the root, such as {@code neighbors[0].address}. The root's is empty. */
  private final String key;

  private final int line;
  private final Node node;

  private YamlValue(Path file, String key, int line, Node node) {
    this.file = file;
    this.key = key;
    this.line = line;
    this.node = node;
  }

  /** Returns a file's root, unless the file is empty. */
  public static Optional<YamlValue> read(Path file) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + " is a folder. Give a YAML file.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      Node root =
          YamlTree.parse(
              new UnicodeReader(in),
              MAX_CHARACTERS,
              (line, cause) -> error(file, line, "", cause.replaceFirst("^not", "this is not")));
      return Optional.ofNullable(root).map(node -> new YamlValue(file, "", 0, node));
    } catch (IOException e) {
      throw new BadInputException("cannot read '" + file + "': " + FileErrors.describe(e), e);
    }
  }

  public String text() {
    if (!(node instanceof ScalarNode scalar)) {
      throw error("it must be a single value");
    }
    if (scalar.getValue().isEmpty()) {
      throw error("it has no value");
    }
    return scalar.getValue();
  }

  public int number() {
    try {
      return Integer.parseInt(text());
    } catch (NumberFormatException e) {
      throw mustBe("a whole number");
    }
  }

  public boolean flag() {
    if (!text().equalsIgnoreCase("true") && !text().equalsIgnoreCase("false")) {
      throw mustBe("true or false");
    }
    return Boolean.parseBoolean(text());
  }

  /** Returns a path, which is taken from the file's folder unless it is absolute. */
  public Path path() {
    return as(file::resolveSibling);
  }

  public boolean isList() {
    return node instanceof SequenceNode;
  }

  /** Returns the items of a list, or else this value alone. */
  public List<YamlValue> asList() {
    return isList() ? items() : List.of(this);
  }

  public List<YamlValue> items() {
    if (!(node instanceof SequenceNode list)) {
      throw error("it must be a list");
    }
    List<YamlValue> items = new ArrayList<>();
    for (Node item : list.getValue()) {
      items.add(new YamlValue(file, key + "[" + items.size() + "]", lineOf(item), item));
    }
    return items;
  }

  public Map<String, YamlValue> fields() {
    if (!(node instanceof MappingNode mapping)) {
      throw error("it must be a mapping of keys to values");
    }
    Map<String, YamlValue> fields = new LinkedHashMap<>();
    for (NodeTuple pair : YamlTree.pairs(mapping)) {
      int keyLine = lineOf(pair.getKeyNode());
      if (!(pair.getKeyNode() instanceof ScalarNode name)) {
        throw error(file, keyLine, key, "a key must be a single value");
      }
      YamlValue field = new YamlValue(file, keyOf(name.getValue()), keyLine, pair.getValueNode());
      if (fields.put(name.getValue(), field) != null) {
        throw field.error("it is given twice");
      }
    }
    return fields;
  }

  /** Refuses any other key, and returns this mapping. */
  public YamlValue withOnly(String... known) {
    List<String> keys = List.of(known);
    for (Map.Entry<String, YamlValue> field : fields().entrySet()) {
      if (!keys.contains(field.getKey())) {
        throw field.getValue().error(Text.unknown("key", field.getKey(), keys).getMessage());
      }
    }
    return this;
  }

  public Optional<YamlValue> find(String name) {
    return Optional.ofNullable(fields().get(name));
  }

  public YamlValue get(String name) {
    return find(name).orElseThrow(() -> error(file, line, keyOf(name), "it is missing"));
  }

  /** Hands the text to a function, and adds this value's key and line to any error of it. */
  public <T> T as(Function<String, T> reader) {
    String value = text();
    return blamed(() -> reader.apply(value));
  }

  /** Runs an action, and adds this value's key and line to any error of it. */
  public <T> T blamed(Supplier<T> action) {
    try {
      return action.get();
    } catch (IllegalArgumentException e) {
      throw error(e.getMessage());
    }
  }

  /** Returns the error for a single value of the wrong kind. */
  public BadInputException mustBe(String kind) {
    return error("it must be " + kind + ", not '" + text() + "'");
  }

  public BadInputException error(@Nullable String problem) {
    return error(file, line, key, problem);
  }

  private static BadInputException error(
      Path file, int line, String key, @Nullable String problem) {
    String where = (line == 0 ? "" : " line " + line) + (key.isEmpty() ? "" : ", key " + key);
    return new BadInputException(file + where + ": " + problem);
  }

  private String keyOf(String name) {
    return key.isEmpty() ? name : key + "." + name;
  }

  private static int lineOf(Node node) {
    return node.getStartMark().getLine() + 1;
  }
}
