package io.menger.formats.internal;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** How names, labels and numbers in files are understood. */
public final class Names {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d{1,40}+([.,]\\d{0,40}+)?|\\.\\d{1,40}+)([eE][-+]?\\d{1,3})?");
  private static final Pattern SPACING =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Z}\\x{fffe}\\x{ffff}]+");
  private static final int QUOTED_CHARS = 60;

  private Names() {}

  /** Joins accents to their letters: macOS stores them apart, and nobody can see the difference. */
  public static String composed(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  /** Returns a label on one line, of a length fit to show. */
  public static String label(String text) {
    String cut = text.substring(0, Math.min(text.length(), FileLimits.LABEL_CHARS));
    return composed(SPACING.matcher(cut).replaceAll(" ").strip());
  }

  public static boolean isNumber(String text) {
    return isDigits(text) || NUMBER.matcher(text).matches();
  }

  public static boolean isDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty();
  }

  /** Returns the value of a whole number that fits an int, and -1 for any other text. */
  public static int count(String text) {
    if (!isDigits(text) || text.length() > 10) {
      return -1;
    }
    long value = Long.parseLong(text);
    return value > Integer.MAX_VALUE ? -1 : (int) value;
  }

  /** Returns the value of a finite number, with a decimal point or comma. */
  static OptionalDouble number(String text) {
    String plain = text.strip();
    double value = isNumber(plain) ? Double.parseDouble(plain.replace(',', '.')) : Double.NaN;
    return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** Returns one spelling for 12, 12.0 and 1.2e1. Other text is returned as it is. */
  static String plainNumber(String text) {
    if (!NUMBER.matcher(text).matches() || text.contains(",")) {
      return text;
    }
    return new BigDecimal(text).stripTrailingZeros().toPlainString();
  }

  public static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  /** Returns a file's text in quotes, cut short enough for a message. */
  static String quote(String text) {
    return "'"
        + (text.length() > QUOTED_CHARS ? text.substring(0, QUOTED_CHARS) + "..." : text)
        + "'";
  }
}
