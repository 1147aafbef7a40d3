package io.menger.api;

import java.util.ArrayList;
import java.util.List;

/**
 * Values of a setting that a hunt should try besides the default: those that bring a limit within
 * reach of a short run. The protocol must keep its properties with any mix of them, also if each
 * node has another.
 *
 * @param setting one of the protocol's settings
 * @param values as users would type them
 */
public record Variation(Setting<?> setting, List<String> values) {
  /**
   * Copies the values.
   *
   * @throws BadInputException if there is none, or the setting refuses one
   */
  public Variation {
    values = List.copyOf(values);
    values.forEach(setting::parse);
    if (values.isEmpty()) {
      throw new BadInputException("a variation of " + setting.key() + " needs a value");
    }
  }

  /** Returns the variation with these values. */
  @SafeVarargs
  public static <T> Variation of(Setting<T> setting, T... values) {
    List<String> texts = new ArrayList<>();
    for (T value : values) {
      texts.add(String.valueOf(value));
    }
    return new Variation(setting, texts);
  }
}
