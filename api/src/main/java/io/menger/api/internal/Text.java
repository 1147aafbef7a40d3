package io.menger.api.internal;

import io.menger.api.BadInputException;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** Wording that every error message and summary shares. */
public final class Text {
  private Text() {}

  /** Returns the text with control and direction characters escaped, safe for a terminal or log. */
  public static String printable(Object text) {
    StringBuilder out = new StringBuilder();
    text.toString()
        .codePoints()
        .forEach(
            c -> {
              if (isUnprintable(c)) {
                out.append(String.format(Locale.ROOT, "\\u%04x", c));
              } else {
                out.appendCodePoint(c);
              }
            });
    return out.toString();
  }

  private static boolean isUnprintable(int c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202e)
        || (c >= 0x2066 && c <= 0x2069);
  }

  /** Returns "1 node" or "1,200 nodes". */
  public static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  /** Returns the error for a name that is none of the known ones, with the nearest as a hint. */
  public static BadInputException unknown(String kind, String name, Collection<String> known) {
    String hint = nearest(name, known).map(near -> " Did you mean '" + near + "'?").orElse("");
    String choices =
        known.isEmpty() || known.size() > 20
            ? ""
            : " Choose from: " + String.join(", ", known) + ".";
    return new BadInputException("there is no " + kind + " '" + name + "'." + hint + choices);
  }

  /** Returns the known name that this one is most likely a slip for, if any is close. */
  public static Optional<String> nearest(String name, Collection<String> known) {
    String typed = name.toLowerCase(Locale.ROOT);
    ToIntFunction<String> distance = other -> distance(typed, other.toLowerCase(Locale.ROOT));
    int tolerated = Math.min(3, (typed.length() + 1) / 3);
    return known.stream()
        .filter(other -> Math.abs(other.length() - typed.length()) <= tolerated)
        .filter(other -> distance.applyAsInt(other) <= tolerated)
        .min(Comparator.comparingInt(distance))
        .or(
            () ->
                known.stream().filter(o -> typed.length() > 2 && o.startsWith(typed)).findFirst());
  }

  /** Counts insertions, deletions, replacements and swaps of neighbouring letters. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
