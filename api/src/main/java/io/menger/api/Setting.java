package io.menger.api;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/**
 * One typed, named value that tunes a plugin. Declare it as a constant, list it in {@link
 * Plugin#settings()} and read it with {@link Settings#get}.
 *
 * @param <T> the type of its value
 */
public final class Setting<T> {
  private final String key;
  private final String description;
  private final T defaultValue;
  private final String expected;
  private final Function<String, Optional<T>> parser;

  private Setting(
      String key,
      String description,
      T defaultValue,
      String expected,
      Function<String, Optional<T>> parser) {
    this.key = key;
    this.description = description;
    this.defaultValue = defaultValue;
    this.expected = expected;
    this.parser = parser;
  }

  /** Declares a whole number from {@code min} to {@code max}, both included. */
  public static Setting<Integer> integer(
      String key, int defaultValue, int min, int max, String description) {
    return new Setting<>(
        key,
        description,
        defaultValue,
        "a whole number from " + min + " to " + max,
        text -> Optional.of(Integer.parseInt(text)).filter(n -> n >= min && n <= max));
  }

  /** Declares a number from 0 to 1. */
  public static Setting<Double> probability(String key, double defaultValue, String description) {
    return new Setting<>(
        key,
        description,
        defaultValue,
        "a number from 0 to 1",
        text -> Optional.of(Double.parseDouble(text)).filter(p -> p >= 0 && p <= 1));
  }

  /** Declares a switch, written {@code true} or {@code false}. */
  public static Setting<Boolean> flag(String key, boolean defaultValue, String description) {
    return new Setting<>(
        key,
        description,
        defaultValue,
        "true or false",
        text -> oneOf(List.of("true", "false"), text).map(Boolean::valueOf));
  }

  /** Declares one of several lower-case words; the first is the default. */
  public static Setting<String> choice(String key, List<String> words, String description) {
    List<String> copy = List.copyOf(words);
    return new Setting<>(
        key, description, copy.get(0), "one of " + String.join(", ", copy), t -> oneOf(copy, t));
  }

  private static Optional<String> oneOf(List<String> words, String text) {
    return Optional.of(text.toLowerCase(Locale.ROOT)).filter(words::contains);
  }

  /** Returns the name that users type. */
  public String key() {
    return key;
  }

  /** Returns one line that says what it does. */
  public String description() {
    return description;
  }

  /** Returns the value that holds when the user gives none. */
  public T defaultValue() {
    return defaultValue;
  }

  /**
   * Reads a value as a user typed it.
   *
   * @throws BadInputException if the text is not a value of this setting
   */
  public T parse(String text) {
    String problem = "setting " + key + " must be " + expected + ", not '" + text + "'";
    try {
      return parser.apply(text.strip()).orElseThrow(() -> new BadInputException(problem));
    } catch (NumberFormatException e) {
      throw new BadInputException(problem, e);
    }
  }
}
