package io.menger.adversaries;

import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.internal.RecordShape;
import java.lang.reflect.AccessibleObject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Takes values apart and puts them together again: records, collections and optionals. */
final class Parts {
  private static final ClassValue<Optional<RecordShape>> SHAPES =
      RecordShape.cache(AccessibleObject::trySetAccessible);

  /** One part, under its component's name. An item has none. */
  record Part(String name, Object value) {}

  private Parts() {}

  /** Returns whether a value may have more or fewer parts. */
  static boolean isContainer(Object value) {
    return value instanceof Collection || value instanceof Map || value instanceof Optional;
  }

  /** Returns a value's parts: none if it has none, cannot be read, or holds null. */
  static List<Part> of(Object value) {
    if (value instanceof Record) {
      return SHAPES.get(value.getClass()).map(shape -> read(shape, value)).orElse(List.of());
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return items(Arrays.asList(entry.getKey(), entry.getValue()));
    } else if (value instanceof Map<?, ?> map) {
      return of(map.entrySet());
    } else if (value instanceof Set<?> set) {
      // The order of Set.of differs between JVMs.
      return items(set.stream().sorted(Comparator.comparing(String::valueOf)).toList());
    } else if (value instanceof Optional<?> maybe) {
      return items(maybe.stream().toList());
    }
    return value instanceof Collection<?> all ? items(all) : List.of();
  }

  private static List<Part> items(Collection<?> all) {
    return all.stream().anyMatch(Objects::isNull)
        ? List.of()
        : all.stream().map(item -> new Part("", item)).toList();
  }

  private static List<Part> read(RecordShape shape, Object value) {
    List<Part> parts = new ArrayList<>();
    try {
      for (Object part : shape.read(value)) {
        if (part == null) {
          return List.of();
        }
        parts.add(new Part(shape.accessors().get(parts.size()).getName(), part));
      }
    } catch (IllegalArgumentException unreadable) {
      return List.of();
    }
    return parts;
  }

  /**
   * Returns a value of the same kind as this one, with other parts.
   *
   * @throws RuntimeException if they do not fit
   */
  static Object rebuilt(Object like, List<Object> parts) {
    if (like instanceof Record) {
      return SHAPES.get(like.getClass()).orElseThrow().build(parts.toArray());
    } else if (like instanceof Map.Entry) {
      return Map.entry(parts.get(0), parts.get(1));
    } else if (like instanceof Map) {
      Map<Object, Object> map = new LinkedHashMap<>();
      parts.stream()
          .map(entry -> (Map.Entry<?, ?>) entry)
          .forEach(entry -> map.put(entry.getKey(), entry.getValue()));
      return map;
    } else if (like instanceof IdSet) {
      return IdSet.copyOf(parts.stream().map(NodeId.class::cast).toList());
    } else if (like instanceof Optional) {
      return parts.stream().findFirst();
    }
    return like instanceof Set ? new LinkedHashSet<>(parts) : List.copyOf(parts);
  }
}
