package io.menger.core.internal.options;

import io.menger.api.Payload;
import io.menger.core.scenario.Scenario;
import io.menger.support.Ranges;
import java.util.List;
import java.util.stream.IntStream;

/** What {@code --messages} does: the stem "hello" becomes "hello 1", "hello 2" and so on. */
public final class NumberedPayloads {
  private static final int MAX_COUNT = 1_000_000;

  private NumberedPayloads() {}

  /** Returns that many numbered copies of a stem. A single copy gets no number. */
  public static List<Payload> of(Payload stem, int count) {
    return count == 1
        ? List.of(stem)
        : IntStream.rangeClosed(1, count).mapToObj(i -> Payload.of(stem.text() + " " + i)).toList();
  }

  /** Replaces each of a scenario's payloads by its numbered copies. */
  static void multiply(Scenario.Builder scenario, int count) {
    Ranges.require("--messages", count, 1, MAX_COUNT);
    List<Payload> stems = scenario.build().payloads();
    scenario.payloads(stems.stream().flatMap(stem -> of(stem, count).stream()).toList());
  }

  /** Returns the one stem that the payloads are numbered copies of, or else all their texts. */
  static List<String> stems(List<Payload> payloads) {
    List<String> texts = payloads.stream().map(Payload::text).toList();
    if (texts.size() < 2) {
      return texts;
    }
    String stem = texts.get(0).replaceFirst(" 1$", "");
    return IntStream.range(0, texts.size()).allMatch(i -> texts.get(i).equals(stem + " " + (i + 1)))
        ? List.of(stem)
        : texts;
  }

  /** Returns how many copies the payloads hold of each of their {@link #stems}. */
  static int count(List<Payload> payloads) {
    return stems(payloads).size() == 1 ? payloads.size() : 1;
  }
}
