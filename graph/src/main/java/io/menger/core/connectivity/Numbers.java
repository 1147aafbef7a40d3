package io.menger.core.connectivity;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Finds an object's index in a list of distinct objects. It is a hash table of ints, which needs no
 * entries or boxes. If many hashes collide, it falls back to a map, which stays fast then.
 */
final class Numbers<V> {
  private static final int MOST_PROBES = 16;

  private final Object[] objects;

  /** One more than a place, or 0 for a free cell. */
  private final int[] cells;

  private final int shift;
  private final Map<Object, Integer> overflow = new HashMap<>();

  Numbers(Collection<V> distinct) {
    objects = distinct.toArray();
    int bits = Math.min(30, Integer.SIZE + 1 - Integer.numberOfLeadingZeros(objects.length));
    cells = new int[(1 << bits) + MOST_PROBES];
    shift = Integer.SIZE - bits;
    for (int place = 0; place < objects.length; place++) {
      int cell = firstCell(objects[place]);
      int end = cell + MOST_PROBES;
      while (cell < end && cells[cell] != 0) {
        cell++;
      }
      if (cell < end) {
        cells[cell] = place + 1;
      } else {
        overflow.put(objects[place], place);
      }
    }
  }

  private int firstCell(Object object) {
    return (Objects.hashCode(object) * 0x9e3779b9) >>> shift;
  }

  int size() {
    return objects.length;
  }

  @SuppressWarnings("unchecked") // They all came from a collection of V.
  V get(int place) {
    return (V) objects[place];
  }

  /** Returns an object's place, or -1. */
  int of(V object) {
    for (int cell = firstCell(object), end = cell + MOST_PROBES; cell < end; cell++) {
      int place = cells[cell] - 1;
      if (place < 0 || Objects.equals(objects[place], object)) {
        return place;
      }
    }
    return overflow.getOrDefault(object, -1);
  }
}
