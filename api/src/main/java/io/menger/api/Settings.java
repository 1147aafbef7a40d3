package io.menger.api;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The settings that a user gave, as text. A key such as {@code window@3} holds only at that node.
 * Immutable.
 */
public final class Settings {
  private static final char AT = '@';
  private static final Settings NONE = new Settings(Map.of());

  private final SortedMap<String, String> values;
  private final boolean ofOneNode;

  private Settings(Map<String, String> values) {
    this(values, false);
  }

  private Settings(Map<String, String> values, boolean ofOneNode) {
    this.ofOneNode = ofOneNode;
    this.values = Collections.unmodifiableSortedMap(new TreeMap<>(values));
  }

  /** Returns the settings in which everything has its default. */
  public static Settings none() {
    return NONE;
  }

  /** Returns the settings with these keys and values. */
  public static Settings of(Map<String, String> values) {
    return new Settings(values);
  }

  /** Returns these settings with one added or replaced. */
  public Settings with(String key, String value) {
    Map<String, String> changed = new TreeMap<>(values);
    changed.put(key, value);
    return new Settings(changed, ofOneNode);
  }

  /** Returns these settings with one added or replaced at one node. */
  public Settings with(String key, NodeId node, String value) {
    return with(key + AT + node.name(), value);
  }

  /** Returns the setting that a key is for: the key, less any node. */
  public static String nameIn(String key) {
    return key.indexOf(AT) < 0 ? key : key.substring(0, key.indexOf(AT));
  }

  /** Returns the nodes that have settings of their own. */
  public IdSet nodes() {
    return IdSet.named(
        values.keySet().stream()
            .filter(key -> key.indexOf(AT) >= 0)
            .map(key -> key.substring(key.indexOf(AT) + 1))
            .toArray(String[]::new));
  }

  /** Returns the settings that hold at one node. */
  public Settings at(NodeId node) {
    if (nodes().isEmpty()) {
      return this;
    }
    Map<String, String> own = new TreeMap<>();
    values.forEach(
        (key, value) -> {
          String name = nameIn(key);
          if (key.equals(name)) {
            own.putIfAbsent(name, value);
          } else if (key.equals(name + AT + node.name())) {
            own.put(name, value);
          }
        });
    return new Settings(own, true);
  }

  /**
   * Returns whether a process may assume that the neighbours it starts with have these settings
   * too. Of a link that comes up later it never may.
   */
  public boolean areShared() {
    return !ofOneNode && nodes().isEmpty();
  }

  /** Returns whether the user gave a value for a setting, at any node. */
  public boolean has(Setting<?> setting) {
    return values.keySet().stream().map(Settings::nameIn).anyMatch(setting.key()::equals);
  }

  /** Returns the user's value for a setting, or its default. It parses: keep the result. */
  public <T> T get(Setting<T> setting) {
    String text = values.get(setting.key());
    return text == null ? setting.defaultValue() : setting.parse(text);
  }

  /** Returns what the user gave, ordered by key. */
  public SortedMap<String, String> asMap() {
    return values;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings settings && values.equals(settings.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString();
  }
}
