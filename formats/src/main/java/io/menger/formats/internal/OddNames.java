package io.menger.formats.internal;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Warns once for each kind of likely typing mistake in names. It never merges two names. */
final class OddNames {
  private static final Pattern PLAIN = Pattern.compile("[a-z][a-z0-9_.-]*");
  private static final Pattern NO_VALUE =
      Pattern.compile("N/?A|n/a|NaN|nan|NULL|null|None|-|\\?|#(N/A|REF!|VALUE!|NAME\\?)|.*\\e.*");
  private static final Pattern REMARK = Pattern.compile(" (#|//) .*");
  private static final Pattern APOSTROPHE = Pattern.compile("[\\u2018\\u2019\\u02bc]");
  private static final Pattern DASH = Pattern.compile("\\p{Pd}");

  private final Set<String> names;
  private final SourceFile sourceFile;
  private final Map<String, String> byPlainForm = new HashMap<>();
  private boolean toldOfTwins;
  private boolean toldOfNoValue;

  OddNames(Set<String> names, SourceFile sourceFile) {
    this.names = names;
    this.sourceFile = sourceFile;
  }

  void check(String name, int line) {
    if (Names.isDigits(name) && name.charAt(0) != '0') {
      return;
    }
    if (!toldOfNoValue && NO_VALUE.matcher(name).matches()) {
      toldOfNoValue = true;
      sourceFile.note(line, "took " + Names.quote(name) + " for a node's name");
    }
    String plain = toldOfTwins || PLAIN.matcher(name).matches() ? name : plainForm(name);
    if (!plain.equals(name)) {
      String twin = names.contains(plain) ? plain : byPlainForm.put(plain, name);
      if (twin != null) {
        toldOfTwins = true;
        sourceFile.note(
            line,
            Names.quote(name) + " and " + Names.quote(twin) + " look alike, but are two nodes");
      }
    }
  }

  private static String plainForm(String name) {
    String plain = Names.lower(Names.label(Normalizer.normalize(name, Normalizer.Form.NFKC)));
    plain = APOSTROPHE.matcher(REMARK.matcher(plain).replaceFirst("")).replaceAll("'");
    return Names.plainNumber(DASH.matcher(plain).replaceAll("-"));
  }
}
