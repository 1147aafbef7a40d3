package io.menger.core.internal.search;

import io.menger.api.BadInputException;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.apache.commons.collections4.MultiValuedMap;
import org.jspecify.annotations.Nullable;

/** Computes one {@link Fingerprint}. */
final class ObjectWalk {
  private static final long NULL = -1;
  private static final long SEEN = -2;

  private final IdentityHashMap<Object, Integer> seen;
  private @Nullable Field reading;
  private long high = 1;
  private long low = 2;

  ObjectWalk() {
    this(new IdentityHashMap<>(64));
  }

  private ObjectWalk(IdentityHashMap<Object, Integer> seen) {
    this.seen = seen;
  }

  Fingerprint fingerprint(@Nullable Object root) {
    walk(root);
    return new Fingerprint(high, low);
  }

  private void add(long word) {
    high = (high ^ word) * 0x9e3779b97f4a7c15L;
    high ^= high >>> 32;
    low = (low + word + high) * 0xbf58476d1ce4e5b9L;
    low ^= low >>> 29;
  }

  private void add(String text) {
    add(text.length());
    for (int i = 0; i < text.length(); i++) {
      add(text.charAt(i));
    }
  }

  private void walk(@Nullable Object object) {
    if (object == null) {
      add(NULL);
      return;
    }
    ClassLayout layout = ClassLayout.of(object.getClass());
    if (layout.shared()
        && !(layout.shape() == ClassLayout.Shape.ARRAY && Array.getLength(object) == 0)) {
      Integer earlier = seen.putIfAbsent(object, seen.size());
      if (earlier != null) {
        add(SEEN);
        add(earlier);
        return;
      }
    }
    add(layout.tag());
    walkContent(object, layout.shape());
    for (Field field : layout.fields()) {
      walkField(object, field);
    }
  }

  private void walkContent(Object object, ClassLayout.Shape shape) {
    switch (shape) {
      case PLAIN -> {}
      case OPAQUE -> add(((Fingerprint.Opaque) object).token().name());
      case ID -> add(((NodeId) object).name());
      case TEXT -> add(object instanceof Enum<?> constant ? constant.name() : object.toString());
      case PAYLOAD -> walkArray(((Payload) object).toByteArray());
      case ARRAY -> walkArray(object);
      case SEQUENCE -> walkAll((Collection<?>) object);
      case HASHED_SET -> walkAll(sorted((Collection<?>) object, item -> item));
      case MAP -> walkEntries(((Map<?, ?>) object).entrySet());
      case HASHED_MAP -> walkEntries(sorted(((Map<?, ?>) object).entrySet(), Map.Entry::getKey));
      case HOLDER -> walkHeld(object);
      case UNREADABLE ->
          throw new BadInputException(
              "the checker cannot compare a %s, held by %s. Mark the field transient if it never changes what the process does."
                  .formatted(object.getClass().getName(), reading));
    }
  }

  private void walkField(Object object, Field field) {
    reading = field;
    Class<?> type = field.getType();
    try {
      if (!type.isPrimitive()) {
        walk(field.get(object));
      } else if (type == boolean.class) {
        add(field.getBoolean(object) ? 1 : 0);
      } else if (type == double.class || type == float.class) {
        add(Double.doubleToLongBits(field.getDouble(object)));
      } else {
        add(field.getLong(object));
      }
    } catch (IllegalAccessException e) {
      throw new IllegalStateException("the layout made " + field + " accessible", e);
    }
  }

  private void walkArray(Object array) {
    int length = Array.getLength(array);
    add(length);
    boolean whole = array instanceof int[] || array instanceof long[] || array instanceof byte[];
    for (int i = 0; i < length; i++) {
      if (whole) {
        add(Array.getLong(array, i));
      } else {
        walk(array instanceof Object[] objects ? objects[i] : Array.get(array, i));
      }
    }
  }

  private void walkAll(Collection<?> items) {
    add(items.size());
    items.forEach(this::walk);
  }

  private void walkEntries(Collection<? extends Map.Entry<?, ?>> entries) {
    add(entries.size());
    entries.forEach(this::walkHeld);
  }

  private void walkHeld(Object holder) {
    if (holder instanceof Map.Entry<?, ?> entry) {
      walk(entry.getKey());
      walk(entry.getValue());
    } else if (holder instanceof MultiValuedMap<?, ?> map) {
      walkEntries(map.asMap().entrySet());
    } else if (holder instanceof Optional<?> optional) {
      walk(optional.orElse(null));
    } else {
      walk(((AtomicReference<?>) holder).get());
    }
  }

  /** Puts hashed items in an order that does not depend on how they got there. */
  private <T> Collection<T> sorted(Collection<T> items, Function<T, @Nullable Object> key) {
    if (items.size() < 2) {
      return items;
    }
    List<Map.Entry<Fingerprint, T>> keyed = new ArrayList<>();
    for (T item : items) {
      Object by = key.apply(item);
      IdentityHashMap<Object, Integer> known =
          by instanceof NodeId ? seen : new IdentityHashMap<>(seen);
      keyed.add(new AbstractMap.SimpleEntry<>(new ObjectWalk(known).fingerprint(by), item));
    }
    keyed.sort(Map.Entry.comparingByKey());
    return keyed.stream().map(Map.Entry::getValue).toList();
  }
}
