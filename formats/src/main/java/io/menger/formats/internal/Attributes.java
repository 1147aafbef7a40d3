package io.menger.formats.internal;

import io.menger.api.NodeId;
import io.menger.core.trace.Legend;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a file says of one node besides its id, under the keys that common tools use. */
public final class Attributes {
  /** Holds a node's true id, percent-encoded, where a format's own ids cannot. */
  public static final String EXACT_ID = "mengerId";

  /** Holds a node's true label, where a format's own labels must differ. */
  public static final String EXACT_LABEL = "mengerLabel";

  private static final List<String> LABELS =
      List.of(Names.lower(EXACT_LABEL), "label", "name", "hostname", "alias", "text");
  private static final List<String> LONGITUDES = List.of("longitude", "lon", "lng", "long");
  private static final List<String> LATITUDES = List.of("latitude", "lat");
  private static final Set<String> KEYS =
      Stream.of(LABELS, LONGITUDES, LATITUDES, List.of("x", "y", Names.lower(EXACT_ID)))
          .flatMap(List::stream)
          .collect(Collectors.toUnmodifiableSet());

  private final Map<String, String> values = new HashMap<>(4);

  static Attributes of(Map<String, String> given) {
    Attributes attributes = new Attributes();
    given.forEach(attributes::offer);
    return attributes;
  }

  /** Returns the attributes of a node of which only the position is known. */
  static Attributes at(String x, String y, boolean geographic) {
    return of(geographic ? Map.of("lon", x, "lat", y) : Map.of("x", x, "y", y));
  }

  static boolean matters(String key) {
    return KEYS.contains(Names.lower(key));
  }

  /** Returns an id as {@link #EXACT_ID} holds it. */
  public static String encodeId(NodeId id) {
    return URLEncoder.encode(id.name(), StandardCharsets.UTF_8);
  }

  /** Keeps the value if the key matters and has none yet. */
  void offer(String key, String value) {
    if (matters(key) && !value.isBlank()) {
      values.putIfAbsent(Names.lower(key), value);
    }
  }

  /** Takes the other's values in place of its own. */
  Attributes updatedBy(Attributes later) {
    values.putAll(later.values);
    return this;
  }

  boolean isEmpty() {
    return values.isEmpty();
  }

  Optional<String> label() {
    return first(LABELS).map(Names::label).filter(label -> !label.isEmpty());
  }

  /** Returns the id to use in place of the format's own, or throws IllegalArgumentException. */
  Optional<String> exactId() {
    return first(List.of(Names.lower(EXACT_ID)))
        .map(encoded -> URLDecoder.decode(encoded, StandardCharsets.UTF_8));
  }

  Optional<Legend.Point> onGlobe() {
    return position(LONGITUDES, LATITUDES);
  }

  Optional<Legend.Point> inDrawing() {
    return position(List.of("x"), List.of("y"));
  }

  private Optional<Legend.Point> position(List<String> xKeys, List<String> yKeys) {
    OptionalDouble x = Names.number(first(xKeys).orElse(""));
    OptionalDouble y = Names.number(first(yKeys).orElse(""));
    return x.isPresent() && y.isPresent()
        ? Optional.of(new Legend.Point(x.getAsDouble(), y.getAsDouble()))
        : Optional.empty();
  }

  private Optional<String> first(List<String> keys) {
    return keys.stream().map(values::get).filter(Objects::nonNull).findFirst();
  }
}
