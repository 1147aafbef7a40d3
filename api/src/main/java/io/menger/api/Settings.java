package io.menger.api;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The settings that a user gave, as text. Immutable. */
public final class Settings {
  private static final Settings NONE = new Settings(Map.of());

  private final SortedMap<String, String> values;

  private Settings(Map<String, String> values) {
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
    return new Settings(changed);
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
