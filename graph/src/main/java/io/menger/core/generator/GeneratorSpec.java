package io.menger.core.generator;

import io.menger.api.BadInputException;
import io.menger.api.SeededRandom;
import io.menger.api.internal.Text;
import io.menger.core.connectivity.CompactGraph;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The parameters of one spec. Each is checked as it is read, and errors quote the spec. */
final class GeneratorSpec {
  private final String text;
  private final String example;
  private final Map<String, String> values;

  GeneratorSpec(String text, Generators.Info family) {
    this.text = text;
    this.example = family.example();
    this.values = parameters(text);
    Set<String> known = parameters(example).keySet();
    for (String key : values.keySet()) {
      if (!known.contains(key)) {
        throw Text.unknown(family.name() + " parameter", key, known);
      }
    }
  }

  private Map<String, String> parameters(String spec) {
    Map<String, String> parsed = new LinkedHashMap<>();
    String[] nameAndRest = spec.split(":", 2);
    if (nameAndRest.length == 2 && !nameAndRest[1].isBlank()) {
      for (String part : nameAndRest[1].split(",", -1)) {
        String[] pair = part.split("=", 2);
        if (pair.length < 2) {
          throw error("'" + part + "' is not key=value, as in " + example);
        }
        if (parsed.put(pair[0].strip(), pair[1].strip()) != null) {
          throw error(pair[0].strip() + " is given twice");
        }
      }
    }
    return parsed;
  }

  /** Returns a whole number that is at least {@code least} and could be a number of nodes. */
  int count(String key, int least) {
    return count(key, least, Generators.MAX_NODES);
  }

  int count(String key, int least, int most) {
    return (int) whole(key, least, most);
  }

  SeededRandom random() {
    long seed = values.containsKey("seed") ? whole("seed", Long.MIN_VALUE, Long.MAX_VALUE) : 1;
    return new SeededRandom(seed, "generator");
  }

  private long whole(String key, long least, long most) {
    String problem =
        String.format(
            Locale.ROOT,
            "%s must be a whole number from %,d to %,d, not '%s'",
            key,
            least,
            most,
            value(key));
    try {
      long number = Long.parseLong(value(key));
      require(number >= least && number <= most, problem);
      return number;
    } catch (NumberFormatException e) {
      throw error(problem);
    }
  }

  double positive(String key) {
    String problem = key + " must be a number above 0, not '" + value(key) + "'";
    try {
      double number = new BigDecimal(value(key)).doubleValue();
      require(number > 0, problem);
      return number;
    } catch (NumberFormatException e) {
      throw error(problem);
    }
  }

  private String value(String key) {
    String value = values.get(key);
    if (value == null) {
      throw error(key + " is missing; give it as in " + example);
    }
    return value;
  }

  /** Starts a graph of about this size, if that is within the limits. */
  CompactGraph.Builder builder(long nodes, long edges) {
    requireAtMost(nodes, Generators.MAX_NODES, "node");
    requireAtMost(edges, Generators.MAX_EDGES, "edge");
    return CompactGraph.builder((int) nodes);
  }

  private void requireAtMost(long size, int limit, String noun) {
    require(
        size <= limit,
        "that makes about "
            + Text.count(size, noun)
            + ", and the limit is "
            + Text.count(limit, noun));
  }

  void require(boolean condition, String problem) {
    if (!condition) {
      throw error(problem);
    }
  }

  private BadInputException error(String problem) {
    return new BadInputException(text + ": " + problem);
  }
}
