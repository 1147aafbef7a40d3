package io.menger.core.internal.search;

import io.menger.api.BadInputException;
import io.menger.api.IdSet;
import io.menger.api.NodeId;
import io.menger.api.Payload;
import io.menger.api.Plugin;
import io.menger.api.SeededRandom;
import io.menger.api.Settings;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.commons.collections4.MultiValuedMap;

/**
 * How the objects of one class are fingerprinted.
 *
 * @param tag tells the class from others
 * @param shape what is read besides the fields
 * @param shared whether it matters which references lead to the same object
 * @param fields the fields that count
 */
record ClassLayout(long tag, Shape shape, boolean shared, List<Field> fields) {
  enum Shape {
    PLAIN,
    OPAQUE,
    ID,
    TEXT,
    PAYLOAD,
    ARRAY,
    SEQUENCE,
    HASHED_SET,
    MAP,
    HASHED_MAP,
    HOLDER,
    UNREADABLE
  }

  private static final ClassValue<ClassLayout> LAYOUTS =
      new ClassValue<>() {
        @Override
        protected ClassLayout computeValue(Class<?> type) {
          return compute(type);
        }
      };

  static ClassLayout of(Class<?> type) {
    return LAYOUTS.get(type);
  }

  private static ClassLayout compute(Class<?> type) {
    Shape shape = shapeOf(type);
    boolean immutable =
        type.getName().startsWith("java.util.ImmutableCollections")
            || isAny(
                type,
                Record.class,
                Enum.class,
                IdSet.class,
                Optional.class,
                Settings.class,
                Plugin.class)
            || type.isSynthetic();
    boolean value = EnumSet.of(Shape.OPAQUE, Shape.ID, Shape.TEXT, Shape.PAYLOAD).contains(shape);
    boolean hasFields = !value && !isAny(type, IdSet.class, Plugin.class);
    // Whether a list is a List12 or a ListN says nothing about the process.
    String name =
        isLibrary(type) && shape != Shape.PLAIN && shape != Shape.TEXT
            ? shape.name()
            : type.getName();
    return new ClassLayout(
        new SeededRandom(0, name).nextLong(),
        shape,
        !immutable && !value,
        hasFields ? fieldsOf(type, shape) : List.of());
  }

  private static Shape shapeOf(Class<?> type) {
    if (isAny(type, Fingerprint.Opaque.class)) {
      return Shape.OPAQUE;
    } else if (type == NodeId.class) {
      return Shape.ID;
    } else if (type == Payload.class) {
      return Shape.PAYLOAD;
    } else if (type.isArray()) {
      return Shape.ARRAY;
    } else if (isAny(type, Map.class)) {
      return isHashed(type) ? Shape.HASHED_MAP : Shape.MAP;
    } else if (isAny(type, Collection.class)) {
      return isAny(type, Set.class) && isHashed(type) ? Shape.HASHED_SET : Shape.SEQUENCE;
    } else if (isAny(type, MultiValuedMap.class, Optional.class, AtomicReference.class)
        || (isJdk(type) && isAny(type, Map.Entry.class))) {
      return Shape.HOLDER;
    } else if (isAny(type, Enum.class) || (isJdk(type) && showsItsState(type))) {
      return Shape.TEXT;
    }
    return !isJdk(type) || type == Object.class || isAny(type, Comparator.class)
        ? Shape.PLAIN
        : Shape.UNREADABLE;
  }

  private static boolean isHashed(Class<?> type) {
    return type.getName().startsWith("java.util.ImmutableCollections")
        || (isAny(
                type, HashMap.class, HashSet.class, IdentityHashMap.class, ConcurrentHashMap.class)
            && !isAny(type, LinkedHashMap.class, LinkedHashSet.class));
  }

  private static boolean showsItsState(Class<?> type) {
    return isAny(
        type,
        Number.class,
        CharSequence.class,
        Boolean.class,
        Character.class,
        BitSet.class,
        UUID.class,
        Class.class,
        AtomicBoolean.class,
        OptionalInt.class,
        OptionalLong.class,
        OptionalDouble.class,
        Duration.class);
  }

  private static List<Field> fieldsOf(Class<?> type, Shape shape) {
    List<Class<?>> owners = new ArrayList<>();
    for (Class<?> owner = type;
        owner != null && !isJdk(owner) && (shape == Shape.PLAIN || !isLibrary(owner));
        owner = owner.getSuperclass()) {
      owners.add(owner);
    }
    // A class that serializes itself marks real state as transient too.
    boolean all =
        owners.stream()
            .flatMap(owner -> Arrays.stream(owner.getDeclaredMethods()))
            .anyMatch(method -> method.getName().equals("writeObject"));
    int skipped = all ? Modifier.STATIC : Modifier.STATIC | Modifier.TRANSIENT;
    List<Field> fields =
        owners.stream()
            .flatMap(
                owner ->
                    Arrays.stream(owner.getDeclaredFields())
                        .sorted(Comparator.comparing(Field::getName)))
            .filter(field -> (field.getModifiers() & skipped) == 0)
            .toList();
    for (Field field : fields) {
      if (!field.trySetAccessible()) {
        throw new BadInputException(
            "the checker cannot read " + field + ": open its package to Menger");
      }
    }
    return fields;
  }

  private static boolean isAny(Class<?> type, Class<?>... kinds) {
    return Arrays.stream(kinds).anyMatch(kind -> kind.isAssignableFrom(type));
  }

  private static boolean isJdk(Class<?> type) {
    return type.getClassLoader() == null
        || type.getClassLoader() == ClassLoader.getPlatformClassLoader();
  }

  private static boolean isLibrary(Class<?> type) {
    return isJdk(type)
        || type.getName().startsWith("org.apache.commons.")
        || type.getName().startsWith("com.google.common.");
  }
}
