package io.menger.core.internal.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A memo indexed by small numbers. */
final class IndexedMemo<T> {
  private static final Object[] EMPTY = {};

  private @Nullable Object[] cells = EMPTY;

  @SuppressWarnings("unchecked") // Only put fills the cells.
  @Nullable T get(int index) {
    return index < cells.length ? (T) cells[index] : null;
  }

  T put(int index, T value) {
    if (index >= cells.length) {
      cells = Arrays.copyOf(cells, index + 1 + index / 4);
    }
    cells[index] = value;
    return value;
  }
}
