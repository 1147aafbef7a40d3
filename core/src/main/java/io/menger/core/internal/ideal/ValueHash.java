package io.menger.core.internal.ideal;

import io.menger.api.BadInputException;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.SeededRandom;
import io.menger.api.internal.RecordShape;
import java.lang.reflect.AccessibleObject;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A keyed hash of a plain value, which equal values share in every JVM. */
final class ValueHash {
  private static final ClassValue<Optional<RecordShape>> SHAPES =
      RecordShape.cache(AccessibleObject::trySetAccessible);

  private ValueHash() {}

  static long of(long key, @Nullable Object value) {
    if (value instanceof Record fields) {
      return ofRecord(ofText(key, value.getClass().getName()), fields);
    } else if (value instanceof List<?> items) {
      long hash = ofText(key, "list " + items.size());
      for (Object item : items) {
        hash = of(hash, item);
      }
      return hash;
    } else if (value instanceof Set<?> items) {
      return ofText(key + items.stream().mapToLong(item -> of(key, item)).sum(), "set");
    } else if (value instanceof Map<?, ?> map) {
      return ofText(of(key, map.entrySet()), "map");
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return of(of(key, entry.getKey()), entry.getValue());
    } else if (value instanceof Optional<?> maybe) {
      return of(key, maybe.stream().toList());
    } else if (value instanceof Payload bytes) {
      return ofText(key, "bytes " + new String(bytes.toByteArray(), StandardCharsets.ISO_8859_1));
    } else if (value instanceof Enum<?> constant) {
      return ofText(ofText(key, constant.getDeclaringClass().getName()), constant.name());
    } else if (value instanceof Double || value instanceof Float) {
      return ofText(key, "bits " + Double.doubleToLongBits(((Number) value).doubleValue()));
    } else if (value instanceof Number
        || value instanceof String
        || value instanceof Boolean
        || value instanceof Character
        || value instanceof NodeId) {
      return ofText(ofText(key, value.getClass().getSimpleName()), value.toString());
    }
    throw new BadInputException(
        "cannot sign "
            + (value == null ? "null" : "a " + value.getClass().getName())
            + ": use plain values and records of them");
  }

  private static long ofRecord(long key, Record value) {
    Class<?> type = value.getClass();
    RecordShape shape =
        SHAPES
            .get(type)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "cannot sign a " + type.getName() + ": open its package to Menger"));
    long hash = key;
    for (Object part : shape.read(value)) {
      hash = of(hash, part);
    }
    return hash;
  }

  private static long ofText(long key, String text) {
    return new SeededRandom(key, text).nextLong();
  }
}
