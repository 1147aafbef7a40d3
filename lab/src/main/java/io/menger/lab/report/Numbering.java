package io.menger.lab.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Numbers things in the order that they are first met, so that a page holds each once. */
final class Numbering<T> {
  private final Map<T, Integer> numbers = new LinkedHashMap<>();

  int of(T item) {
    return numbers.computeIfAbsent(item, unused -> numbers.size());
  }

  boolean has(T item) {
    return numbers.containsKey(item);
  }

  List<T> items() {
    return List.copyOf(numbers.keySet());
  }
}
