package io.menger.formats.internal;

import java.text.Normalizer;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The two columns of a table that hold a link's ends, counted from 0.
 *
 * @param source one end's column
 * @param target the other's
 */
record Columns(int source, int target) {
  static final Columns FIRST_TWO = new Columns(0, 1);

  private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]");
  private static final int MAX_HEADER_FIELDS = 1000;
  private static final String NOUN = "(?:node|vertex|id|name|label|router|host|site|device|as|ip)";
  private static final List<List<Pattern>> END_WORDS =
      List.of(
          words("source|src", "target|tgt|trg|dst|dest|destination|sink"),
          words("from", "to"),
          words("origin|orig", "destination|dest"),
          words("start", "end"),
          words("tail", "head"),
          words("parent", "child"),
          words("sender", "receiver|recipient"),
          words("local", "remote"),
          words("von|quelle", "nach|ziel"),
          words("origen|origem|origine", "destino|destinazione|destination"),
          words("aend|sidea", "bend|zend|sideb|sidez"));
  private static final String DEVICE =
      "(?:device|hostname|host|switch|equipment|system|sys)(?:name)?";

  /** The headers of the two devices in a table of cables or LLDP neighbours. */
  private static final List<List<Pattern>> DEVICE_WORDS =
      List.of(
          devices(
              "(?:side|termination|end)?a(?:side|end)?",
              "(?:side|termination|end)?[bz](?:side|end)?"),
          devices("source|src|from", "target|dest|destination|dst|to"),
          devices("local", "remote|peer|neighbou?r"),
          List.of(
              Pattern.compile("(?:local)?(?:" + DEVICE + "|node|router)"),
              Pattern.compile(
                  "(?:lldp|cdp)?(?:(?:remote|peer|neighbou?r|connected|connectedto)(?:"
                      + DEVICE
                      + "|name|node|router|deviceid)?)")));

  private static final Pattern PORT = Pattern.compile(".*(?:interface|intf|port).*");
  private static final Pattern NUMBERED =
      Pattern.compile("(?:" + NOUN + "{1,2}|end|endpoint|peer|city|station)([1a])");

  private static final Pattern GENERAL =
      Pattern.compile(
          "(?:" + NOUN + "|neighbou?r|peer|left|right|first|second|other|connect(?:s|ed)to){1,3}");

  private static List<Pattern> words(String source, String target) {
    return Stream.of(source, target)
        .map(word -> Pattern.compile(NOUN + "?(?:" + word + ")" + NOUN + "{0,2}"))
        .toList();
  }

  private static List<Pattern> devices(String source, String target) {
    return Stream.of(source, target)
        .map(
            side ->
                Pattern.compile(
                    "(?:" + side + ")" + DEVICE + "|(?:device|equipment)(?:" + side + ")"))
        .toList();
  }

  /** Returns the devices' columns if this row heads a table of cables or neighbours. */
  static Optional<Columns> ofDevices(TableRow row) {
    List<String> keys = keys(row);
    return keys.size() > 2 ? firstPair(keys, DEVICE_WORDS) : Optional.empty();
  }

  /** Returns whether a header leaves no doubt that two of its columns are a link's ends. */
  static boolean namesEnds(TableRow header) {
    return named(header, ReadOptions.NONE).isPresent()
        || (paired(header).isPresent()
            && header.fields().stream().map(Columns::key).anyMatch(NUMBERED.asMatchPredicate()));
  }

  /** Returns whether a header has ports and a neighbour, but not the device that they belong to. */
  static boolean lacksOwnDevice(TableRow header) {
    List<String> keys = keys(header);
    return keys.stream().anyMatch(PORT.asMatchPredicate())
        && shortest(keys, DEVICE_WORDS.get(DEVICE_WORDS.size() - 1).get(1)) >= 0;
  }

  /** Returns the columns that the user gave by number, if they did. */
  static Optional<Columns> numbered(ReadOptions options) {
    List<Integer> numbers =
        options.columns().stream().map(Names::count).filter(n -> n > 0).toList();
    return numbers.size() == 2
        ? Optional.of(new Columns(numbers.get(0) - 1, numbers.get(1) - 1))
        : Optional.empty();
  }

  /** Returns the ends' columns if this row has the user's names for them, or else usual ones. */
  static Optional<Columns> named(TableRow row, ReadOptions options) {
    if (row.width() > MAX_HEADER_FIELDS) {
      return Optional.empty();
    }
    List<String> keys = keys(row);
    if (!options.columns().isEmpty() && numbered(options).isEmpty()) {
      return of(
          keys.indexOf(key(options.columns().get(0))), keys.indexOf(key(options.columns().get(1))));
    }
    return ofDevices(row).or(() -> firstPair(keys, END_WORDS));
  }

  private static Optional<Columns> firstPair(List<String> keys, List<List<Pattern>> pairs) {
    for (List<Pattern> pair : pairs) {
      Optional<Columns> found = of(shortest(keys, pair.get(0)), shortest(keys, pair.get(1)));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** Returns the columns of a pair like node1 and node2, which could also be two nodes' names. */
  static Optional<Columns> paired(TableRow row) {
    List<String> keys = keys(row);
    for (int i = 0; i < keys.size(); i++) {
      Matcher first = NUMBERED.matcher(keys.get(i));
      if (first.matches()) {
        String stem = keys.get(i).substring(0, first.start(1));
        int second = Math.max(keys.indexOf(stem + "2"), keys.indexOf(stem + "b"));
        return of(i, second >= 0 ? second : keys.indexOf(stem + "z"));
      }
    }
    if (keys.size() >= 2 && keys.subList(0, 2).stream().allMatch(GENERAL.asMatchPredicate())) {
      return Optional.of(FIRST_TWO);
    }
    return of(keys.indexOf("u"), keys.indexOf("v"));
  }

  private static Optional<Columns> of(int source, int target) {
    return source >= 0 && target >= 0 && source != target
        ? Optional.of(new Columns(source, target))
        : Optional.empty();
  }

  /** Returns the shortest matching column, or -1. "source" holds the id, not "source name". */
  private static int shortest(List<String> keys, Pattern word) {
    return IntStream.range(0, keys.size())
        .filter(i -> word.matcher(keys.get(i)).matches())
        .boxed()
        .min(Comparator.comparing(i -> keys.get(i).length()))
        .orElse(-1);
  }

  /** Returns a column's name without case, spacing or punctuation. */
  static String key(String name) {
    String cut = name.substring(0, Math.min(name.length(), FileLimits.LABEL_CHARS));
    return PUNCTUATION
        .matcher(Names.lower(Normalizer.normalize(cut, Normalizer.Form.NFKC)))
        .replaceAll("");
  }

  private static List<String> keys(TableRow header) {
    return header.fields().stream().limit(MAX_HEADER_FIELDS).map(Columns::key).toList();
  }

  /** Returns every name that these two columns hold. */
  Set<String> namesIn(List<TableRow> rows) {
    return rows.stream().flatMap(this::ends).collect(Collectors.toSet());
  }

  Columns shifted() {
    return new Columns(source + 1, target + 1);
  }

  int last() {
    return Math.max(source, target);
  }

  boolean areFilledIn(TableRow row) {
    return !row.field(source).isEmpty() && !row.field(target).isEmpty();
  }

  Stream<String> ends(TableRow row) {
    return Stream.of(row.field(source), row.field(target));
  }
}
