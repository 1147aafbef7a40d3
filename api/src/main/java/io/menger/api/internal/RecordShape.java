package io.menger.api.internal;

import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes the records of one class apart and builds them, for codecs, signatures and liars. */
public record RecordShape(Constructor<?> maker, List<Method> accessors) {
  /**
   * Returns a cache of shapes. A record class that the caller may not read has none.
   *
   * @param opener the caller's own {@code trySetAccessible}, since users open packages per module
   */
  public static ClassValue<Optional<RecordShape>> cache(Predicate<AccessibleObject> opener) {
    return new ClassValue<>() {
      @Override
      protected Optional<RecordShape> computeValue(Class<?> type) {
        return Optional.of(of(type))
            .filter(shape -> opener.test(shape.maker) && shape.accessors.stream().allMatch(opener));
      }
    };
  }

  private static RecordShape of(Class<?> type) {
    List<Method> accessors =
        Stream.of(type.getRecordComponents()).map(RecordComponent::getAccessor).toList();
    Class<?>[] types = accessors.stream().map(Method::getReturnType).toArray(Class<?>[]::new);
    try {
      return new RecordShape(type.getDeclaredConstructor(types), accessors);
    } catch (NoSuchMethodException e) {
      throw new IllegalStateException("every record has a canonical constructor", e);
    }
  }

  /** Returns the values of a record's components, in order. */
  public List<@Nullable Object> read(Object value) {
    List<@Nullable Object> parts = new ArrayList<>(accessors.size());
    try {
      for (Method accessor : accessors) {
        parts.add(accessor.invoke(value));
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("cannot read a " + maker.getName(), e);
    }
    return parts;
  }

  /** Returns a new record, or throws {@link IllegalArgumentException} if it refuses the values. */
  public Object build(Object[] values) {
    try {
      return maker.newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(
          maker.getName() + " refuses its values: " + e.getCause(), e);
    }
  }
}
