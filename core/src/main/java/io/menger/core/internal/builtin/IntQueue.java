package io.menger.core.internal.builtin;

import java.util.Arrays;

/** A first-in, first-out ring of ints. */
final class IntQueue {
  private int[] ring = new int[16];
  private int head;
  private int size;

  int size() {
    return size;
  }

  void add(int value) {
    if (size == ring.length) {
      ring = Arrays.copyOf(ring, 2 * size);
      System.arraycopy(ring, 0, ring, size, head);
    }
    ring[(head + size++) & (ring.length - 1)] = value;
  }

  int remove() {
    int value = ring[head];
    head = (head + 1) & (ring.length - 1);
    size--;
    return value;
  }
}
