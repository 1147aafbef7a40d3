package io.menger.adversaries;

import io.menger.api.NodeId;
import io.menger.api.SeededRandom;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Gives the same random draws to all messages of one occasion, so that a liar lies consistently. An
 * occasion is a receiver, a kind of message, or a single message.
 */
final class Occasions {
  private final long seed;
  private final Grain grain;
  private final Map<String, Integer> counts = new HashMap<>();

  private enum Grain {
    RECEIVER,
    RECEIVER_AND_KIND,
    /** The n-th message of a kind, which all receivers then hear alike. */
    TURN_OF_KIND,
    MESSAGE
  }

  private Occasions(long seed, Grain grain) {
    this.seed = seed;
    this.grain = grain;
  }

  static Occasions draw(SeededRandom random) {
    return new Occasions(
        random.nextLong(),
        random.nextInt(3) == 0 ? Grain.MESSAGE : random.pick(List.of(Grain.values())));
  }

  /** Returns one with the same dice, which counts messages on its own. */
  Occasions twin() {
    return new Occasions(seed, grain);
  }

  /** Returns the dice for the next message. */
  SeededRandom dice(NodeId to, Object message) {
    String kind = kindOf(message);
    String line = kind + " to " + to;
    int number = counts.merge(line, 1, Integer::sum);
    return new SeededRandom(
        seed,
        switch (grain) {
          case RECEIVER -> to.name();
          case RECEIVER_AND_KIND -> line;
          case TURN_OF_KIND -> kind + number;
          case MESSAGE -> line + " " + number;
        });
  }

  /** A kind of message is a class, or a constant in one. */
  private static String kindOf(Object message) {
    StringBuilder kind = new StringBuilder(message.getClass().getSimpleName());
    Parts.of(message).stream()
        .filter(part -> part.value() instanceof Enum)
        .forEach(part -> kind.append(' ').append(((Enum<?>) part.value()).name()));
    return kind.toString();
  }
}
